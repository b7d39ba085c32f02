using Hindcast.Cli.Kernels;
using Hindcast.Papers;
using Hindcast.Papers.Conclusions;
using Hindcast.Papers.Robustness;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>The graded claims in the report: the table and its evidence on the index, and each paper's own on its page.</summary>
internal sealed class ConclusionSections
{
    private static readonly string Key = Legend($"{GradedClaims.Questions} Each answer links to its evidence.");

    private readonly IReadOnlyList<NotebookPage> pages;
    private readonly IReadOnlyList<ShownLedger> ledgers;
    private readonly CodePages code;
    private readonly GradedClaims graded;

    /// <summary>Takes the checks that the notebooks made. If any is missing, the record stands in.</summary>
    public ConclusionSections(IReadOnlyList<NotebookPage> pages, IReadOnlyList<ShownLedger> ledgers, CodePages code)
    {
        this.pages = pages;
        this.ledgers = ledgers;
        this.code = code;
        var contributions =
            from page in pages
            where page.Run.IsAtPapersSettings && page.Run.Ending == Ending.Succeeded
            from key in Contribution.Keys
            select page.Run.Result<Contribution>(key);
        graded = GradedClaims.Of(contributions.OfType<Contribution>());
    }

    /// <summary>None for a report on a user's own notebooks or prices alone, of which the papers' claims say nothing.</summary>
    public IEnumerable<Section> OnIndex()
    {
        if (ledgers.Count == 0 && !pages.Any(page => Contribution.Keys.Any(key => page.Run.Result<Contribution>(key) is not null)))
        {
            return [];
        }

        string figure = MarketGains.Draw(graded.Markets, new()).ToHtml();
        return
        [
            new("conclusions", "Which claims hold?", Label() + Key + Table(graded.Conclusions, byPaper: true) + figure),
            new("evidence", "The evidence", Legend(GradedClaims.Terms) + string.Concat(graded.Conclusions.GroupBy(each => each.Paper).Select(Evidence))),
        ];
    }

    /// <summary>A changed run gives no verdict, so its page has none of these.</summary>
    public IReadOnlyList<Section> OnPage(NotebookPage page)
    {
        string[] papers = [.. page.Run.Ledgers.Select(ledger => ledger.Paper.Key)];
        Conclusion[] own = [.. graded.Conclusions.Where(each => papers.Contains(each.Paper))];
        if (own.Length == 0 || !page.Run.IsAtPapersSettings)
        {
            return [];
        }

        return [new("claims", "The claims, and whether they hold", Label() + Key + Table(own, byPaper: papers.Length > 1))];
    }

    private static string IdOf(Conclusion conclusion, Question question) => $"{conclusion.Id}-{question.ToString().ToLowerInvariant()}";

    private static string Legend(string text) => $"<p class=\"aside text\">{Escape(text)}</p>";

    private static string Badge(Answer answer) => $"<span class=\"badge answer-{answer.Word()}\">{answer.Word()}</span>";

    private string Table(IEnumerable<Conclusion> conclusions, bool byPaper)
    {
        static string Cell(Conclusion conclusion, Question question, Grade grade) =>
            $"<td data-name=\"{question}\"><a href=\"{ReportFolder.IndexName}#{IdOf(conclusion, question)}\">{Badge(grade.Answer)}</a></td>";
        static string Row(Conclusion each) =>
            $"<tr><th scope=\"row\">{Escape(each.Claim)}</th>{string.Concat(each.Grades().Select(one => Cell(each, one.Question, one.Grade)))}</tr>";
        string Group(IGrouping<string, Conclusion> paper)
        {
            string head = byPaper ? $"<tr class=\"paper\"><th colspan=\"4\">{Heading(Studies.Find(paper.Key))}</th></tr>" : "";
            return $"<tbody>{head}{string.Concat(paper.Select(Row))}</tbody>";
        }

        string heads = string.Concat(Enum.GetNames<Question>().Select(name => $"<th scope=\"col\">{name}</th>"));
        string body = string.Concat(conclusions.GroupBy(each => each.Paper).Select(Group));
        return $"<table class=\"graded\"><thead><tr><th scope=\"col\">Claim</th>{heads}</tr></thead>{body}</table>";
    }

    private string Heading(Paper paper) =>
        ledgers.FirstOrDefault(shown => shown.Key == paper.Key) is { } shown ? Link(shown.Page.Name, paper.Citation) : Escape(paper.Citation);

    private string Label() => graded.Label is { } label ? $"<p class=\"recorded\" role=\"note\">{Escape(label)}</p>" : "";

    private string Evidence(IGrouping<string, Conclusion> conclusions)
    {
        var paper = Studies.Find(conclusions.Key);
        string Paragraph(Conclusion conclusion, Question question, Grade grade)
        {
            string links = string.Join(" · ", grade.Sources.SelectMany(source => LinksTo(paper, source)).Distinct());
            return $"<p id=\"{IdOf(conclusion, question)}\"><b>{question}</b> {Badge(grade.Answer)} {Escape(grade.Evidence)} "
                + $"<span class=\"aside\">{links}</span></p>";
        }

        string Card(Conclusion each) =>
            $"<div class=\"card evidence\"><h4>{Escape(each.Claim)}</h4>"
            + $"{string.Concat(each.Grades().Select(one => Paragraph(each, one.Question, one.Grade)))}</div>";
        return $"<h3>{Heading(paper)}</h3>{string.Concat(conclusions.Select(Card))}";
    }

    // Only pages that show the numbers of the evidence are linked to.
    private IEnumerable<string> LinksTo(Paper paper, Source source)
    {
        if (source.Notebook is null)
        {
            if (ledgers.FirstOrDefault(shown => shown.Key == paper.Key) is { Page.Run.IsAtPapersSettings: true } shown)
            {
                bool isText = source.Place == "Text";
                yield return Anchor(shown.Page.AddressOf(paper, source.Place), isText ? "the paper's notebook" : $"{source.Place} in the notebook");
                yield return Anchor(LedgerTable.Address(paper.Key, source.Place), isText ? "its claims in the ledger" : $"{source.Place} in the ledger");
            }

            yield break;
        }

        if (pages.FirstOrDefault(page => page.Run.Notebook.Name.StartsWith($"{source.Notebook}-", StringComparison.Ordinal)) is { Run.IsAtPapersSettings: true } page)
        {
            yield return Anchor(page.AddressOf(source.Place), $"{source.Label} in notebook {source.Notebook}");
        }

        if (source.Code is not null && code.AddressOf(source.Code) is { } address)
        {
            yield return Anchor(address, $"{source.Code}.cs");
        }
    }
}
