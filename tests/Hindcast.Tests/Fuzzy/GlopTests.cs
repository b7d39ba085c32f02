using Hindcast.Fuzzy;

namespace Hindcast.Tests.Fuzzy;

public class GlopTests
{
    [Theory]
    [InlineData("win-x64", "Visual C++")]
    [InlineData("win-arm64", "x64 .NET SDK")]
    [InlineData("linux-musl-x64", "not Alpine")]
    [InlineData("osx-arm64", "install Hindcast again")]
    public void A_missing_solver_has_a_cure_that_suits_the_platform(string platform, string cure) => Assert.Contains(cure, Glop.WhyMissing(platform));
}
