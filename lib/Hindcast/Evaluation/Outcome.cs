namespace Hindcast.Evaluation;

/// <summary>What the evidence says of a model beside its rival.</summary>
public enum Outcome
{
    /// <summary>The difference could be chance.</summary>
    Unclear,

    /// <summary>The model's loss is lower by more than chance would explain.</summary>
    Better,

    /// <summary>The model's loss is higher by more than chance would explain.</summary>
    Worse,

    /// <summary>There are too few forecasts to trust a test.</summary>
    TooFewDays,

    /// <summary>The model made the rival's own forecasts, up to rounding error.</summary>
    Same,

    /// <summary>The model could not be fitted, or could not forecast.</summary>
    NotRun,
}

/// <summary>How outcomes are written.</summary>
internal static class OutcomeText
{
    public static string InWords(this Outcome outcome) => outcome switch
    {
        Outcome.Better => "better",
        Outcome.Worse => "worse",
        Outcome.Unclear => "no clear difference",
        Outcome.TooFewDays => "too few to tell",
        Outcome.Same => "the same",
        _ => "not run",
    };
}
