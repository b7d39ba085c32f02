using Hindcast.Baselines;
using Hindcast.Baselines.Estimation;
using MathNet.Numerics;

namespace Hindcast.Tests.Baselines;

/// <summary>The tuned loops against plain ones, and the analytic derivatives against differences.</summary>
public class EstimationTests
{
    private static readonly double[] Returns = Made.Noise(83, seed: 1);

    [Fact]
    public void A_dot_product_has_the_same_bits_with_and_without_vectors()
    {
        for (int length = 0; length < 100; length++)
        {
            double[] a = Made.Noise(length, seed: length), b = Made.Noise(length + 3, seed: 100 + length);
            Assert.Equal(Vectors.ScalarDot(a, b), Vectors.Dot(a, b));
            Assert.Equal(a.Zip(b, (x, y) => x * y).Sum(), Vectors.Dot(a, b), 1e-12);
        }
    }

    [Fact]
    public void A_scaled_sum_has_the_same_bits_as_a_plain_loop()
    {
        for (int length = 0; length < 20; length++)
        {
            double[] a = Made.Noise(length, seed: 1), b = Made.Noise(length, seed: 2), result = new double[length];
            Vectors.AddScaled(a, 0.3, b, result);
            Assert.Equal(a.Zip(b, (x, y) => x + (0.3 * y)), result);
        }
    }

    [Fact]
    public void The_test_of_invertibility_agrees_with_the_roots()
    {
        var verdicts = Enumerable.Range(0, 300).Select(seed =>
        {
            double[] ma = [.. Made.Noise(1 + (seed % 7), seed).Select(weight => weight / 2)];
            bool outside = new Polynomial([1, .. ma]).Roots().All(root => root.Magnitude > 1);
            Assert.Equal(outside, MeanEquation.IsInvertible(ma));
            return outside;
        });
        Assert.InRange(verdicts.Count(outside => outside), 50, 250);
    }

    [Theory]
    [InlineData(3, 0, true)]
    [InlineData(0, 3, true)]
    [InlineData(4, 2, false)]
    [InlineData(3, 5, true)]
    public void The_sum_of_squares_and_its_derivatives_agree_with_a_plain_loop_and_differences(int p, int q, bool intercept)
    {
        var loss = new ConditionalLeastSquares(new Arma(p, q) { HasIntercept = intercept }, Returns);
        double[] point = [.. Made.Noise(p + q + (intercept ? 1 : 0), seed: 2).Select(value => value / 6)];
        var shocks = new double[Returns.Length];
        for (int t = p + q; t < Returns.Length; t++)
        {
            shocks[t] = Returns[t] - (intercept ? point[^1] : 0)
                - Enumerable.Range(1, p).Sum(i => point[i - 1] * Returns[t - i]) - Enumerable.Range(1, q).Sum(j => point[p + j - 1] * shocks[t - j]);
        }

        Assert.Equal(shocks.Skip(p + q).Average(u => u * u) / 2, loss.Value(point), 1e-12);

        (double[] Gradient, double[,] Hessian) At(double[] x)
        {
            var result = (new double[x.Length], new double[x.Length, x.Length]);
            loss.Value(x);
            loss.Derivatives(x, result.Item1, result.Item2);
            return result;
        }

        var (gradient, hessian) = At(point);
        for (int a = 0; a < point.Length; a++)
        {
            Assert.Equal(Slope(loss.Value, point, a), gradient[a], 1e-7);
            for (int b = 0; b <= a; b++)
            {
                Assert.Equal(Slope(x => At(x).Gradient[a], point, b), hessian[a, b], 1e-7);
            }
        }
    }

    [Theory]
    [InlineData(false, InMean.None, 0, 0)]
    [InlineData(false, InMean.None, 2, 2)]
    [InlineData(false, InMean.StandardDeviation, 1, 1)]
    [InlineData(false, InMean.Variance, 0, 1)]
    [InlineData(true, InMean.None, 0, 0)]
    [InlineData(true, InMean.StandardDeviation, 2, 2)]
    [InlineData(true, InMean.Variance, 1, 0)]
    public void The_gradient_of_the_likelihood_agrees_with_differences(bool exponential, InMean inMean, int p, int q)
    {
        var volatility = exponential ? Volatility.Egarch(2, 3) : Volatility.Garch(3, 2);
        var mean = new MeanEquation(0, new double[p], new double[q]);
        foreach (double? freedom in new double?[] { null, 6 })
        {
            AssertGradient(new(mean, volatility.FirstGuesses().First(), inMean, 0, freedom) { HasIntercept = q > 0 });
        }
    }

    [Theory]
    [InlineData(0, 0, 0, 0)]
    [InlineData(1, 0, 1, 1)]
    [InlineData(2, 0, 4, 0)]
    [InlineData(2, 2, 3, 2)]
    [InlineData(0, 1, 1, 3)]
    public void The_likelihood_by_columns_equals_the_one_by_days(int p, int q, int shocks, int variances)
    {
        foreach (double? freedom in new double?[] { null, 6 })
        {
            var variance = Volatility.Garch(shocks, variances).FirstGuesses().First();
            Equations form = new(new(0, new double[p], new double[q]), variance, InMean.None, 0, freedom);
            double[] point = [.. form.Parameters(variance: 1).Select((_, i) => 0.15 + (0.05 * Math.Sin(i)))];
            var byDays = new VolatilityLikelihood(form, Returns);
            var byColumns = new GarchLikelihood(form, Returns);
            Assert.Equal(byDays.Value(point), byColumns.Value(point), 1e-12);
            Assert.Equal(byDays.Gradient(point), byColumns.Gradient(point), (a, b) => Math.Abs(a - b) < 1e-12);
        }
    }

    [Theory]
    [InlineData(0, 0, null)]
    [InlineData(1, 0, 6.0)]
    [InlineData(2, 2, null)]
    public void The_quick_likelihood_of_egarch_equals_the_general_one(int p, int q, double? freedom)
    {
        Equations form = new(new(0, new double[p], new double[q]), Volatility.Egarch(1, 1).FirstGuesses().First(), InMean.None, 0, freedom);
        double[] point = [.. form.Parameters(variance: 1).Select((_, i) => 0.15 + (0.05 * Math.Sin(i)))];
        var general = new VolatilityLikelihood(form, Returns);
        var quick = new EgarchLikelihood(form, Returns);
        Assert.Equal(general.Value(point), quick.Value(point), 1e-12);
        Assert.Equal(general.Gradient(point), quick.Gradient(point), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    private static void AssertGradient(Equations form)
    {
        var loss = new VolatilityLikelihood(form, Returns);
        int count = form.Parameters(variance: 1).Count;
        double[] point = [.. Enumerable.Range(0, count).Select(i => 0.15 + (0.05 * Math.Sin(i)))];
        Assert.True(double.IsFinite(loss.Value(point)));
        var gradient = loss.Gradient(point);
        Assert.All(Enumerable.Range(0, count), i => Assert.Equal(Slope(loss.Value, point, i), gradient[i], 1e-7));
    }

    [Fact]
    public void Bfgs_finds_a_minimum_on_a_bound_and_admits_when_there_is_none()
    {
        var rosenbrock = new Sloped(x => Math.Pow(1 - x[0], 2) + (100 * Math.Pow(x[1] - (x[0] * x[0]), 2)));
        var (point, converged) = BoundedBfgs.Minimise(rosenbrock, [new("x", 3, Least: 1.5), new("y", 1)]);
        Assert.True(converged);
        Assert.Equal(1.5, point[0]);
        Assert.Equal(2.25, point[1], 1e-6);
        Assert.Equal(0.25, BoundedBfgs.Minimise(rosenbrock, [new("x", -1, Most: 0.5), new("y", 1)]).Point[1], 1e-6);

        Assert.False(BoundedBfgs.Minimise(new Sloped(x => x[0] < 2 ? -x[0] : double.PositiveInfinity), [new("x", 1, Least: 0)]).Converged);
    }

    private static double Slope(Func<double[], double> function, double[] point, int index)
    {
        double Moved(double by) => function([.. point.Select((value, i) => i == index ? value + by : value)]);
        return (Moved(1e-6) - Moved(-1e-6)) / 2e-6;
    }

    private sealed class Sloped(Func<double[], double> function) : ISlopedLoss
    {
        public double Value(double[] point) => function(point);

        public double[] Gradient(double[] point) => [.. point.Select((_, i) => Slope(function, point, i))];
    }
}
