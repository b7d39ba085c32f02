namespace Hindcast.Neural;

/// <summary>
/// Resilient back-propagation (iRprop−). Each weight has its own step, which grows while the gradient keeps its sign
/// and shrinks when the sign turns, so there is no learning rate to choose.
/// </summary>
internal sealed class Rprop(int weightCount)
{
    private const double FirstStep = 0.01, Growth = 1.2, Shrinkage = 0.5, LeastStep = 1e-9, LargestStep = 1;
    private readonly double[] steps = [.. Enumerable.Repeat(FirstStep, weightCount)];
    private readonly int[] lastSigns = new int[weightCount];

    public void Step(double[] weights, double[] gradient)
    {
        for (int k = 0; k < weights.Length; k++)
        {
            int sign = Math.Sign(gradient[k]);
            if (sign * lastSigns[k] > 0)
            {
                steps[k] = Math.Min(steps[k] * Growth, LargestStep);
            }
            else if (sign * lastSigns[k] < 0)
            {
                steps[k] = Math.Max(steps[k] * Shrinkage, LeastStep);
                sign = 0;
            }

            weights[k] -= sign * steps[k];
            lastSigns[k] = sign;
        }
    }
}
