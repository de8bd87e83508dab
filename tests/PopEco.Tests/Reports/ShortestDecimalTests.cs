using System.Globalization;
using System.Text;
using PopEco.Reports.Writers;

namespace PopEco.Tests.Reports;

public class ShortestDecimalTests
{
    [Fact]
    public void Numbers_are_written_exactly_as_dotnet_writes_them()
    {
        var random = new Random(3);
        var edges = Enumerable.Range(-12, 45).SelectMany(power => new[] { Math.Pow(2, power), Math.Pow(10, power) })
            .SelectMany(edge => new[] { Math.BitDecrement(edge), edge, Math.BitIncrement(edge), -edge, 0 });
        var anySize = Enumerable.Range(0, 100_000).Select(_ => Math.Pow(10, 14 * random.NextDouble() - 4));
        var fewDigits = Enumerable.Range(0, 50_000).Select(_ => random.Next(100_000) / Math.Pow(10, random.Next(8)));
        var fewBits = Enumerable.Range(0, 50_000).Select(_ => Math.ScaleB(random.Next(), -random.Next(40)));
        var text = new byte[32];

        foreach (var number in edges.Concat(anySize).Concat(fewDigits).Concat(fewBits))
        {
            var length = ShortestDecimal.Write(number, text, NumberFormatInfo.InvariantInfo);
            var written = Encoding.ASCII.GetString(text, 0, length);
            Assert.Equal(number.ToString(CultureInfo.InvariantCulture), written);
        }
    }
}
