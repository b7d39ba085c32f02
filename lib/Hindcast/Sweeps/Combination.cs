namespace Hindcast.Sweeps;

/// <summary>One value of each choice of a sweep.</summary>
public sealed class Combination
{
    private readonly int[] positions;

    internal Combination(IReadOnlyList<Choice> choices, int number)
    {
        Choices = choices;
        Number = number;
        positions = new int[choices.Count];
        for (int c = choices.Count - 1; c >= 0; c--)
        {
            number = Math.DivRem(number, choices[c].Labels.Count, out positions[c]);
        }
    }

    /// <summary>Its place in the whole grid, from 0; the last choice varies fastest. It suits a stream of <see cref="Seeds"/>.</summary>
    public int Number { get; }

    internal IReadOnlyList<Choice> Choices { get; }

    /// <summary>The position of the picked value within each choice.</summary>
    internal IReadOnlyList<int> Positions => positions;

    /// <summary>The value picked: <c>pick.Of(clusters)</c>.</summary>
    public T Of<T>(Choice<T> choice) => choice.Values[positions[Find(choice)]];

    /// <summary>The label of the value picked.</summary>
    public string Label(Choice choice) => choice.Labels[positions[Find(choice)]];

    /// <summary>The label of the value picked for the choice of this name.</summary>
    public string Label(string choice) => Label(Choices[Names.Find(choice, Choices.Select(one => one.Name), "choice")]);

    /// <inheritdoc/>
    public override string ToString() => string.Join(", ", Choices.Select(choice => $"{choice.Name} = {Label(choice)}"));

    private int Find(Choice choice)
    {
        for (int c = 0; c < Choices.Count; c++)
        {
            if (Choices[c] == choice)
            {
                return c;
            }
        }

        throw new ForeignChoiceException(choice);
    }

    /// <summary>A mistake in the sweep itself, which would otherwise fail each of its rows alike.</summary>
    internal sealed class ForeignChoiceException(Choice choice)
        : HindcastException($"The choice \"{choice.Name}\" is not one of this sweep's. Give it to Sweep.Over, and run the sweep again.");
}
