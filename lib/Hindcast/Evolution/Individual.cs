namespace Hindcast.Evolution;

/// <summary>A point of a search, with its fitness and the step size that it passes on.</summary>
internal readonly record struct Individual(double[] Point, double Fitness, double StepSize)
{
    public static Individual First(Func<IReadOnlyList<double>, double> objective, IEnumerable<double> start, double stepSize)
    {
        double[] point = Require.Finite(start, "The starting point");
        Require.That(point.Length > 0, "The starting point of a search needs at least one coordinate.");
        return At(objective, point, stepSize);
    }

    /// <summary>A child whose every coordinate is the given one plus N(0, σ²). It takes over the array.</summary>
    public static Individual Mutant(Func<IReadOnlyList<double>, double> objective, double[] point, double stepSize, Func<double> normal)
    {
        for (int k = 0; k < point.Length; k++)
        {
            point[k] += stepSize * normal();
        }

        return At(objective, point, stepSize);
    }

    private static Individual At(Func<IReadOnlyList<double>, double> objective, double[] point, double stepSize)
    {
        double fitness = objective(point);
        return new(point, double.IsNaN(fitness) ? double.PositiveInfinity : fitness, stepSize);
    }
}
