using System.Globalization;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Hindcast.Display;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.Processing.Processors.Quantization;

namespace Hindcast.Cli.Snapshots;

/// <param name="Title">The figure's title.</param>
/// <param name="Png">The image, in base 64.</param>
/// <param name="Width">The width at which to show it, in CSS pixels.</param>
internal sealed record Picture(string Title, string Png, int Width);

/// <summary>Live figures, drawn once by a browser. A picture shows a series without holding its numbers.</summary>
internal sealed class Pictures(IDocument drawn)
{
    public const string Plot = ".hindcast-plot";

    // Flat colours and their anti-aliased edges need few shades.
    private static readonly PngEncoder SmallPng = new()
    {
        ColorType = PngColorType.Palette,
        Quantizer = new WuQuantizer(new QuantizerOptions { MaxColors = 64, Dither = null }),
        CompressionLevel = PngCompressionLevel.BestCompression,
        FilterMethod = PngFilterMethod.None,
        IgnoreMetadata = true,
    };

    public static bool HasFigure(string? html) => html?.Contains("class=\"hindcast-plot\"", StringComparison.Ordinal) == true;

    /// <summary>Draws the figures in some pieces of HTML.</summary>
    public static async Task<Pictures> DrawAsync(Chromium browser, IReadOnlyList<string> figures)
    {
        string scripts = $"<script>{Page.PlotlyScript}</script><script>{Files.Embedded("pictures.js")}</script>";
        string page = $"<!doctype html><meta charset=\"utf-8\">{scripts}<body>{string.Concat(figures)}";
        return new(new HtmlParser().ParseDocument(figures.Count == 0 ? "" : await browser.RenderAsync(page)));
    }

    public Picture Of(IElement livePlot)
    {
        string title = livePlot.GetAttribute("aria-label") ?? "Figure";
        var plot = drawn.GetElementById(livePlot.Id ?? "");
        string data = plot?.GetAttribute("data-png")
            ?? throw new HindcastException($"The browser could not draw \"{title}\". {plot?.GetAttribute("data-error")}");
        using var image = Image.Load(Convert.FromBase64String(data));
        using var png = new MemoryStream();
        image.Save(png, SmallPng);
        int width = int.Parse(plot.GetAttribute("data-width")!, CultureInfo.InvariantCulture);
        return new(title, Convert.ToBase64String(png.ToArray()), width);
    }
}
