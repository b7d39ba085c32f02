namespace Hindcast.Evaluation;

/// <summary>The level of a band or of a confidence interval.</summary>
internal static class Level
{
    public static double Checked(double level) =>
        level is > 0 and < 1 ? level : throw new HindcastException(Invariant($"level must lie strictly between 0 and 1, such as 0.95, but is {level}."));
}
