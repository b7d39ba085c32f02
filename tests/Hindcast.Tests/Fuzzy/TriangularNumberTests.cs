using CsCheck;
using Hindcast.Fuzzy;

namespace Hindcast.Tests.Fuzzy;

public class TriangularNumberTests
{
    // Eighths add and multiply without rounding, so the laws hold exactly.
    private static readonly Gen<double> Real = Gen.Int[-40, 40].Select(n => n / 8.0);
    private static readonly Gen<double> Share = Gen.Int[0, 8].Select(n => n / 8.0);
    private static readonly Gen<TriangularNumber> Number = Gen.Select(Real, Real, Real, (a, b, c) => new TriangularNumber(a, b, c).Sorted());

    [Fact]
    public void Sums_and_products_commute_and_associate() =>
        ForAll((a, b, c, _) => a + b == b + a && a * b == b * a && a + b + c == a + (b + c) && a * b * c == a * (b * c));

    [Fact]
    public void A_product_distributes_only_as_an_inclusion() => ForAll((a, b, c, _) => (a * b + a * c).Includes(a * (b + c)));

    [Fact]
    public void Subtraction_by_components_undoes_a_sum() => ForAll((a, b, _, _) => (a + b).MinusByComponents(b) == a && a.MinusByComponents(b) + b == a);

    [Fact]
    public void Subtraction_by_components_can_leave_the_ends_out_of_order()
    {
        var difference = new TriangularNumber(1, 2, 3).MinusByComponents(new(0, 3, 4));
        Assert.False(difference.IsOrdered);
        Assert.Equal(new(-1, -1, 1), difference.Sorted());
    }

    [Fact]
    public void Interval_subtraction_adds_the_widths_and_includes_the_other_kind() =>
        ForAll((a, b, _, _) => (a - b).Width == a.Width + b.Width && a - b == a + -1 * b && (a - b).Includes(a.MinusByComponents(b).Sorted()));

    [Fact]
    public void A_multiple_is_a_product_with_a_crisp_number() => ForAll((a, b, _, _) => b.Centre * a == TriangularNumber.Crisp(b.Centre) * a);

    [Fact]
    public void Results_are_ordered_and_hold_every_possible_value() => ForAll((a, b, _, share) =>
    {
        var (x, y) = (a.Lower + share * a.Width, b.Upper - share * b.Width);
        static bool Holds(TriangularNumber result, double value) => result.IsOrdered && result.Includes(TriangularNumber.Crisp(value));
        return Holds(a + b, x + y) && Holds(a - b, x - y) && Holds(a * b, x * y) && (b.Lower * b.Upper <= 0 || Holds(a / b, x / y));
    });

    [Fact]
    public void Cuts_nest_and_arithmetic_keeps_inclusion() => ForAll((a, b, _, level) =>
        a.AlphaCut(0) == a && a.AlphaCut(1) == TriangularNumber.Crisp(a.Centre) && a.AlphaCut(level).Width == (1 - level) * a.Width
        && a.AlphaCut(level / 2).Includes(a.AlphaCut(level)) && (a * b).Includes(a.AlphaCut(level) * b) && (b - a).Includes(b - a.AlphaCut(level)));

    [Fact]
    public void Products_and_quotients_reach_their_extremes()
    {
        Assert.Equal(new(-12, -3, 8), new TriangularNumber(-2, 1, 3) * new TriangularNumber(-4, -3, 1));
        Assert.Equal(new(-1, 0.25, 1.5), new TriangularNumber(-2, 1, 3) / new TriangularNumber(2, 4, 8));
    }

    [Fact]
    public void Bad_input_is_named()
    {
        var a = new TriangularNumber(0, 0.5, 2);
        Assert.Contains("(0, 0.5, 2), which reaches zero", Assert.Throws<HindcastException>(() => a / a).Message);
        Assert.Contains("level", Assert.Throws<HindcastException>(() => a.AlphaCut(1.5)).Message);
    }

    private static void ForAll(Func<TriangularNumber, TriangularNumber, TriangularNumber, double, bool> law) =>
        Gen.Select(Number, Number, Number, Share).ForAll(drawn => Assert.True(law(drawn.Item1, drawn.Item2, drawn.Item3, drawn.Item4)), 500);
}
