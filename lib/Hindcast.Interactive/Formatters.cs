using System.Net;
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
        typeof(Sweep), typeof(SweepResult), typeof(DiscreteNetwork),
        typeof(DataFrame), typeof(DataFrameColumn), typeof(Series<,>), typeof(Frame<,>), typeof(GenericChart),
    ];

    private static readonly HashSet<string> Warned = [];

    public static string SimulatedWarning => $"These results rest on simulated prices and say nothing about the papers. {MarketData.HowToGetRealSeries}";

    public static string StandByWarning
    {
        get
        {
            var keys = DataLog.Loaded.Where(series => series.Origin == Origin.StandBy).Select(series => series.Key).Distinct();
            return $"These results rest on a stand-by for {string.Join(", ", keys)}, not on the pinned series, and get no verdicts.";
        }
    }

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
        string warnings = string.Concat(NewWarnings().Select(warning => $"<p class=\"hindcast-warning\"><b>{WebUtility.HtmlEncode(warning)}</b></p>"));
        Page.Watermark = DataLog.AnySimulated ? "SIMULATED DATA" : DataLog.AnyStandBy ? "STAND-BY DATA" : null;
        return warnings + string.Concat(exhibits.Select(exhibit => exhibit.ToHtml()));
    }

    private static IEnumerable<string> NewWarnings()
    {
        if (DataLog.AnySimulated && Warned.Add(SimulatedWarning))
        {
            yield return SimulatedWarning;
        }

        if (DataLog.AnyStandBy && Warned.Add(StandByWarning))
        {
            yield return StandByWarning;
        }
    }
}
