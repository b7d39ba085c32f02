using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>The losses of a model beside a rival's, day by day. Any loss will do, so long as lower is better and none is negative.</summary>
public sealed class Comparison : ISummarised
{
    // A millionth of the rival's loss, or the square of what rounding does to a return.
    private const double RelativeRounding = 1e-6;
    private const double AbsoluteRounding = 1e-16;

    private bool? tie;

    /// <summary>Pairs two series of losses, which must have the same dates.</summary>
    public Comparison(TimeSeries modelLosses, TimeSeries rivalLosses)
    {
        Require.That(modelLosses.Count > 0, $"{modelLosses.Name} has no loss to compare.");
        Require.That(modelLosses.Dates.SequenceEqual(rivalLosses.Dates),
            $"Losses can be compared only on the same days, but these differ: {modelLosses}; {rivalLosses}.");
        Require.That(modelLosses.Values.Concat(rivalLosses.Values).All(loss => loss >= 0),
            $"The losses of {modelLosses.Name} and {rivalLosses.Name} must not be negative.");
        ModelLosses = modelLosses;
        RivalLosses = rivalLosses;
        Gains = new(modelLosses.Name, modelLosses.Dates, rivalLosses.Values.Zip(modelLosses.Values, (rival, model) => rival - model));
    }

    /// <summary>The model's loss on each day, under its name.</summary>
    public TimeSeries ModelLosses { get; }

    /// <summary>The rival's loss on each day, under its name.</summary>
    public TimeSeries RivalLosses { get; }

    /// <summary>The rival's loss less the model's: positive on a day that the model won.</summary>
    public TimeSeries Gains { get; }

    /// <summary>The share of the rival's loss that the model saves, in per cent; negative if it loses. Null if the rival has no loss.</summary>
    public double? Skill => SkillOf(ModelLosses.Values.Sum(), RivalLosses.Values.Sum());

    /// <summary>The model's loss less the rival's, summed up to each day. It rises while the model is losing.</summary>
    public TimeSeries CumulativeExcessLoss
    {
        get
        {
            var sums = new double[Gains.Count];
            for (int t = 0; t < sums.Length; t++)
            {
                sums[t] = (t > 0 ? sums[t - 1] : 0) - Gains[t];
            }

            return new(Gains.Name, Gains.Dates, sums);
        }
    }

    /// <summary>Whether the two losses differ by no more than rounding error.</summary>
    internal bool IsTie => tie ??= (RivalErrsOnlyByRounding && Skill > -100) || DifferByRounding(ModelLosses, RivalLosses);

    /// <summary>Whether the rival has any loss beyond rounding error, by which to scale this market in a pool.</summary>
    internal bool CanBePooled => !RivalErrsOnlyByRounding && RivalLosses.Values.Average() > AbsoluteRounding;

    // Rounding errors are partly predictable, but a model that predicts them has learnt nothing of the price.
    private bool RivalErrsOnlyByRounding { get; init; }

    /// <summary>Compares the squared errors of the returns.</summary>
    public static Comparison OfSquaredErrors(Backtest model, Backtest rival) =>
        new(model.SquaredErrors, rival.SquaredErrors) { RivalErrsOnlyByRounding = rival.ErrsOnlyByRounding };

    /// <summary>
    /// One comparison for several markets, whose skill is the mean of theirs, weighted by their days. Each market's losses are
    /// divided by its rival's mean loss and summed by date, so a bootstrap resamples the dates of all markets jointly.
    /// A market whose rival has no loss beyond rounding is left out.
    /// </summary>
    public static Comparison Pool(IEnumerable<Comparison> markets)
    {
        Comparison[] scalable = [.. markets.Where(market => market.CanBePooled)];
        Require.That(scalable.Length > 0, "There is nothing to pool: no comparison has a rival with any loss.");
        Dictionary<DateOnly, (double Model, double Rival)> sums = [];
        foreach (var market in scalable)
        {
            double scale = market.RivalLosses.Values.Average();
            foreach (var (t, date) in market.Gains.Dates.Index())
            {
                var sum = sums.GetValueOrDefault(date);
                sums[date] = (sum.Model + (market.ModelLosses[t] / scale), sum.Rival + (market.RivalLosses[t] / scale));
            }
        }

        DateOnly[] dates = [.. sums.Keys.Order()];
        TimeSeries model = new(scalable[0].ModelLosses.Name, dates, dates.Select(date => sums[date].Model));
        TimeSeries rival = new(scalable[0].RivalLosses.Name, dates, dates.Select(date => sums[date].Rival));
        return new(model, rival);
    }

    /// <inheritdoc/>
    public Summary Summarise() => new($"{ModelLosses.Name} against {RivalLosses.Name}",
    [
        ("Days", Gains.Count), ("Mean loss", ModelLosses.Values.Average()), ("Rival's mean loss", RivalLosses.Values.Average()),
        ("Skill (%)", Skill), ("Diebold–Mariano p-value", DieboldMariano.Test(this).PValue),
    ]);

    internal static bool DifferByRounding(TimeSeries losses, TimeSeries rivalLosses)
    {
        var own = losses.AsSpan();
        var rival = rivalLosses.AsSpan();
        double excess = 0;
        for (int t = 0; t < own.Length; t++)
        {
            excess += Math.Abs(own[t] - rival[t]) - (RelativeRounding * Math.Abs(rival[t])) - AbsoluteRounding;
        }

        return excess <= 0;
    }

    internal static double? SkillOf(double modelLoss, double rivalLoss) => rivalLoss > 0 ? 100 * (1 - (modelLoss / rivalLoss)) : null;
}
