using System.Text.RegularExpressions;

namespace Hindcast.Cli.Tests;

public sealed class LayerTests
{
    [Fact]
    public void Each_folder_of_the_tool_uses_only_those_below_it()
    {
        string[] layers = ["Notebooks", "Kernels", "Running", "Snapshots", "Report", "Commands"];
        foreach (var (height, layer) in layers.Index())
        {
            var used = Directory.GetFiles(Checkout.PathOf("lib", "Hindcast.Cli", layer), "*.cs")
                .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"Hindcast\.Cli\.(\w+)"))
                .Select(name => name.Groups[1].Value);
            Assert.Empty(used.Intersect(layers[(height + 1)..]).Select(higher => $"{layer} uses {higher}"));
        }
    }
}
