using OxyPlot.SkiaSharp;
using PopEco.Reports.Charts;
using SkiaSharp;

namespace PopEco.Reports.Figures;

/// <summary>Draws a chart as PNG or PDF, which need an installed font that has every character.</summary>
internal static class SkiaFigure
{
    private const float PixelsPerUnit = 300f / 96;
    private const float PointsPerUnit = 72f / 96;

    public static void WritePng(TitledChart figure, Stream stream)
    {
        var font = FontChooser.For(figure);
        var sheet = new PlotSheet(figure.Chart);
        using var bitmap = new SKBitmap((int)(sheet.Width * PixelsPerUnit), (int)(sheet.Height * PixelsPerUnit));
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        Render(sheet, canvas, PixelsPerUnit, font);
        using var png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        png.SaveTo(stream);
    }

    public static void WritePdf(TitledChart figure, Stream stream)
    {
        var font = FontChooser.For(figure);
        var sheet = new PlotSheet(figure.Chart);
        using var pdf = new MemoryStream();
        using (var document = SKDocument.CreatePdf(pdf))
        {
            var canvas = document.BeginPage((float)sheet.Width * PointsPerUnit, (float)sheet.Height * PointsPerUnit);
            Render(sheet, canvas, PointsPerUnit, font);
            document.EndPage();
            document.Close();
        }

        // Skia writes from native code, where a full disk could not be reported.
        pdf.WriteTo(stream);
    }

    private static void Render(PlotSheet sheet, SKCanvas canvas, float scale, string font)
    {
        // OxyPlot's own DpiScale would be applied twice to the lengths of dashes.
        canvas.Scale(scale);
        using var surface = new SkiaRenderContext { SkCanvas = canvas, RenderTarget = RenderTarget.VectorGraphic };
        sheet.Render(surface, font);
    }
}
