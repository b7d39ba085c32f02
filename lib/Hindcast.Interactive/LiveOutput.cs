using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace Hindcast.Interactive;

/// <summary>An output that stays in the cell that first showed it, and that this or any later cell can rewrite.</summary>
internal sealed class LiveOutput
{
    private readonly string id = Guid.NewGuid().ToString("N");
    private bool placed;

    public void Show(KernelInvocationContext cell, string html, string text)
    {
        FormattedValue[] formats = [new(HtmlFormatter.MimeType, html), new(PlainTextFormatter.MimeType, text)];
        cell.Publish(placed
            ? new DisplayedValueUpdated(text, id, cell.Command, formats)
            : new DisplayedValueProduced(text, cell.Command, formats, id));
        placed = true;
    }
}
