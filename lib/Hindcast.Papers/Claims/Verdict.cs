namespace Hindcast.Papers;

/// <summary>Whether a printed result holds.</summary>
public enum Verdict
{
    /// <summary>The method as the text states it gives the value, from prices alone.</summary>
    Matches,

    /// <summary>Only the paper's own printed inputs give the value.</summary>
    MatchesGiven,

    /// <summary>Neither gives it.</summary>
    Differs,

    /// <summary>No computation could confirm it.</summary>
    NotCheckable,
}

/// <summary>How verdicts are written.</summary>
public static class VerdictText
{
    /// <summary>The word used in files and on the command line.</summary>
    public static string Word(this Verdict verdict) => verdict switch
    {
        Verdict.Matches => "matches",
        Verdict.MatchesGiven => "matches-given",
        Verdict.Differs => "differs",
        _ => "not-checkable",
    };

    /// <summary>The sign used in tables, so that colour is never the only mark.</summary>
    public static string Symbol(this Verdict verdict) => verdict switch
    {
        Verdict.Matches => "✓",
        Verdict.MatchesGiven => "◐",
        Verdict.Differs => "✗",
        _ => "○",
    };
}
