namespace Hindcast.Display;

/// <summary>How a line or a set of points is drawn.</summary>
public enum Stroke
{
    /// <summary>A line in the next colour.</summary>
    Solid,

    /// <summary>A dashed line in the next colour.</summary>
    Dashed,

    /// <summary>A line in the next colour, with a symbol at each point.</summary>
    Marked,

    /// <summary>Black, for what really happened.</summary>
    Reference,

    /// <summary>Thin and grey, for background.</summary>
    Faint,
}
