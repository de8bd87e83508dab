using CsCheck;
using PopEco.Methods.Trial;

namespace PopEco.Tests.Methods.Trial;

public class ModelTermsTests
{
    private static readonly Gen<string> Scraps = AnyOf(
        "a", "b", "c d", "区画", "+", "*", ":", "[", "]", " ", "\u3000", "＋", "［", "(", "\0", "\n", "\ud83d", "-");

    [Theory]
    [InlineData("block + spacing * season", "block|spacing|season|spacing:season")]
    [InlineData("a*b*c", "a|b|c|a:b|a:c|b:c|a:b:c")]
    [InlineData("a:b * c", "c|a:b|a:b:c")]
    [InlineData("b:a + a + a:b + a:a", "a|b:a")]
    [InlineData("year + spacing + year:eggs + year:spacing:eggs", "year|spacing|year:eggs|year:spacing:eggs")]
    [InlineData(" plant spacing *sowing date ", "plant spacing|sowing date|plant spacing:sowing date")]
    [InlineData("ブロック＋株間\u3000＊\u3000季節", "ブロック|株間|季節|株間:季節")]
    [InlineData("[N+P] + mass [g] + [C:N [%]]", "N+P|mass [g]|C:N [%]")]
    public void Terms_expand_by_size_and_then_as_written(string text, string expected)
    {
        var model = ModelTerms.Parse(text);

        Assert.Equal(expected.Split('|'), model.Terms.Select(model.NameOf));
    }

    [Theory]
    [InlineData(" ")]
    [InlineData("a +")]
    [InlineData("* a")]
    [InlineData("a ** b")]
    [InlineData("a + [b")]
    [InlineData("[a] b")]
    [InlineData("[]")]
    [InlineData("a*b*c*d*e*f*g*h*i*j*k*l*m*n*o*p*q*r*s*t*u*v*w*x*y*z")]
    public void Malformed_terms_are_refused(string text) =>
        Assert.Throws<FormatException>(() => ModelTerms.Parse(text));

    [Fact]
    public void Any_text_is_refused_or_gives_distinct_terms_that_use_every_name()
    {
        var accepted = 0;
        Scraps.Array[0, 9].Select(scraps => string.Concat(scraps)).Holds(
            text =>
            {
                ModelTerms? model = null;
                var failure = Record.Exception(() => model = ModelTerms.Parse(text));
                Assert.True(failure is null or FormatException);
                if (model is not null)
                {
                    accepted++;
                    Assert.Distinct(model.Terms.Select(term => string.Join(',', term)));
                    Assert.Equal(model.Names.Count, model.Terms.SelectMany(term => term).Distinct().Count());
                    Assert.All(model.Names, name => Assert.Contains(name, text, StringComparison.Ordinal));
                }
            },
            times: 20_000);

        Assert.InRange(accepted, 2000, 18_000);
    }

    [Fact]
    public void Crossing_k_bracketed_headers_gives_every_subset_once() =>
        AnyOf("x", "株 間", "+", "*", ":", "＋", "[g]", "(").Array[1, 4].Array[1, 6].Holds(pieces =>
        {
            string[] headers = [.. pieces.Select(header => string.Concat(header)).Distinct()];

            var model = ModelTerms.Parse(string.Join(" * ", headers.Select(header => $"[{header}]")));

            Assert.Equal(headers, model.Names);
            Assert.Equal((1 << headers.Length) - 1, model.Terms.Count);
        });

    private static Gen<string> AnyOf(params string[] texts) => Gen.Int[0, texts.Length - 1].Select(i => texts[i]);
}
