using Deedle;
using Hindcast.Data;
using Hindcast.Display;
using Hindcast.Networks;
using Hindcast.Sweeps;
using Microsoft.Data.Analysis;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;

namespace Hindcast.Interactive;

/// <summary>How values are shown. Left to itself the kernel lists every property, which for a series means its prices.</summary>
internal static class Formatters
{
    private static readonly Type[] Shown =
    [
        typeof(IExhibit), typeof(ISummarised), typeof(IEnumerable<IExhibit>), typeof(IEnumerable<ISummarised>),
        typeof(Sweep), typeof(SweepResult), typeof(SweepRow), typeof(IEnumerable<SweepRow>), typeof(DiscreteNetwork),
        typeof(DataFrame), typeof(DataFrameColumn), typeof(Series<,>), typeof(Frame<,>), typeof(GenericChart),
    ];

    private static readonly HashSet<string> Warned = [];

    public static string SimulatedWarning => $"These results rest on simulated prices and say nothing about the papers. {MarketData.HowToGetRealSeries}";

    /// <summary>What a reader must know of the series loaded so far.</summary>
    public static IEnumerable<string> DataWarnings
    {
        get
        {
            if (DataLog.AnySimulated)
            {
                yield return SimulatedWarning;
            }

            foreach (var series in DataLog.Loaded.Where(series => series.Origin == Origin.StandBy))
            {
                yield return $"A stand-by takes the place of the pinned series \"{series.Key}\". What rests on it gets no verdict.";
            }
        }
    }

    /// <summary>Each warning stands once, above the first result after its series was loaded. This starts the count again.</summary>
    public static void WarnAgain() => Warned.Clear();

    public static void Register()
    {
        foreach (var type in Shown)
        {
            Formatter.Register(type, (value, writer) => writer.Write(ToHtml(value)), HtmlFormatter.MimeType);
            Formatter.Register(type, (value, writer) => writer.Write(string.Join('\n', ExhibitsIn(value))), PlainTextFormatter.MimeType);
            Formatter.Register(type, (value, writer) => writer.Write(Titles(value)), PlainTextSummaryFormatter.MimeType);
        }
    }

    /// <summary>The exhibits that a value is shown as; none if it is not Hindcast's to show.</summary>
    public static IEnumerable<IExhibit> ExhibitsIn(object? value) => value switch
    {
        IExhibit exhibit => [exhibit],
        BayesianNetworkFit fit => [Table.Of(fit.Summarise()), fit.ProbabilityTable()],
        ISummarised result => [Table.Of(result.Summarise())],
        IEnumerable<IExhibit> or IEnumerable<ISummarised> => ((IEnumerable<object>)value).SelectMany(ExhibitsIn),
        Sweep sweep => [SweepExhibits.Choices(sweep)],
        SweepResult result => [SweepExhibits.ShortTable(result)],
        SweepRow row => SweepExhibits.ShortTables([row]),
        IEnumerable<SweepRow> rows => SweepExhibits.ShortTables(rows),
        DiscreteNetwork network => [ProbabilityTables.Of(network)],
        DataFrame frame => [FrameTables.Of(frame)],
        DataFrameColumn column => [FrameTables.Of(column)],
        GenericChart chart => [new PlainChart(chart)],
        not null when IsDeedle(value.GetType()) => [(Table)FrameTables.Of((dynamic)value)],
        _ => [],
    };

    private static bool IsDeedle(Type? type)
    {
        var definition = type is { IsGenericType: true } ? type.GetGenericTypeDefinition() : null;
        return type is not null && (definition == typeof(Series<,>) || definition == typeof(Frame<,>) || IsDeedle(type.BaseType));
    }

    private static string Titles(object value) => string.Join(", ", ExhibitsIn(value).Select(exhibit => exhibit.Title));

    private static string ToHtml(object value)
    {
        // The exhibits come first, since making them may be what loads the data.
        IExhibit[] exhibits = [.. ExhibitsIn(value)];
        var warnings = DataWarnings.Where(Warned.Add).Select(warning => $"<p class=\"hindcast-warning\"><b>{Page.Escape(warning)}</b></p>");
        Page.Watermark = DataLog.AnySimulated ? "SIMULATED DATA" : DataLog.AnyStandBy ? "STAND-BY DATA" : null;
        return string.Concat(warnings) + string.Concat(exhibits.Select(exhibit => exhibit.ToHtml()));
    }
}
