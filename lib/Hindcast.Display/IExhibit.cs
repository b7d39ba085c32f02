namespace Hindcast.Display;

/// <summary>A table or figure that a notebook can show.</summary>
public interface IExhibit
{
    /// <summary>The title, as plain text.</summary>
    string Title { get; }

    /// <summary>A fragment of HTML in which all text is escaped.</summary>
    string ToHtml();
}
