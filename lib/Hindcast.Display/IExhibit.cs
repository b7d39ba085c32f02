namespace Hindcast.Display;

/// <summary>A table or figure that a notebook can show.</summary>
public interface IExhibit
{
    /// <summary>The title, as plain text.</summary>
    string Title { get; }

    /// <summary>What differs from the paper, in short phrases such as "trainTo is 2008-11-28, not 2008-12-30".</summary>
    IReadOnlyList<string> Departures => [];

    /// <summary>Sentences that warn where a result may be empty of meaning, and name the setting.</summary>
    IReadOnlyList<string> Cautions => [];

    /// <summary>A fragment of HTML in which all text is escaped.</summary>
    string ToHtml();
}
