using System.Net;
using System.Text;
using PopEco.Reports.Figures;
using PopEco.Reports.Layout;

namespace PopEco.Reports.Writers;

/// <summary>Writes the report as one page that needs no network and no script.</summary>
internal sealed class HtmlWriter
{
    private readonly StringBuilder html = new();
    private int figures;

    public static string Stylesheet
    {
        get
        {
            using var stream = typeof(HtmlWriter).Assembly.GetManifestResourceStream("report.css") ?? Stream.Null;
            return new StreamReader(stream).ReadToEnd();
        }
    }

    public static void Write(Report report, Stream stream)
    {
        var page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <title>popeco {Escape(report.Analysis)}</title>
            <style>
            {Stylesheet}</style>
            </head>
            <body>
            <main class="report">
            {Body(report)}</main>
            </body>
            </html>

            """;
        stream.Write(Encoding.UTF8.GetBytes(page));
    }

    /// <summary>The report's elements, to go inside one of class "report".</summary>
    public static string Body(Report report)
    {
        var writer = new HtmlWriter();
        writer.Add(ReportLayout.Of(report, Medium.Page));
        return writer.html.ToString();
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(UserText.OneLine(text));

    private static string Items(IEnumerable<string> items) => string.Concat(items.Select(item => $"<li>{item}</li>"));

    private static string Table(Grid grid)
    {
        static string Cell(string tag, GridColumn column, string text)
        {
            var kind = column.IsText ? " class=\"text\"" : column.IsInterval ? " class=\"interval\"" : "";
            return $"<{tag}{kind}{(tag == "th" ? " scope=\"col\"" : "")}>{Escape(text)}</{tag}>";
        }

        var headings = string.Concat(grid.Columns.Select(column => Cell("th", column, column.Heading)));
        var rows = Enumerable.Range(0, grid.RowCount)
            .Select(row =>
                $"<tr>{string.Concat(grid.Columns.Select(column => Cell("td", column, column.Cells[row])))}</tr>\n");
        var width = grid.Columns.Count > 9 ? " wide" : "";
        return $"<div class=\"table{width}\" data-table=\"{grid.Key}\" tabindex=\"0\"><table>\n"
            + $"<thead><tr>{headings}</tr></thead>\n<tbody>\n{string.Concat(rows)}</tbody></table></div>";
    }

    private static string Sheet(Form form)
    {
        var instructions = string.Concat(form.Instructions.Select(text => $"<p>{Escape(text)}</p>\n"));
        var blanks = string.Concat(Form.Blanks.Select(label => $"<span>{Escape(label)}</span>"));
        var pages = FormBlocks.Pages(form.Grid).Select(strips =>
            $"<div class=\"leaf\"><p class=\"blanks\">{blanks}</p>\n"
            + $"<div class=\"strips\">{string.Concat(strips.Select(Table))}</div></div>\n");
        return $"<section class=\"sheet\"><h2>{Escape(form.Title)}</h2>\n"
            + $"{instructions}{string.Concat(pages)}</section>";
    }

    private void Add(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            if (block is Folded folded)
            {
                html.Append("<details><summary>").Append(Escape(folded.Summary)).Append("</summary>\n");
                Add(folded.Blocks);
                html.Append("</details>\n");
            }
            else
            {
                html.Append(Element(block)).Append('\n');
            }
        }
    }

    private string Element(Block block) => block switch
    {
        Heading heading => $"<h{heading.Depth}>{Escape(heading.Text)}</h{heading.Depth}>",
        Paragraph { Emphasis: Emphasis.Answer } answer => $"<p class=\"answer\">{Escape(answer.Text)}</p>",
        Paragraph { Emphasis: Emphasis.Small } small => $"<p class=\"small\">{Escape(small.Text)}</p>",
        Paragraph paragraph => $"<p>{Escape(paragraph.Text)}</p>",
        Bullets bullets => $"<ul>{Items(bullets.Items.Select(Escape))}</ul>",
        Cautions cautions => $"<ul class=\"warnings\">{Items(cautions.Warnings.Select(Caution))}</ul>",
        Code code => $"<pre><code>{string.Join('\n', code.Text.Split('\n').Select(Escape))}</code></pre>",
        Grid grid => Table(grid),
        Form form => Sheet(form),
        Figure figure => Picture(figure),
        _ => throw new NotSupportedException($"HTML has no {block.GetType().Name}."),
    };

    private static string Caution(Warning warning) => $"{Escape(warning.Message)} <code>{Escape(warning.Code)}</code>";

    private string Picture(Figure figure)
    {
        figures++;
        var (chart, title) = figure.Chart;
        var svg = SvgFigure.Element(chart, title, idPrefix: $"figure{figures}-");
        var caption = $"<b>Figure {figures}. {Escape(title)}.</b> {Escape(chart.Caption ?? "")}";
        return $"<figure data-chart=\"{figure.Key}\" data-group=\"{figure.Group}\">{svg}"
            + $"<figcaption>{caption}</figcaption></figure>";
    }
}
