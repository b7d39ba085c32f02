using Hindcast.Evaluation;

namespace Hindcast.Papers.SetEs;

/// <summary>Some models on one test window, with the two further series that the quoted rivals read.</summary>
internal sealed class RivalRuns
{
    private static readonly (string Key, string Name)[] Further = [("gold", "Gold"), ("baht", "Baht")];

    public RivalRuns(TestWindow window, IEnumerable<IForecaster> models, int trainingYears)
    {
        Window = window;
        var history = window.Study.History.During(new(window.Scored.From.AddYears(-trainingYears), window.Scored.To));
        var span = history.Prices.Period;
        foreach (var (key, name) in Further.Where(one => one.Name != history.Name && !history.OtherNames.Contains(one.Name)))
        {
            var (series, whyAbsent) = window.Study.Further(key);
            if (series?.Prices.Period is { } covered && covered.Contains(span.From) && covered.Contains(span.To))
            {
                history = history.With(series.Prices.Named(name));
                Caveats.Add(name, series.Caveat);
            }
            else
            {
                WhyAbsent.Add(name, whyAbsent ?? $"It covers only {series!.Prices.Period}.");
            }
        }

        Board = window.Run(models, history);
        Judgements = Board.Judge(forecasts => window.AgainstRandomWalk(forecasts.PercentageErrors()));
    }

    public TestWindow Window { get; }

    public Scoreboard Board { get; }

    public IReadOnlyList<Judgement?> Judgements { get; }

    /// <summary>What is odd about each further series that is there.</summary>
    public Dictionary<string, string?> Caveats { get; } = [];

    public Dictionary<string, string> WhyAbsent { get; } = [];

    /// <summary>The absent series for want of which a model failed, if that is why.</summary>
    public string? LackedBy(ModelRun run) =>
        WhyAbsent.Keys.FirstOrDefault(name => run.Failure?.Contains($"no series named {name}", StringComparison.Ordinal) == true);
}
