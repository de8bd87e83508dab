using System.Globalization;
using System.Text;
using PopEco.Tables;
using static PopEco.Tests.Tables.Reading;

namespace PopEco.Tests.Tables;

public sealed class ValueTests
{
    private static Column ColumnOf(params string[] cells) =>
        Read("x\tid\n" + string.Concat(cells.Select(cell => $"{cell}\ta\n"))).Named("x");

    [Theory]
    [InlineData("１２．５", 12.5)]
    [InlineData("−3", -3)]
    [InlineData("+.5", 0.5)]
    [InlineData("1,5", 1.5)]
    [InlineData("0,125", 0.125)]
    [InlineData("1.234", 1.234)]
    [InlineData("1,234,567", 1234567)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1\u00A0234,5", 1234.5)]
    [InlineData("1'234.5", 1234.5)]
    [InlineData("2,1E-08", 2.1e-8)]
    [InlineData("0011", 11)]
    [InlineData("0.30000000000000004", 0.30000000000000004)]
    [InlineData("123456789012345678901", 123456789012345678901.0)]
    public void Numbers_are_read_as_written_and_keep_their_text(string text, double expected)
    {
        Assert.Equal(expected, ColumnOf(text).Number(0));
        Assert.Equal(text, ColumnOf(text).Text(0));
    }

    [Theory]
    [InlineData("12?")]
    [InlineData("1e999")]
    [InlineData("Infinity")]
    [InlineData("10³")]
    [InlineData("1,23,4")]
    [InlineData("1 2")]
    [InlineData("5%")]
    [InlineData("10以上")]
    [InlineData("2024-05-18")]
    public void Other_text_is_no_number(string text)
    {
        var column = ColumnOf("1", "2", text);

        Assert.Equal(ColumnKind.Number, column.Kind);
        Assert.Contains($"row 4, column \"x\": \"{text}\" is not a number", Refusal(() => column.Number(2)));
    }

    [Fact]
    public void The_decimal_mark_is_chosen_once_for_the_file()
    {
        Assert.Equal([1234], Read("a;b\n1.234;0,5\n").Numbers("a"));
        Assert.Equal([1.234], Read("a;b\n1,234;0,5\n").Numbers("a"));
        Assert.Equal([1234], Read("a\tb\n1,234\t0.5\n").Numbers("a"));
        Assert.Contains("--decimal", Refusal(() => Read("a;b\n1.234;5\n").Numbers("a")));
        Assert.Contains("decimal comma", Refusal(() => ColumnOf("1.5", "2.5", "3,5").Number(2)));
        Assert.Contains("may be", Refusal(() => Read("a;b;c\n1,234;0.5;0,5\n").Numbers("a")));
    }

    [Theory]
    [InlineData("2024-05-18", "2024-05-18 00:00")]
    [InlineData("2024/5/18 6:05", "2024-05-18 06:05")]
    [InlineData("2024-05-18T14:30:00Z", "2024-05-18 14:30")]
    [InlineData("２０２４年５月１８日", "2024-05-18 00:00")]
    [InlineData("01.05.2024", "2024-05-01 00:00")]
    [InlineData("18/05/2024", "2024-05-18 00:00")]
    [InlineData("5/18/2024 2:30 PM", "2024-05-18 14:30")]
    [InlineData("18 May 2024", "2024-05-18 00:00")]
    [InlineData("May 18, 2024", "2024-05-18 00:00")]
    public void Dates_are_read_in_each_spelling(string text, string expected) =>
        Assert.Equal(DateTime.Parse(expected, CultureInfo.InvariantCulture), ColumnOf(text).Date(0));

    [Fact]
    public void The_order_of_day_and_month_must_show_in_the_column()
    {
        Assert.Equal(new DateTime(2024, 2, 1), ColumnOf("1/2/2024", "13/2/2024").Date(0));
        Assert.Equal(new DateTime(2024, 1, 2), ColumnOf("1/2/2024", "1/13/2024").Date(0));
        Assert.Equal(ColumnKind.Date, ColumnOf("1/2/2024").Kind);
        Assert.Contains("day or the month", Refusal(() => ColumnOf("1/2/2024", "3/2/2024").Date(0)));
        Assert.Contains("four digits", Refusal(() => ColumnOf("18/05/24").Date(0)));
        Assert.Contains("not a date", Refusal(() => ColumnOf("2023-02-29").Date(0)));
    }

    [Fact]
    public void Marks_are_missing_among_numbers_but_labels_among_words()
    {
        var numbers = ColumnOf("1", "NA", "N/A", "NaN", "-", "—", ".", "欠測", "－", "");

        Assert.All(Enumerable.Range(1, 9), row => Assert.Null(numbers.Number(row)));
        Assert.Equal([0, .. Enumerable.Repeat(LabelCodes.Missing, 9)], numbers.Labels.Codes);
        Assert.Equal([0, 1, 2, LabelCodes.Missing], ColumnOf("EU", "NA", "-", "").Labels.Codes);
    }

    [Fact]
    public void Labels_fold_width_and_spaces_but_not_case()
    {
        var labels = ColumnOf("ｱﾌﾞﾗﾑｼ", "アブラムシ", "Ａ１", " A1\u3000", "a1", "pré", "pre\u0301").Labels;

        Assert.Equal([0, 0, 1, 1, 2, 3, 3], labels.Codes);
        Assert.Equal(["ｱﾌﾞﾗﾑｼ", "Ａ１", "a1", "pré"], labels.Labels);
        Assert.Equal("similar-labels", labels.Warning?.Code);
        Assert.Contains("\"Ａ１\" and \"a1\"", labels.Warning?.Message);
    }

    [Fact]
    public void An_error_is_no_label() => Assert.Contains("row 3", Refusal(() => ColumnOf("a", "#N/A").Labels));

    [Theory]
    [InlineData("shift_jis", "Shift_JIS", "ｱﾌﾞﾗﾑｼ")]
    [InlineData("shift_jis", "Shift_JIS", "区")]
    [InlineData("shift_jis", "Shift_JIS", "モンシロチョウ")]
    [InlineData("euc-jp", "EUC-JP", "株")]
    [InlineData("euc-jp", "EUC-JP", "あぶらむし")]
    [InlineData("windows-1252", "windows-1252", "Käfer")]
    [InlineData("windows-1252", "windows-1252", "Größe")]
    [InlineData("windows-1252", "windows-1252", "°C")]
    [InlineData("windows-1252", "windows-1252", "l’espèce")]
    [InlineData("utf-16", "UTF-16", "区")]
    [InlineData("utf-16BE", "UTF-16BE", "区")]
    public void One_word_is_enough_to_tell_the_encoding(string encoding, string reported, string word)
    {
        var table = Read(Decoding.Named(encoding).GetBytes($"{word},n\na,1\n"));

        Assert.Equal((word, reported, ""), (table.Columns[0].Header, table.Layout.Encoding, table.Codes()));
    }

    [Fact]
    public void Another_encoding_is_doubted_until_it_is_named()
    {
        var content = Decoding.Named("cp1251").GetBytes("участок,n\nлуг,1\n");

        Assert.Equal("encoding-guessed", Read(content).Codes());
        Assert.Equal("участок|n / луг|1", Read(content, new() { Encoding = "windows-1251" }).Shown());
        Assert.Contains("not valid utf-8", Refusal(() => Read(content, new() { Encoding = "utf-8" })));
        Assert.Contains("is not known", Refusal(() => Read(content, new() { Encoding = "runes" })));
    }

    [Fact]
    public void A_stray_byte_in_UTF8_is_placed() =>
        Assert.Contains("row 3", Refusal(() => Read([.. Encoding.UTF8.GetBytes("調査区画,幼虫数\na,1\n"), 0xE9])));
}
