using Hindcast.Display;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>The papers' explanatory figures, drawn from their captions and the text around them.</summary>
public static class NetworkDiagrams
{
    /// <summary>What goes into AR and into the network; with error nodes, also what goes into ARCH and into the second stage.</summary>
    public static Diagram Methods(string title, bool withErrorNodes)
    {
        (string Input, string Model, string Output)[] rows =
        [
            ("Past returns", "AR:\na weighted sum", "r(t), with\nnormal noise"),
            .. withErrorNodes ? new[] { ("Past returns\nand errors", "ARCH: errors set\nthe variance", "r(t), with noise\nof changing size") } : [],
            ("States of\npast returns", "Network:\ncounted probabilities", "Most probable\nstate of r(t)"),
            .. withErrorNodes ? new[] { ("States of past\nreturns and errors", "Network with\nerror nodes", "Most probable\nstate of r(t)") } : [],
        ];
        return rows.Index().Aggregate(new Diagram(title) { Height = 30 + 70 * rows.Length }, (diagram, row) => diagram
            .Box(row.Item.Input, 0, row.Index).Box(row.Item.Model, 1, row.Index, Tone.Plain).Box(row.Item.Output, 2, row.Index, Tone.Bad)
            .Arrow(row.Item.Input, row.Item.Model).Arrow(row.Item.Model, row.Item.Output));
    }

    /// <summary>The one-pass K2 search for one node's parents.</summary>
    public static Diagram K2(string title)
    {
        const string Start = "Start with\nno parents";
        const string Add = "Add the next\ncandidate";
        const string Test = "Does the K2\nmetric rise?";
        const string Keep = "Yes: keep it";
        const string Drop = "No: drop it";
        const string More = "Any candidate\nleft?";
        const string Done = "No: these are\nthe parents";
        return new Diagram(title) { Height = 340, Caption = "While a candidate is left, the search goes back up to add it." }
            .Box(Start, 0, 0, Tone.Plain).Box(Add, 1, 0).Box(Test, 2.5, 0)
            .Box(Keep, 2, 1, Tone.Good).Box(Drop, 2.5, 2, Tone.Bad)
            .Box(More, 1, 2).Box(Done, 0, 2, Tone.Plain)
            .Arrow(Start, Add).Arrow(Add, Test).Arrow(Test, Keep).Arrow(Test, Drop)
            .Arrow(Keep, More).Arrow(Drop, More).Arrow(More, Add).Arrow(More, Done);
    }

    /// <summary>The order of the nodes in time: a node's parents must come before it.</summary>
    public static Diagram TotalOrder(string title, bool withErrorNodes)
    {
        static Tone ToneOf(string node) => node switch { "…" => Tone.Muted, "r(t)" => Tone.Bad, ['u', ..] => Tone.Good, _ => Tone.Fair };
        string[] nodes = withErrorNodes
            ? ["…", "r(t−2)", "u(t−2)", "r(t−1)", "u(t−1)", "r(t)"]
            : ["…", "r(t−4)", "r(t−3)", "r(t−2)", "r(t−1)", "r(t)"];
        var diagram = new Diagram(title) { Height = 90, Caption = "An arrow here means \"comes before\". Any node may be a parent of a later one." };
        diagram = nodes.Index().Aggregate(diagram, (drawn, node) => drawn.Box(node.Item, node.Index, 0, ToneOf(node.Item)));
        return nodes.Zip(nodes.Skip(1)).Aggregate(diagram, (drawn, pair) => drawn.Arrow(pair.First, pair.Second));
    }
}
