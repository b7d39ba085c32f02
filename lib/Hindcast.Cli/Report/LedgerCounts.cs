using Hindcast.Papers;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>The ledgers' rows, counted. Each count opens the ledger at those rows.</summary>
internal static class LedgerCounts
{
    public static string? Verdicts(IReadOnlyList<ShownLedger> ledgers)
    {
        const string Caveat = "<p class=\"text\">A count is not a grade: a table of cluster edges weighs more in it than a paper's main result.</p>";
        string cards = string.Concat(ledgers.Select(Card));
        return ledgers.Count == 0 ? null : ledgers.Any(shown => shown.Ledger.HasVerdicts) ? Caveat + cards + Legend() : cards;
    }

    public static string? Causes(IReadOnlyList<ShownLedger> ledgers)
    {
        ShownLedger[] judged = [.. ledgers.Where(shown => shown.Ledger.HasVerdicts)];
        var rows = judged.SelectMany(shown => shown.Ledger.Rows).Where(row => row.Cause.Length > 0);
        string[] lines = [.. rows.CountBy(row => row.Cause).OrderByDescending(cause => cause.Value).Select(cause => Line(cause.Key, judged))];
        string heads = string.Concat(judged.Select(shown => $"<th>{Escape(shown.Key)}</th>"));
        return lines.Length == 0 ? null : $"""
            <p class="text">The printed results that the described method does not give, by the cause that a computation shows.
            The causes were found with the printed numbers in view, so they earn no verdict, and they do not say what an author did.</p>
            <div class="causes" tabindex="0"><table><thead><tr><th>Cause</th><th>All</th>{heads}</tr></thead>
            <tbody>{string.Concat(lines)}</tbody></table></div>
            """;
    }

    private static string Line(string cause, ShownLedger[] ledgers)
    {
        string Count(string? paper)
        {
            var rows = ledgers.Where(shown => paper is null || shown.Key == paper).SelectMany(shown => shown.Ledger.Rows);
            int count = rows.Count(row => row.Cause == cause);
            return $"<td>{(count == 0 ? "" : Anchor(LedgerTable.Address(paper, cause: cause), Invariant($"{count}")))}</td>";
        }

        string meaning = Meaning(Enum.GetValues<Cause>().Single(known => known.Word() == cause));
        string name = $"{Escape(cause)} <span class=\"aside\">{Escape(meaning)}</span>";
        return $"<tr><th scope=\"row\">{name}</th>{Count(null)}{string.Concat(ledgers.Select(shown => Count(shown.Key)))}</tr>";
    }

    private static string Meaning(Cause cause) => cause switch
    {
        Cause.EarlierStep => "It comes from the printed result of an earlier step.",
        Cause.OtherData => "It comes from another vendor's series, or other days.",
        Cause.Rounding => "It comes when a number is rounded otherwise.",
        Cause.TestWindow => "It comes when a choice is made, or a score taken, on the test days.",
        Cause.OtherMethod => "It comes by another method or reading than the stated one.",
        Cause.Misprint => "It comes when one printed sign, digit or entry is changed.",
        Cause.Chance => "It lies within the spread of a random search.",
        Cause.Unreachable => "The stated model cannot give it.",
        _ => "No experiment gave it. The note says what was tried.",
    };

    private static string Card(ShownLedger shown)
    {
        var ledger = shown.Ledger;
        string verdicts = ledger.HasVerdicts ? Counts(shown)
            : $"<p>No verdicts, since this run differs from the paper: {Escape(string.Join("; ", shown.Page.Run.Differences))}.</p>";
        return $"<section class=\"card\"><h3>{Link(shown.Page.Name, ledger.Paper.Citation)}</h3>"
            + Invariant($"<p class=\"aside\">{Escape(shown.Key)} · {ledger.Rows.Count} printed results</p>{verdicts}</section>\n");
    }

    private static string Counts(ShownLedger shown)
    {
        int Count(Verdict? verdict) => shown.Ledger.Rows.Count(row => row.Verdict == verdict);
        string Share(Verdict verdict) => Invariant($"<span class=\"{verdict.Word()}\" style=\"flex:{Count(verdict)}\"></span>");
        string Opener(Verdict verdict) =>
            $"<a href=\"{Escape(LedgerTable.Address(shown.Key, verdict: verdict))}\" data-paper=\"{Escape(shown.Key)}\" "
            + Invariant($"data-verdict=\"{verdict.Word()}\"><b>{Count(verdict)}</b> {LedgerTable.Badge(verdict)}</a>");

        var verdicts = Enum.GetValues<Verdict>();
        string uncomputed = Count(null) > 0 ? Invariant($"<span><b>{Count(null)}</b> not run</span>") : "";
        return $"<div class=\"bar\" aria-hidden=\"true\">{string.Concat(verdicts.Select(Share))}</div>"
            + $"<p class=\"counts\">{string.Concat(verdicts.Select(Opener))}{uncomputed}</p>";
    }

    private static string Legend() => $"""
        <dl class="legend">
        <dt>{LedgerTable.Badge(Verdict.Matches)}</dt>
        <dd>The <i>described</i> value agrees: the method as the text states it, from prices alone.</dd>
        <dt>{LedgerTable.Badge(Verdict.MatchesGiven)}</dt>
        <dd>Only the <i>given</i> value agrees: the same step, from the paper's printed inputs.</dd>
        <dt>{LedgerTable.Badge(Verdict.Differs)}</dt><dd>Neither agrees. The note gives the cause, or what was tried.</dd>
        <dt>{LedgerTable.Badge(Verdict.NotCheckable)}</dt><dd>No computation could confirm it. The note says why.</dd>
        </dl>
        """;
}
