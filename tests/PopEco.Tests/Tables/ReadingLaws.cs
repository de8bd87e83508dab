using System.Globalization;
using System.Text;
using CsCheck;
using PopEco.Tables;
using static PopEco.Tests.Tables.Reading;

namespace PopEco.Tests.Tables;

public sealed class ReadingLaws
{
    private static readonly Gen<string> Label = Gen.OneOf(
        "a", "#1", "north field", "x,y", "x;y", "5\" pot", "two\nlines", "第1区", "アブラムシ", "0011", "Pieris rapae");

    private static readonly Gen<(string Label, int Count, double Weight)[]> Records = Gen
        .Select(Label, Gen.Int[0, 100_000], Gen.Int[-999_999, 999_999].Select(hundredths => hundredths / 100.0))
        .Array[1, 20];

    private static readonly Gen<string> Scraps = Gen.OneOf(
        ",", ",", ";", "\t", " ", "\n", "\n", "\n", "\r\n", "\r", "\"", "1", "0", "23", "2024", ".", "-", "/", ":",
        "e", "NA", "a", "b", "total", "#", "#N/A", "区", "１", "ﾞ", "sep=", "2024-05-18", "Note: x", "\uFEFF");

    private static readonly Gen<ReadOptions> Options = Gen.Select(
        Gen.OneOf<char?>(null, null, null, ',', ' ', '\t', '\\'),
        Gen.OneOf<char?>(null, null, ',', '.'),
        Gen.OneOf<int?>(null, null, null, 0, 1, 2),
        Gen.Bool,
        (delimiter, mark, header, transpose) =>
            new ReadOptions { Delimiter = delimiter, DecimalMark = mark, HeaderRow = header, Transpose = transpose });

    [Fact]
    public void A_table_in_any_dialect_reads_back_equal() => Gen.Select(
        Records,
        Gen.OneOf(",", ";", "\t", "  "),
        Gen.OneOf("\n", "\r\n", "\r"),
        Gen.OneOf("utf-8", "utf-16", "utf-16BE", "shift_jis", "euc-jp"),
        Gen.OneOf(".", ","),
        Gen.Bool).Holds(
        sample =>
        {
            var (records, delimiter, lineEnd, encodingName, mark, hasTitle) = sample;
            var text = (hasTitle ? "Survey" + lineEnd + lineEnd : "") + Written(records, delimiter, lineEnd, mark);
            var encoding = Decoding.Named(encodingName);

            var table = Read([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);

            var plots = Enumerable.Range(0, table.RowCount).Select(table.Named("plot").Text);
            Assert.Equal(records.Select(record => record.Label), plots);
            Assert.Equal(records.Select(record => (double?)record.Count), table.Numbers("count"));
            Assert.Equal(records.Select(record => (double?)record.Weight), table.Numbers("weight"));
        },
        times: 500);

    [Fact]
    public void Any_number_reads_back_exactly() => Gen.OneOf(Gen.Double, Gen.Double[-1000, 1000])
        .Where(double.IsFinite)
        .Holds(
            number => Assert.Equal([number], Read(FormattableString.Invariant($"a,b\n{number},1")).Numbers("a")),
            times: 1000);

    [Fact]
    public void Splitting_in_chunks_agrees_with_Sylvan() => Gen
        .Select(Scraps.Where(scrap => scrap is not ("\"" or "\r" or "\uFEFF")).Array[1, 80], Gen.Int[1, 40])
        .Holds(
            sample =>
            {
                var text = Encoding.UTF8.GetBytes(string.Concat(sample.Item1) + "x");
                var (plain, general) = (DelimitedReader.GridFor(text, "t"), DelimitedReader.GridFor(text, "t"));

                PlainSplitter.Split(text, (byte)',', plain, chunkBytes: sample.Item2, default);
                QuotedSplitter.Split(new Quoting("t", ',').Tidy(text), (byte)',', general, default);

                Assert.Equal(Cells(general), Cells(plain));
            },
            times: 500);

    [Fact]
    public void Any_text_gives_a_table_or_a_clear_error() => Gen.Select(Scraps.Array[0, 40], Options)
        .Holds(
            sample => ReadEverything(Encoding.UTF8.GetBytes(string.Concat(sample.Item1)), sample.Item2),
            times: 5000);

    [Fact]
    public void A_damaged_file_gives_a_table_or_a_clear_error()
    {
        var files = Directory.GetFiles(Repository.TestData("saved")).Order().Select(File.ReadAllBytes).ToArray();
        Gen.Select(Gen.OneOf(files), Gen.Select(Gen.Int[0, 10_000], Gen.Byte).Array[1, 6]).Holds(
            sample =>
            {
                byte[] content = [.. sample.Item1, 10];
                Array.ForEach(sample.Item2, change => content[change.Item1 % content.Length] = change.Item2);
                ReadEverything(content, new ReadOptions());
            },
            times: 1000);
    }

    private static string Written((string, int, double)[] records, string delimiter, string lineEnd, string mark)
    {
        string[][] rows =
        [
            ["plot", "count", "weight"],
            .. records.Select(record => new[]
            {
                record.Item1,
                record.Item2.ToString(CultureInfo.InvariantCulture),
                record.Item3.ToString(CultureInfo.InvariantCulture).Replace(".", mark),
            }),
        ];
        return string.Concat(rows.Select(row => string.Join(delimiter, row.Select(Quoted)) + lineEnd));

        string Quoted(string cell) =>
            cell.IndexOfAny([delimiter[0], '"', '\n']) < 0 ? cell : $"\"{cell.Replace("\"", "\"\"")}\"";
    }

    private static IEnumerable<string> Cells(Grid grid) => Enumerable.Range(0, grid.RowCount).Select(row =>
        grid.IsBlank(row)
            ? ""
            : $"{grid.WrittenWidths[row]}: {string.Join(' ', grid.Filled(row))}: {grid.RowText(row)}");

    private static void ReadEverything(byte[] content, ReadOptions options)
    {
        Table? table = null;
        Allow(() => table = Read(content, options));
        foreach (var column in table?.Columns ?? [])
        {
            Allow(() => Assert.Equal(table?.RowCount, column.Labels.Codes.Length));
            for (var row = 0; row < table?.RowCount; row++)
            {
                Assert.InRange(column.Place(row).Row, 1, content.Length);
                Allow(() => Assert.True(double.IsFinite(column.Number(row) ?? 0)));
                Allow(() => column.Date(row));
            }
        }
    }

    private static void Allow(Action read)
    {
        try
        {
            read();
        }
        catch (TableException refusal)
        {
            Assert.StartsWith("t.csv", refusal.Message);
        }
    }
}
