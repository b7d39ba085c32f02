namespace Hindcast.Data;

/// <summary>A real series and its warnings; or no series, and the reasons. One that is absent but not missing is unreadable.</summary>
internal sealed record LoadAttempt(string KeyOrPath, SourcedSeries? Series, IReadOnlyList<string> Notes, bool IsMissing)
{
    public string? WhyAbsent =>
        Series is not null ? null
        : Notes.Count > 0 ? string.Join(' ', Notes)
        : $"{KeyOrPath} was not sought, since the data are simulated.";
}
