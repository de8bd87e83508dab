using System.Text.Encodings.Web;
using System.Text.Json;

namespace PopEco.Reports.Writers;

/// <summary>Writes the report for programs, with every digit and null for what is undefined.</summary>
internal static class JsonWriter
{
    private const int Schema = 1;
    private const int FlushAfterBytes = 1 << 16;

    public static void Write(Report report, Stream stream)
    {
        var options = new JsonWriterOptions
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, // Keeps Japanese readable; this is no HTML.
        };
        using (var json = new Utf8JsonWriter(stream, options))
        {
            json.WriteStartObject();
            json.WriteNumber("schema", Schema);
            json.WriteString("analysis", report.Analysis);
            json.WriteNumber("level", report.Level);
            json.List("results", report.Results, result => json.WriteResult(result, report.GroupColumns));
            json.List("references", report.References, json.WriteStringValue);
            json.WriteProvenance(report.Provenance);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static void WriteResult(this Utf8JsonWriter json, Result result, IReadOnlyList<string> groupColumns)
    {
        json.WriteStartObject();
        json.Members("group", groupColumns.Zip(result.Group), pair => json.WriteString(pair.First, pair.Second));
        json.WriteString("answer", result.Answer.Length > 0 ? result.Answer : null);
        json.Members("findings", result.Findings, finding => json.WriteString(finding.Key, finding.Value));
        json.Members("estimates", result.Estimates, json.WriteEstimate);
        json.Members("tests", result.Tests, json.WriteTest);
        json.Members("tables", result.Tables, json.WriteTable);
        json.List("warnings", result.Warnings, warning =>
        {
            json.WriteStartObject();
            json.WriteString("code", warning.Code);
            json.WriteString("message", warning.Message);
            json.WriteEndObject();
        });
        json.List("notes", result.Notes, json.WriteStringValue);
        json.WriteString("methods", result.Methods.Length > 0 ? result.Methods : null);
        json.WriteEndObject();
    }

    private static void WriteEstimate(this Utf8JsonWriter json, ReportedEstimate estimate)
    {
        json.WriteStartObject(estimate.Key);
        json.WriteCell("value", estimate.Value);
        if (!estimate.IsBare)
        {
            json.WriteCell("se", estimate.StandardError);
            json.WriteCell("lower", estimate.Lower);
            json.WriteCell("upper", estimate.Upper);
        }

        json.WriteEndObject();
    }

    private static void WriteTest(this Utf8JsonWriter json, ReportedTest test)
    {
        json.WriteStartObject(test.Key);
        json.WriteCell("statistic", test.Statistic);
        var isUndefined = test.P is null;
        if (test.Df is not null || isUndefined)
        {
            json.WriteCell("df", test.Df);
        }

        if (test.Df2 is not null || isUndefined)
        {
            json.WriteCell("df2", test.Df2);
        }

        json.WriteCell("p", test.P);
        json.WriteEndObject();
    }

    private static void WriteTable(this Utf8JsonWriter json, ReportTable table) =>
        json.List(table.Key, Enumerable.Range(0, table.RowCount), row =>
        {
            json.WriteStartObject();
            foreach (var column in table.Columns)
            {
                json.WriteCell(column.Key, column.Cell(row));
            }

            json.WriteEndObject();
            if (json.BytesPending > FlushAfterBytes)
            {
                json.Flush();
            }
        });

    private static void WriteProvenance(this Utf8JsonWriter json, Provenance provenance)
    {
        json.WriteStartObject("provenance");
        json.WriteString("version", provenance.Version);
        json.WriteString("command", provenance.Command);
        json.WriteCell("seed", (double?)provenance.Seed);
        json.List("inputs", provenance.Inputs, input =>
        {
            json.WriteStartObject();
            json.WriteString("name", input.Name);
            json.WriteString("sha256", input.Sha256);
            json.WriteNumber("rows", input.Rows);
            json.WriteString("layout", input.Layout);
            json.Members("columns", input.Roles, role =>
                json.List(role.Role.Replace('-', '_'), role.Headers, json.WriteStringValue));
            json.WriteEndObject();
        });
        json.WriteEndObject();
    }

    private static void WriteCell(this Utf8JsonWriter json, string key, CellValue cell)
    {
        if (cell.Number is { } number)
        {
            json.WriteNumber(key, number);
        }
        else if (cell.Flag is { } flag)
        {
            json.WriteBoolean(key, flag);
        }
        else
        {
            json.WriteString(key, cell.Text);
        }
    }

    private static void Members<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartObject(key);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndObject();
    }

    private static void List<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
