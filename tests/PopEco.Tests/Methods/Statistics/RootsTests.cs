using PopEco.Methods.Statistics;

namespace PopEco.Tests.Methods.Statistics;

public class RootsTests
{
    [Fact]
    public void Finds_the_cube_root_of_two() =>
        Near.Equal(Math.Cbrt(2), Roots.Between(x => x * x * x - 2, 0, 9), 1e-14);

    [Fact]
    public void Copes_with_an_infinite_end() => Near.Equal(Math.E, Roots.Between(x => Math.Log(x) - 1, 0, 9), 1e-14);

    [Fact]
    public void Walks_to_the_first_root_in_either_direction()
    {
        Near.Equal(Math.PI / 2, Roots.FirstFrom(Math.Cos, 0, 0.1, 100), 1e-14);
        Near.Equal(-Math.PI / 2, Roots.FirstFrom(Math.Cos, 0, 0.1, -100), 1e-14);
    }

    [Fact]
    public void Gives_null_when_the_sign_never_changes() => Assert.Null(Roots.FirstFrom(Math.Exp, 0, 1, 50));
}
