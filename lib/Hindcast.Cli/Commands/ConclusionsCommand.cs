using System.CommandLine;
using System.Text.Json;
using Hindcast.Data;
using Hindcast.Papers;
using Hindcast.Papers.Conclusions;

namespace Hindcast.Cli.Commands;

/// <summary><c>hindcast conclusions</c>: the graded table of claims, without a kernel.</summary>
internal static class ConclusionsCommand
{
    private const int Width = 80;
    private const int ClaimWidth = 46;
    private const int AnswerWidth = 11;

    public static Command Create()
    {
        var recorded = new Option<bool>("--recorded") { Description = "Show the recorded conclusions at once, and compute nothing." };
        var record = new Option<DirectoryInfo>("--record")
        {
            Description = $"Write today's conclusions to {GradedClaims.RecordName} in a folder, such as data.",
            HelpName = "DIR",
        };
        var command = new Command("conclusions", "Grade each paper's claims: does it reproduce, is it robust, does it replicate?")
        {
            SharedOptions.Json, recorded, SharedOptions.Data, SharedOptions.Offline, record.AcceptExistingOnly(),
        };
        command.SetAction(parsed =>
        {
            var folder = parsed.GetValue(record);
            if (folder is not null && parsed.GetValue(recorded))
            {
                throw new HindcastException("--record needs the conclusions computed, so it cannot go with --recorded.");
            }

            var graded = parsed.GetValue(recorded) ? GradedClaims.Recorded("--recorded was given") : Compute(DataCommand.Open(parsed));
            Console.WriteLine(parsed.GetValue(SharedOptions.Json) ? Json(graded) : Text(graded));
            if (parsed.GetValue(SharedOptions.Json) && graded.Label is { } label)
            {
                Console.Error.WriteLine(label);
            }

            return folder is null ? ExitCode.Success : Record(graded, folder);
        });
        return command;
    }

    internal static string Json(GradedClaims graded)
    {
        static object Shown(Grade grade) => new { grade.Answer, grade.Evidence };
        var rows = graded.Conclusions.Select(each => new
        {
            each.Paper,
            each.Id,
            each.Claim,
            Reproduces = Shown(each.Reproduces),
            Robust = Shown(each.Robust),
            Replicates = Shown(each.Replicates),
        });
        return JsonSerializer.Serialize(rows, GradedClaims.Format);
    }

    internal static string Text(GradedClaims graded)
    {
        string[] label = graded.Label is null ? [] : [.. Paragraph.Wrap(graded.Label, Width), ""];
        var legend = Paragraph.Wrap($"{GradedClaims.Questions} {GradedClaims.Terms}", Width);
        var evidence = graded.Conclusions.SelectMany(EvidenceLines);
        return string.Join(Environment.NewLine, [.. label, .. TableLines(graded.Conclusions), .. legend, .. evidence]);
    }

    private static GradedClaims Compute(MarketData data)
    {
        using var progress = ProgressLine.Start();
        return GradedClaims.Compute(data);
    }

    private static int Record(GradedClaims graded, DirectoryInfo folder)
    {
        if (graded.WhyRecorded is { } why)
        {
            Console.Error.WriteLine($"Nothing is recorded, since {why}.");
            return ExitCode.Failure;
        }

        string path = Path.Combine(folder.FullName, GradedClaims.RecordName);
        Files.Write(path, graded.ToJson());
        Console.Error.WriteLine($"Recorded {path}.");
        return ExitCode.Success;
    }

    private static IEnumerable<string> TableLines(IEnumerable<Conclusion> conclusions)
    {
        static string Line(string claim, IEnumerable<string> cells) =>
            (claim.PadRight(ClaimWidth + 2) + string.Concat(cells.Select(cell => cell.PadRight(AnswerWidth)))).TrimEnd();

        foreach (var paper in conclusions.GroupBy(each => each.Paper))
        {
            yield return Line(paper.Key, Enum.GetNames<Question>().Select(name => name.ToLowerInvariant()));
            foreach (var conclusion in paper)
            {
                var answers = conclusion.Grades().Select(each => each.Grade.Answer.Word());
                foreach (var (index, line) in Paragraph.Wrap(conclusion.Claim, ClaimWidth - 2).Index())
                {
                    yield return index == 0 ? Line($"- {line}", answers) : $"  {line}";
                }
            }

            yield return "";
        }
    }

    private static IEnumerable<string> EvidenceLines(Conclusion conclusion) =>
    [
        "",
        $"{conclusion.Paper}: {conclusion.Id}",
        .. conclusion.Grades().SelectMany(each =>
            Paragraph.Wrap($"{each.Question}, {each.Grade.Answer.Word()}. {each.Grade.Evidence}", Width - 4)
                .Select((line, index) => (index == 0 ? "  " : "    ") + line)),
    ];
}
