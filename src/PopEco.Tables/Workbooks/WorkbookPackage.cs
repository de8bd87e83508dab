using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace PopEco.Tables;

/// <summary>Looks inside an xlsx file for what ExcelDataReader does not tell: its size, and its error cells.</summary>
internal sealed class WorkbookPackage(byte[] content, string name) : IDisposable
{
    private readonly ZipArchive archive = new(new MemoryStream(content));

    public void Dispose() => archive.Dispose();

    public void CheckKindAndSize()
    {
        if (Part("xl/workbook.xml") is null)
        {
            throw FileFormat.Unsupported(name, Part("content.xml") is not null ? "an OpenDocument (.ods) file"
                : Part("xl/workbook.bin") is not null ? "a binary (.xlsb) workbook"
                : "a zip archive or a document other than a workbook");
        }

        if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedBytes)
        {
            throw Limits.PassedBytes(name, Limits.UnpackedBytes, "of data when unpacked");
        }

        // All but the sheets is held in memory at once.
        var held = archive.Entries.Where(entry => entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
            && entry.FullName.Count(character => character == '/') < 2);
        if (held.Sum(entry => (double)entry.Length) > Limits.SharedTextBytes)
        {
            throw Limits.PassedBytes(name, Limits.SharedTextBytes, "of texts and styles when unpacked");
        }
    }

    /// <summary>Writes a sheet's errors and uncomputed formulas over the empty cells they arrive as.</summary>
    public void RestoreErrors(string sheetName, Grid grid, CancellationToken cancellationToken)
    {
        using var stream = SheetPart(sheetName).Open();
        using var xml = XmlReader.Create(stream);
        int row = -1, column = -1;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                cancellationToken.ThrowIfCancellationRequested();
                row = xml.GetAttribute("r") is { } number
                    ? int.Parse(number, CultureInfo.InvariantCulture) - 1
                    : row + 1;
                column = -1;
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
                if (ErrorIn(xml) is { } error)
                {
                    grid.Set(row, column, grid.Texts.Store(error));
                    grid.RowCount = Math.Max(grid.RowCount, row + 1);
                }
            }
        }
    }

    private static int ColumnOf(string reference) =>
        reference.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => 26 * sum + letter - 'A' + 1) - 1;

    private static string? ErrorIn(XmlReader xml)
    {
        var (type, depth) = (xml.GetAttribute("t"), xml.Depth);
        bool hasFormula = false, hasValue = false;
        var (element, error) = ("", "");
        for (var isOpen = !xml.IsEmptyElement; isOpen && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
                hasFormula |= element == "f";

                // A formula may well give an empty text.
                hasValue |= element == "is" || (element == "v" && type == "str");
            }
            else if (xml.NodeType == XmlNodeType.Text && element == "v")
            {
                hasValue = true;
                error = type == "e" ? xml.Value : "";
            }
        }

        return type == "e" ? (Meaning.Of(error).Kind == CellKind.Error ? error : "#ERROR!")
            : hasFormula && !hasValue ? Meaning.UncomputedFormula
            : null;
    }

    private ZipArchiveEntry SheetPart(string sheetName)
    {
        var id = Elements("xl/workbook.xml", "sheet")
            .First(sheet => sheet.Attribute("name")?.Value == sheetName)
            .Attributes().First(attribute => attribute.Name.LocalName == "id").Value;
        var target = Elements("xl/_rels/workbook.xml.rels", "Relationship")
            .First(relation => relation.Attribute("Id")?.Value == id)
            .Attribute("Target")?.Value ?? "";
        return RequiredPart(target.StartsWith('/') ? target[1..] : $"xl/{target}");
    }

    private IEnumerable<XElement> Elements(string path, string localName)
    {
        using var stream = RequiredPart(path).Open();
        using var xml = XmlReader.Create(stream);
        return XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == localName);
    }

    private ZipArchiveEntry RequiredPart(string path) => Part(path) ?? throw new InvalidDataException($"No {path}.");

    private ZipArchiveEntry? Part(string path) => archive.Entries.FirstOrDefault(
        entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));
}
