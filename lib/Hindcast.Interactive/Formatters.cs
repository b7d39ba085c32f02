using System.Net;
using Hindcast.Data;
using Hindcast.Display;
using Microsoft.DotNet.Interactive.Formatting;

namespace Hindcast.Interactive;

/// <summary>How values are shown. Left to itself the kernel lists every property, which for a series means its prices.</summary>
internal static class Formatters
{
    private static readonly Type[] Shown = [typeof(IExhibit), typeof(ISummarised), typeof(IEnumerable<IExhibit>), typeof(IEnumerable<ISummarised>)];

    private static bool warned;

    public static string SimulatedWarning => $"These results rest on simulated prices and say nothing about the papers. {MarketData.HowToGetRealSeries}";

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
        ISummarised result => [Table.Of(result.Summarise())],
        IEnumerable<IExhibit> or IEnumerable<ISummarised> => ((IEnumerable<object>)value).SelectMany(ExhibitsIn),
        _ => [],
    };

    private static string Titles(object value) => string.Join(", ", ExhibitsIn(value).Select(exhibit => exhibit.Title));

    private static string ToHtml(object value)
    {
        // The exhibits come first, since making them may be what loads the data.
        IExhibit[] exhibits = [.. ExhibitsIn(value)];
        string warning = "";
        if (DataLog.AnySimulated && !warned)
        {
            (warned, Page.Watermark) = (true, "SIMULATED DATA");
            warning = $"<p class=\"hindcast-warning\"><b>{WebUtility.HtmlEncode(SimulatedWarning)}</b></p>";
        }

        return warning + string.Concat(exhibits.Select(exhibit => exhibit.ToHtml()));
    }
}
