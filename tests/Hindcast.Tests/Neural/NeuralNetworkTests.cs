using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Neural;
using Hindcast.Series;

namespace Hindcast.Tests.Neural;

public class NeuralNetworkTests
{
    [Theory]
    [InlineData(new int[0]), InlineData(new[] { 3 }), InlineData(new[] { 7, 3 }), InlineData(new[] { 13, 7, 3 })]
    public void Back_propagation_agrees_with_central_differences(int[] hidden)
    {
        var network = new Perceptron(5, hidden);
        double[] weights = network.RandomWeights(Seeds.Generator(1));
        Example[] examples = [.. Made.Noise(60, seed: 2).Chunk(6).Select(row => new Example(row[..5], row[5]))];
        double Mse(double[] at) => examples.Average(example => Math.Pow(network.Output(at, example.Inputs) - example.Target, 2));
        double Moved(int k, double by) => Mse([.. weights.Select((weight, j) => j == k ? weight + by : weight)]);
        Assert.Equal(Mse(weights), network.On(examples).Mse(weights), 1e-13);
        Assert.All(network.On(examples).Gradient(weights), (slope, k) => Assert.Equal((Moved(k, 1e-5) - Moved(k, -1e-5)) / 2e-5, slope, 1e-8));
    }

    [Fact]
    public void Given_weights_give_the_textbook_output()
    {
        var fit = new NeuralNetworkFit(new(NeuralInputs.Returns(2), 1), [0.1, 0.2, 0.3, 0.4, 0.5], [new(1, 2), new(0, 4)], new(1, 3));
        Assert.Equal(1 + 3 * (0.4 + 0.5 * Math.Tanh(0.1 + 0.2 * (5 - 1) / 2 + 0.3 * -2 / 4)), fit.Forecast(Made.FromReturns([9, 5, -2])).Return, 10);
    }

    [Fact]
    public void Learns_a_rule_that_no_linear_model_can()
    {
        List<double> returns = [0.3];
        while (returns.Count < 500)
        {
            returns.Add(1 - 1.99 * returns[^1] * returns[^1]);
        }

        var history = Made.FromReturns(returns);
        double Rmse(params int[] hidden) =>
            new NeuralNetwork(NeuralInputs.Returns(1), hidden).Fit(history[..400]).Replay(history, Period.Since(Made.Day(400))).Rmse;
        Assert.InRange(Rmse(7, 3), 0, 0.05);
        Assert.InRange(Rmse(), 0.5, 1);
    }

    [Fact]
    public void On_levels_it_learns_from_a_series_that_leads_the_price()
    {
        var leader = Made.Series(Made.Noise(300, seed: 1), "Leader");
        var history = new History(Made.Series(leader.Values.SkipLast(1).Prepend(0).Select(x => 100 + 5 * x))).With(leader);
        var fit = new NeuralNetwork(NeuralInputs.Levels("Leader"), 3).Fit(history[..250]);
        Assert.Equal("Neural network 2-3-1 on levels", fit.Name);
        Assert.InRange(fit.Replay(history, Period.Since(Made.Day(250))).PriceMape, 0, 0.2);
    }

    [Fact]
    public void The_held_out_days_keep_it_from_learning_noise()
    {
        var (history, later) = (Made.RandomWalk(900, seed: 4), Period.Since(Made.Day(500)));
        var fit = new NeuralNetwork(NeuralInputs.Returns(5), 13, 7, 3).Fit(history[..500]);
        Assert.True(fit.Converged);
        Assert.InRange(fit.Replay(history, later).Rmse / new NoChange().Replay(history, later).Rmse, 0.98, 1.05);
    }

    [Fact]
    public void Scalings_come_from_the_training_days_and_a_constant_input_is_ignored()
    {
        var history = Made.RandomWalk(99, seed: 1).With(Made.Series(Enumerable.Range(0, 100).Select(t => t < 60 ? 5.1 : 9), "Rate"));
        var fit = new NeuralNetwork(NeuralInputs.Levels("Rate"), 3).Fit(history[..50]);
        Assert.Equal(history.Prices.Values.Take(49).Average(Math.Log), fit.InputScalings[0].Mean, 10);
        Assert.Equal(fit.Forecast(new History(history.Prices).With(history.PricesOf("Rate").Map(_ => 5.1))), fit.Forecast(history));
    }

    [Fact]
    public void The_seed_decides_the_weights_and_running_out_of_epochs_is_reported()
    {
        var history = Made.RandomWalk(100, seed: 1);
        var model = new NeuralNetwork(NeuralInputs.Returns(2), 3) { Epochs = 5 };
        Assert.Equal(model.Fit(history).Weights, model.Fit(history).Weights);
        Assert.NotEqual(model.Fit(history).Weights, (model with { Seed = 2 }).Fit(history).Weights);
        Assert.False(model.Fit(history).Converged);
    }

    [Fact]
    public void Bad_input_is_named()
    {
        static string Refusal(Func<object> make) => Assert.Throws<HindcastException>(make).Message;
        var model = new NeuralNetwork(NeuralInputs.Returns(5), 3);
        Assert.Contains("at least 11 prices", Refusal(() => model.Fit(Made.RandomWalk(9, 1))));
        Assert.Contains("needs 6 prices", Refusal(() => model.Fit(Made.RandomWalk(10, 1)).Forecast(Made.RandomWalk(4, 1))));
        Assert.Contains("hidden layer", Refusal(() => new NeuralNetwork(NeuralInputs.Levels(), 0)));
        Assert.Contains("22 weights", Refusal(() => new NeuralNetworkFit(model, [1], [], default)));
    }
}
