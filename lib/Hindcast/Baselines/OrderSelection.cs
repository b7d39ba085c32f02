using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>Rival fits ranked by AIC. It forecasts as the best of them does.</summary>
/// <typeparam name="TFit">The fit of one order.</typeparam>
public sealed class OrderSelection<TFit> : IFittedForecaster, ISummarised
    where TFit : class, IAicFit
{
    /// <summary>Ranks fits of one family on the same days. There must be at least one.</summary>
    public OrderSelection(IEnumerable<TFit> candidates)
    {
        Candidates = [.. candidates];
        Require.That(Candidates.Count > 0, "candidates must hold at least one fit.");
        Best = Candidates.OrderByDescending(fit => fit.Converged).ThenBy(fit => fit.Aic).First();
    }

    /// <summary>Every fit, in the order tried: by p, then by q.</summary>
    public IReadOnlyList<TFit> Candidates { get; }

    /// <summary>
    /// The lowest AIC among the fits that converged, or among all if none did; the first of equals.
    /// The AIC of a fit that stopped short depends on where it stopped, so it is listed but does not compete.
    /// </summary>
    public TFit Best { get; }

    /// <summary>The best fit's name, which gives its order.</summary>
    public string Name => Best.Name;

    /// <inheritdoc/>
    public bool Converged => Best.Converged;

    /// <inheritdoc/>
    public Forecast Forecast(History past) => Best.Forecast(past);

    /// <inheritdoc/>
    public Func<History, Forecast> StartWalk() => Best.StartWalk();

    /// <inheritdoc/>
    public Summary Summarise() => new($"{Name}, chosen by AIC",
        [("Orders tried", Candidates.Count), ("Orders that did not converge", Candidates.Count(fit => !fit.Converged)), .. Best.Summarise().Facts]);
}
