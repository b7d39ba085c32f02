using System.Collections;
using Hindcast.Clustering;

namespace Hindcast.Sweeps;

/// <summary>Something that a sweep varies: a name, and a label for each of its values.</summary>
public abstract class Choice
{
    private protected Choice(string name, IEnumerable<string> labels)
    {
        Name = name;
        Labels = [.. labels];
        Require.That(!string.IsNullOrWhiteSpace(name), "A choice needs a name.");
        Require.That(Labels.Count > 0, $"The choice \"{name}\" has no values.");
        string? repeated = Names.FirstRepeat(Labels);
        Require.That(repeated is null, $"The choice \"{name}\" has two values labelled \"{repeated}\". Label them with Choice.Labelled.");
    }

    /// <summary>The head of its column.</summary>
    public string Name { get; }

    /// <summary>The labels of its values, in order.</summary>
    public IReadOnlyList<string> Labels { get; }

    /// <summary>A choice whose values label themselves: <c>Choice.Of("Clusters", 2, 4, 6)</c>.</summary>
    public static Choice<T> Of<T>(string name, params IEnumerable<T> values)
    {
        T[] all = [.. values];
        return new(name, all.Select(LabelOf), all, labelsAreValues: true);
    }

    /// <summary>A choice with one text, which would otherwise be taken for a list of letters.</summary>
    public static Choice<string> Of(string name, string only) => Of<string>(name, [only]);

    /// <summary>A choice with labels of your own: <c>Choice.Labelled("Rule", ("mode", first), ("mean", second))</c>.</summary>
    public static Choice<T> Labelled<T>(string name, params IEnumerable<(string Label, T Value)> values)
    {
        (string Label, T Value)[] all = [.. values];
        return new(name, all.Select(one => one.Label), [.. all.Select(one => one.Value)], labelsAreValues: false);
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {string.Join(", ", Labels)}";

    /// <summary>What a table holds for a value: a number or date that labels itself, and otherwise the label.</summary>
    internal abstract object Tabulated(int position);

    private static string LabelOf<T>(T value) => value switch
    {
        null => "none",
        bool flag => flag ? "yes" : "no",
        DateOnly date => Invariant($"{date:O}"),
        string text => text,
        IForecaster model => model.Name,
        IClustering clustering => clustering.Name,
        IEnumerable items => string.Join(", ", items.Cast<object?>().Select(LabelOf)),
        _ => Invariant($"{value}"),
    };
}

/// <summary>A choice among values of one type. A <see cref="Combination"/> gives the one picked: <c>pick.Of(choice)</c>.</summary>
public sealed class Choice<T> : Choice
{
    private readonly bool labelsAreValues;

    internal Choice(string name, IEnumerable<string> labels, T[] values, bool labelsAreValues)
        : base(name, labels)
    {
        Values = values;
        this.labelsAreValues = labelsAreValues;
    }

    /// <summary>The values, in the order of their labels.</summary>
    public IReadOnlyList<T> Values { get; }

    internal override object Tabulated(int position) =>
        labelsAreValues && Values[position] is int or long or double or DateOnly ? Values[position]! : Labels[position];
}
