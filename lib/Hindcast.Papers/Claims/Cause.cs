namespace Hindcast.Papers;

/// <summary>What a computation shows to lie between the described value and the printed one. It says nothing of what an author did.</summary>
public enum Cause
{
    /// <summary>No experiment shows a cause. The note says what was tried.</summary>
    Unknown,

    /// <summary>The value comes out from the printed result of an earlier step, whose own rows have their own causes.</summary>
    EarlierStep,

    /// <summary>It comes out on another source's series, or on other days than those stated.</summary>
    OtherData,

    /// <summary>It comes out when an input or a result is rounded otherwise.</summary>
    Rounding,

    /// <summary>It comes out when a choice is made, or a score taken, on the test window.</summary>
    TestWindow,

    /// <summary>It comes out by another method than the one stated, or by another reading of the text.</summary>
    OtherMethod,

    /// <summary>It comes out when one printed sign, digit or entry is changed.</summary>
    Misprint,

    /// <summary>It lies within the spread of a random search or simulation.</summary>
    Chance,

    /// <summary>A computed bound shows that the stated model cannot give it.</summary>
    Unreachable,
}

/// <summary>How causes are written.</summary>
internal static class CauseText
{
    /// <summary>The word used in files and on the command line, such as <c>other-data</c>.</summary>
    public static string Word(this Cause cause) => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(cause.ToString());
}
