namespace Hindcast.Data.Reading;

/// <summary>Finds the column of prices: the headings propose one, and the <see cref="ColumnEvidence"/> may object.</summary>
internal sealed class PriceColumnFinder
{
    private readonly Layout layout;
    private readonly List<Row> dated;
    private readonly List<Row> sample;
    private readonly List<string> warnings;
    private readonly Role[] roles;
    private readonly List<int> columns;
    private readonly ColumnEvidence evidence;

    /// <summary>The rows are those with dates, oldest first. With a ticker, only the columns under it are considered.</summary>
    public PriceColumnFinder(Layout layout, List<Row> dated, string? ticker, List<string> warnings)
    {
        this.layout = layout;
        this.dated = dated;
        this.warnings = warnings;
        sample = Sheet.Sample(dated);
        int width = Math.Max(layout.Header?.Width ?? 0, sample.Max(row => row.Width));
        roles = [.. Enumerable.Range(0, width).Select(column => Headings.RoleOf(layout.Heading(column)))];
        columns = ticker is null ? [.. Enumerable.Range(0, width)] : Tickers.ColumnsUnder(layout, ticker);
        columns.Remove(layout.DateColumn);
        evidence = new(layout, dated, columns);
    }

    /// <summary>The column that was asked for, or else the close.</summary>
    public int Find(string? asked)
    {
        if (asked is null)
        {
            return Headed(columns) ?? Unnamed() ?? throw Unclear(".");
        }

        if (Asked(asked) is not { } column)
        {
            return Layout.Numbered(asked, roles.Length) ?? throw layout.Sheet.Error($"has no column {Words.Quote(asked)}. {Offer()}");
        }

        return roles[column] <= Role.WordyClose ? Checked(column) : column;
    }

    /// <summary>Whether every row ends in one cell that has no heading, while the high and the low show that the headings fit.</summary>
    public bool HasUnheadedLast(int column) => layout.Header is { } header && sample.Exists(row => row.Width > header.Count)
        && sample.TrueForAll(row => row.Count == header.Count + 1) && evidence.HasNarrowRange() && evidence.IsInRange(column) == true;

    private int? Headed(List<int> among)
    {
        var candidates = among.FindAll(column => roles[column] <= Role.Value);
        if (candidates.Count == 0)
        {
            return null;
        }

        var ranks = candidates.ToLookup(column => IsNamedForItsTicker(column, candidates) ? Role.WordyClose : roles[column]);
        var best = ranks.MinBy(rank => rank.Key)!;
        int chosen = Only(WithoutLaggards([.. best]));
        if (evidence.Against(chosen) is not { } objection)
        {
            WarnOfRival(chosen, best.Key, among);
            return chosen;
        }

        // The high and the low are no test of an adjusted close, so it cannot show that a plain close is wrong.
        bool isPlainClose = roles[chosen] == Role.Close && !layout.Heading(chosen).Any(char.IsDigit);
        var sound = candidates.FindAll(column => !(isPlainClose && roles[column] >= Role.AdjustedClose) && evidence.Against(column) is null);
        if (!isPlainClose && sound.Count > 0)
        {
            int other = Only([.. sound.GroupBy(column => roles[column]).MinBy(rank => rank.Key)!]);
            warnings.Add($"{layout.Describe(other)} was taken, because {layout.Describe(chosen)} {objection}. {Offer()}");
            return other;
        }

        return sound.Count > 0 || roles[chosen] == Role.Value ? throw Unclear($": {layout.Describe(chosen)} {objection}.") : Checked(chosen);
    }

    // "ACME.Close" is the close if "ACME" is also in another heading, and in that of every other price.
    private bool IsNamedForItsTicker(int column, List<int> candidates)
    {
        if (roles[column] != Role.QualifiedClose)
        {
            return false;
        }

        string[] name = Headings.Qualifiers(layout.Heading(column));
        bool Shares(int other) => !name.Except(Headings.Qualifiers(layout.Heading(other))).Any();
        return candidates.TrueForAll(Shares) && columns.Exists(other => other != column && Shares(other));
    }

    // "Close" beside "Close_1". Of two tickers, one that fails another test is still a ticker.
    private List<int> WithoutLaggards(List<int> equals)
    {
        var kept = equals.Count is > 1 and <= 10 ? equals.FindAll(column => !equals.Exists(other => evidence.Lags(column, other))) : equals;
        return kept.Count > 0 ? kept : equals;
    }

    // A heading that is only partly understood may be the wrong one, whether it was taken or passed over.
    private void WarnOfRival(int chosen, Role rank, List<int> among)
    {
        string heading = layout.Heading(chosen);
        bool couldBeTicker = rank == Role.Price && heading.Length <= 4 && heading.All(char.IsAsciiLetterUpper)
            && among.TrueForAll(column => column == chosen || roles[column] == Role.Unknown);
        bool isWeak = couldBeTicker || rank is Role.WordyPrice or Role.QualifiedClose or Role.Value;
        bool IsRival(int column) => roles[column] == Role.QualifiedClose ? rank >= Role.Price : isWeak && roles[column] is Role.Unknown or Role.Value;
        var rivals = among.Where(column => column != chosen && IsRival(column) && !HoldTheSame([chosen, column]));
        if (rivals.FirstOrDefault(column => evidence.MovesLikeAPrice(column) && evidence.Against(column) is null, -1) is >= 0 and var rival)
        {
            warnings.Add($"{layout.Describe(chosen)} was taken, but {layout.Describe(rival)} could also be the close. {Offer()}");
        }
    }

    private int Checked(int column)
    {
        if (evidence.Against(column) is { } objection)
        {
            warnings.Add($"The prices may be the wrong ones: {layout.Describe(column)} {objection}. {Offer()}");
        }

        return column;
    }

    // By its exact heading; or by one that differs only in case and punctuation; or by one that means the same, as 終値 means Close.
    private int? Asked(string asked)
    {
        var role = Headings.RoleOf(asked);
        bool isPlainWord = asked.All(c => Words.IsLetter(c) || c is ' ' or '.' or '_');
        bool hasEquals = isPlainWord && role is Role.Close or Role.AdjustedClose or Role.Open or Role.High or Role.Low;
        Predicate<int>[] matches =
        [
            column => layout.Heading(column) == asked,
            column => Headings.Same(asked, layout.Heading(column)),
            column => layout.Labels.Exists(row => Headings.Same(asked, row[column])),
            column => hasEquals && roles[column] == role,
            column => hasEquals && role == Role.Close && roles[column] == Role.WordyClose,
        ];
        if (matches.Select(columns.FindAll).FirstOrDefault(found => found.Count > 0) is not { } some)
        {
            return null;
        }

        // A label may stand over all the columns of a ticker.
        return some.DistinctBy(column => roles[column]).Count() > 1 ? Headed(some) ?? Only(some) : Only(some);
    }

    private int Only(List<int> equals)
    {
        if (equals.Count == 1 || HoldTheSame(equals))
        {
            return equals[0];
        }

        var tickers = layout.Labels.Where(row => row != layout.Header)
            .Select(row => equals.Select(column => row[column]).Distinct().ToList()).FirstOrDefault(names => names.Count > 1);
        throw tickers is not null ? Tickers.Several(layout.Sheet, tickers) : Unclear(": several could be it, perhaps for several tickers.");
    }

    // A heading may be repeated over the same values.
    private bool HoldTheSame(List<int> some) =>
        dated.TrueForAll(row => some.Where(column => column < row.Count).All(column => row[column] == row[some[0]]));

    private int? Unnamed()
    {
        var numeric = columns.FindAll(column => roles[column] is not (Role.NotAPrice or Role.Ticker or Role.Time)
            && sample.Exists(row => NumberText.IsNumber(row[column])) && !(column < layout.DateColumn && evidence.IsCounter(column)));
        if (numeric is [var only] && roles[only] is not (Role.Open or Role.High or Role.Low))
        {
            return Checked(only);
        }

        // With one column beside the dates, the fault lies in its rows, which are reported one by one.
        if (numeric.Count == 0 && columns is [var sole] && roles[sole] == Role.Unknown)
        {
            return sole;
        }

        for (int i = 0; layout.Header is null && i + 4 <= Math.Min(numeric.Count, 5); i++)
        {
            if (evidence.IsOpenHighLowClose(numeric[i..(i + 4)]))
            {
                warnings.Add(Invariant($"The file has no header. Columns {numeric[i] + 1} to {numeric[i + 3] + 1} behave as open, high, ")
                    + $"low and close, so the last was taken. If that is wrong, give a column's number to {Cure.Column}.");
                return numeric[i + 3];
            }
        }

        return null;
    }

    private HindcastException Unclear(string why) => layout.Sheet.Error($"has no clear column of prices{why} {Offer()}");

    private string Offer()
    {
        var names = layout.Header ?? sample[0];
        string choices = Words.List(columns.Select(column => Invariant($"{column + 1} {Words.Quote(names[column])}")));
        return columns.Count == 0 ? "It has nothing beside its dates." : $"Choose from {choices}, by heading or number, with {Cure.Column}.";
    }
}
