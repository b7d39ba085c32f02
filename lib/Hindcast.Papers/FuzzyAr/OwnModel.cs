using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>A researcher's model, fitted to the training months. If it cannot be run, it keeps its place and its reason.</summary>
internal sealed class OwnModel(string name, IForecaster model, FuzzyArStudy study)
{
    private readonly Once<IFittedForecaster> fit = new(() => model.Fit(study.Training));

    public string Name => name;

    /// <summary>The training months that the paper's models estimate.</summary>
    public ModelRun Estimates => field ??= AsInThePaper(() =>
        study.Training[(study.Settings.ArDifferencing.Lost + study.Settings.Order)..].Prices.Period);

    public ModelRun Predictions => field ??= AsInThePaper(() => study.Settings.Test);

    public ModelRun FromThePast(Period period) => Attempt(() => fit.Value.Replay(study.History, period));

    // A fuzzy model is run as the paper runs its own, so that the rows can be compared.
    private ModelRun AsInThePaper(Func<Period> period) => Attempt(() =>
        fit.Value is FuzzyFit fuzzy ? fuzzy.ReplayLookingAhead(study.History, period()) : fit.Value.Replay(study.History, period()));

    private ModelRun Attempt(Func<Backtest> forecast) => ModelRun.Attempt(name, () =>
    {
        try
        {
            return forecast();
        }
        catch (Exception failure) when (failure is IndexOutOfRangeException or ArgumentOutOfRangeException)
        {
            throw new HindcastException("An index is out of range. The model may read further back than the first months allow.", failure);
        }
    });
}
