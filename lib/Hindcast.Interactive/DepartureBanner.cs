using Hindcast.Display;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;

namespace Hindcast.Interactive;

/// <summary>
/// Says in the loading cell, at the top of the notebook, what differs from the paper in the exhibits shown since,
/// and which data are not the pinned ones.
/// </summary>
internal sealed class DepartureBanner
{
    // The runner's pages fold such findings away; Jupyter shows a notebook's text as it stands.
    private const string AboutTheText = "The findings in this notebook's text describe the run at the paper's settings, not this one.";

    private readonly LiveOutput output = new();
    private readonly List<Sighting> sightings = [];
    private string stated = "";

    public DepartureBanner(KernelInvocationContext loadingCell) => output.Show(loadingCell, "", "");

    /// <summary>Follows a cell until the result is disposed of. What the same code showed before is forgotten.</summary>
    public IDisposable Follow(KernelInvocationContext cell, string code)
    {
        sightings.RemoveAll(sighting => sighting.Code == code);
        Restate(cell);
        return cell.KernelEvents.Subscribe(happening =>
        {
            if (happening is DisplayEvent shown)
            {
                Note(cell, code, [.. Formatters.ExhibitsIn(shown.Value)]);
            }
        });
    }

    private void Note(KernelInvocationContext cell, string code, IExhibit[] exhibits)
    {
        // An exhibit that an edited cell shows again replaces its earlier self.
        sightings.RemoveAll(sighting => sighting.Code != code && exhibits.Any(exhibit => exhibit.Title == sighting.Title));
        sightings.AddRange(exhibits.SelectMany(exhibit => exhibit.Departures.Select(departure => new Sighting(code, exhibit.Title, departure))));
        Restate(cell);
    }

    private void Restate(KernelInvocationContext cell)
    {
        string[] departures = [.. sightings.Select(sighting => sighting.Departure).Distinct()];
        string[] warnings = departures.Length > 0 ? [.. Formatters.DataWarnings, AboutTheText] : [.. Formatters.DataWarnings];
        string text = string.Join('\n', [.. Remarks.Departing(departures), .. warnings]);
        if (text != stated)
        {
            stated = text;
            output.Show(cell, Remarks.ToHtml(departures, warnings, "p"), text);
        }
    }

    private sealed record Sighting(string Code, string Title, string Departure);
}
