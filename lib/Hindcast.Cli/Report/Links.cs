using AngleSharp.Dom;
using Hindcast.Cli.Notebooks;

namespace Hindcast.Cli.Report;

/// <summary>Keeps a notebook's relative links and pictures working from the report's folder. A shareable report links only to itself.</summary>
internal sealed class Links(string reportFolder, IReadOnlyList<Notebook> notebooks, bool isShareable)
{
    public void Mend(IElement text, Notebook notebook, Cell cell)
    {
        foreach (var link in text.QuerySelectorAll("a[href]"))
        {
            string[] parts = link.GetAttribute("href")!.Split('#', 2);
            if (LocalPath(parts[0], notebook) is not { } path)
            {
                continue;
            }

            string? target = notebooks.FirstOrDefault(other => other.FullPath == path) is { } page ? ReportFolder.PageName(page)
                : Path.Exists(path) && !isShareable ? Path.GetRelativePath(reportFolder, path)
                : null;
            if (target is null)
            {
                link.RemoveAttribute("href");
            }
            else
            {
                link.SetAttribute("href", string.Join('#', [Layout.Href(target), .. parts[1..]]));
            }
        }

        foreach (var image in text.QuerySelectorAll("img[src]"))
        {
            image.SetAttribute("src", Inline(image.GetAttribute("src")!, notebook, cell));
        }
    }

    private static string Inline(string source, Notebook notebook, Cell cell)
    {
        if (source.Split(':', 2) is ["attachment", var name]
            && cell.Json["attachments"]?[Uri.UnescapeDataString(name)]?.AsObject().FirstOrDefault() is { Value: not null } attached)
        {
            return $"data:{attached.Key};base64,{Multiline.Join(attached.Value)}";
        }

        string? path = LocalPath(source, notebook);
        string? format = Path.GetExtension(path)?.ToLowerInvariant() switch
        {
            ".png" => "png",
            ".jpg" or ".jpeg" => "jpeg",
            ".gif" => "gif",
            ".svg" => "svg+xml",
            _ => null,
        };
        return format is not null && File.Exists(path) ? $"data:image/{format};base64,{Convert.ToBase64String(File.ReadAllBytes(path))}" : source;
    }

    private static string? LocalPath(string address, Notebook notebook) =>
        Uri.UnescapeDataString(address) is [not '/', ..] path && !path.AsSpan().ContainsAny(':', '\0') ? Path.GetFullPath(path, notebook.Folder) : null;
}
