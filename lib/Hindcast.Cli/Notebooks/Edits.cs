namespace Hindcast.Cli.Notebooks;

/// <summary>How a notebook's parameters and code differ from its baseline, in short phrases.</summary>
internal sealed class Edits
{
    private const string Yours = "yours";
    private const int LongestQuote = 80;

    private readonly Notebook notebook;
    private readonly Baseline? baseline;
    private readonly (Cell Cell, CellMark Mark)[] cells;
    private readonly CellMark[] lost;

    public Edits(Notebook notebook)
    {
        this.notebook = notebook;
        baseline = Baseline.Of(notebook);
        cells = baseline is null ? [] : [.. CellMark.Of(notebook)];
        lost = [.. baseline?.Cells.Where(mark => !cells.Any(cell => cell.Mark.Code == mark.Code)) ?? []];
    }

    /// <summary>The parameters and the researcher's models: what a ledger's verdicts need not depend on.</summary>
    public IEnumerable<string> OfInputs() => [.. OfParameters(), .. LostTags().Where(tag => tag == Yours).Select(OfTagged)];

    /// <summary>Those, and the steps.</summary>
    public IEnumerable<string> OfInputsAndSteps() =>
        OfInputs().Union(LostTags().Where(tag => tag != Parameters.Tag).Select(OfTagged));

    /// <summary>Those, and any other code.</summary>
    public IEnumerable<string> OfAll()
    {
        bool hasOtherStatements = LostTags().Contains(Parameters.Tag) && Parameters.HasStatements(notebook);
        return [.. OfInputsAndSteps(), .. hasOtherStatements ? [OfTagged(Parameters.Tag)] : Array.Empty<string>(), .. OfUntagged()];
    }

    private IEnumerable<string> LostTags() => lost.Select(mark => mark.Tag).Where(tag => tag.Length > 0).Distinct();

    private IEnumerable<string> OfParameters() => Parameters.Of(notebook)
        .Select(parameter => parameter.ChangeFrom(baseline?.Parameters.GetValueOrDefault(parameter.Name) ?? parameter.Declared))
        .OfType<string>();

    private string OfTagged(string tag) => Parameters.ValueOfStep(notebook, tag) is { Length: <= LongestQuote } value
        ? $"{tag} is {value}, from an edited cell"
        : $"{tag} is edited";

    private IEnumerable<string> OfUntagged()
    {
        bool IsKnown((Cell Cell, CellMark Mark) cell) =>
            baseline!.Cells.Any(mark => mark.Code == cell.Mark.Code) || LostTags().Intersect(cell.Cell.Tags).Any();

        // Cells that are only added at the end cannot change what stands above them.
        int lostCount = lost.Count(mark => mark.Tag.Length == 0);
        var reach = lostCount > 0 ? cells : cells[..(Array.FindLastIndex(cells, IsKnown) + 1)];
        int[] positions = [.. reach.Where(cell => !IsKnown(cell)).Select(cell => notebook.PositionOf(cell.Cell))];
        if (positions.Length > 0)
        {
            yield return $"code is new or edited in {(positions.Length == 1 ? "cell" : "cells")} {string.Join(", ", positions)}";
        }

        if (lostCount > positions.Length)
        {
            yield return "code is removed";
        }
    }
}
