namespace Hindcast.Display;

/// <summary>Adds departures and cautions to a finished exhibit. Each call returns a copy that keeps those it had, without repeats.</summary>
public static class Remarks
{
    /// <summary>The table, saying what differs from the paper.</summary>
    public static Table WithDepartures(this Table table, params IEnumerable<string> departures) =>
        table with { Departures = [.. table.Departures.Union(departures)] };

    /// <summary>The drawing, saying what differs from the paper.</summary>
    public static T WithDepartures<T>(this T drawing, params IEnumerable<string> departures)
        where T : Drawing => drawing with { Departures = [.. drawing.Departures.Union(departures)] };

    /// <summary>Any exhibit, saying what differs from the paper.</summary>
    public static IExhibit WithDepartures(this IExhibit exhibit, params IEnumerable<string> departures) => exhibit switch
    {
        Table table => table.WithDepartures(departures),
        Drawing drawing => drawing.WithDepartures(departures),
        _ => Remarked.Of(exhibit, departures, []),
    };

    /// <summary>The table, with warnings under its title.</summary>
    public static Table WithCautions(this Table table, params IEnumerable<string> cautions) =>
        table with { Cautions = [.. table.Cautions.Union(cautions)] };

    /// <summary>The drawing, with warnings under its title.</summary>
    public static T WithCautions<T>(this T drawing, params IEnumerable<string> cautions)
        where T : Drawing => drawing with { Cautions = [.. drawing.Cautions.Union(cautions)] };

    /// <summary>Any exhibit, with warnings.</summary>
    public static IExhibit WithCautions(this IExhibit exhibit, params IEnumerable<string> cautions) => exhibit switch
    {
        Table table => table.WithCautions(cautions),
        Drawing drawing => drawing.WithCautions(cautions),
        _ => Remarked.Of(exhibit, [], cautions),
    };

    internal static IEnumerable<string> Sentences(IExhibit exhibit) => [.. Departing(exhibit.Departures), .. exhibit.Cautions];

    internal static string ToHtml(IExhibit exhibit, string element) => ToHtml(exhibit.Departures, exhibit.Cautions, element);

    internal static string ToHtml(IReadOnlyList<string> departures, IEnumerable<string> cautions, string element)
    {
        string Write(string kind, string sentence) => $"<{element} class=\"hindcast-{kind}\">{Page.Escape(sentence)}</{element}>";
        return string.Concat(Departing(departures).Select(sentence => Write("departure", sentence)))
            + string.Concat(cautions.Select(sentence => Write("caution", sentence)));
    }

    internal static string[] Departing(IReadOnlyList<string> departures) =>
        departures.Count == 0 ? [] : [$"Differs from the paper, so no verdict: {string.Join("; ", departures)}."];

    /// <summary>An exhibit that cannot be copied, with further remarks above it.</summary>
    private sealed record Remarked(IExhibit Inner, string[] MoreDepartures, string[] MoreCautions) : IExhibit
    {
        public string Title => Inner.Title;

        public IReadOnlyList<string> Departures => [.. Inner.Departures, .. MoreDepartures];

        public IReadOnlyList<string> Cautions => [.. Inner.Cautions, .. MoreCautions];

        public static IExhibit Of(IExhibit inner, IEnumerable<string> departures, IEnumerable<string> cautions)
        {
            var remarked = new Remarked(inner, [.. departures.Except(inner.Departures)], [.. cautions.Except(inner.Cautions)]);
            return remarked is { MoreDepartures: [], MoreCautions: [] } ? inner : remarked;
        }

        public string ToHtml() => Remarks.ToHtml(MoreDepartures, MoreCautions, "p") + Inner.ToHtml();

        public override string ToString() => string.Join('\n', [.. Departing(MoreDepartures), .. MoreCautions, Inner.ToString()]);
    }
}
