using System.IO.Compression;

namespace PopEco.Tests.Tables;

/// <summary>Writes xlsx files part by part, since a library will not write the faults that tests need.</summary>
internal static class Workbook
{
    public const int ZerosStyle = 1;
    public const int DateStyle = 2;

    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static string Text(string text) => $"<c t='inlineStr'><is><t>{text}</t></is></c>";

    public static string Number(string number, int style = 0) => $"<c s='{style}'><v>{number}</v></c>";

    public static string Rows(params string[] rows) => "<sheetData>" + string.Concat(rows.Select(Row)) + "</sheetData>";

    public static byte[] Of(string sheet) => Of(("Data", "visible", sheet));

    public static byte[] Of(params (string Name, string State, string Xml)[] sheets)
    {
        var list = sheets.Select((sheet, i) =>
            $"<sheet name='{sheet.Name}' state='{sheet.State}' sheetId='{i + 1}' r:id='s{i}'/>");
        var links = sheets.Select((_, i) =>
            $"<Relationship Id='s{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i + 1}.xml'/>");
        return Zip(
        [
            ("xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{Relations}'><sheets>{string.Concat(list)}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + $"{string.Concat(links)}</Relationships>"),
            ("xl/styles.xml",
                $"<styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts><cellXfs>"
                + "<xf numFmtId='0'/><xf numFmtId='164' applyNumberFormat='1'/>"
                + "<xf numFmtId='14' applyNumberFormat='1'/></cellXfs></styleSheet>"),
            .. sheets.Select((sheet, i) =>
                ($"xl/worksheets/sheet{i + 1}.xml", $"<worksheet {Main}>{sheet.Xml}</worksheet>")),
        ]);
    }

    public static byte[] Zip(params (string Path, string Content)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, content) in parts)
            {
                using var writer = new StreamWriter(archive.CreateEntry(path).Open());
                writer.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private static string Row(string cells, int index)
    {
        var placed = cells.Split("<c").Skip(1).Select((cell, at) => $"<c r='{(char)('A' + at)}{index + 1}'{cell}");
        return $"<row r='{index + 1}'>{string.Concat(placed)}</row>";
    }
}
