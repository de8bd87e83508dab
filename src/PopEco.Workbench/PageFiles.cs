using System.Text;
using PopEco.Reports.Writers;

namespace PopEco.Workbench;

/// <summary>The page's own files, which are built into the program.</summary>
internal static class PageFiles
{
    /// <summary>A file by its name, with its media type; null if there is none.</summary>
    public static (Stream Content, string Type)? Find(string name)
    {
        var content = name == "report.css"
            ? new MemoryStream(Encoding.UTF8.GetBytes(HtmlWriter.Stylesheet))
            : typeof(PageFiles).Assembly.GetManifestResourceStream(name.Length == 0 ? "index.html" : name);
        var type = Path.GetExtension(name) switch
        {
            ".js" => "text/javascript",
            ".css" => "text/css",
            ".svg" => "image/svg+xml",
            _ => "text/html",
        };
        return content is null ? null : (content, type + "; charset=utf-8");
    }
}
