using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;

namespace NoisyChannel;

/// <summary>Error rates on a logarithmic axis.</summary>
internal sealed class ErrorRatePlot : Plot
{
    public ErrorRatePlot(string title, string across)
    {
        Title(title);
        XLabel(across);
        YLabel("Block error rate");
        Axes.Left.TickGenerator = new NumericAutomatic
        {
            IntegerTicksOnly = true,
            MinorTickGenerator = new LogMinorTickGenerator(),
            LabelFormatter = exponent => exponent == 0 ? "1" : $"1e{exponent:0}",
        };
    }

    /// <summary>Leaves out rates of zero, where a simulation saw no error.</summary>
    public Scatter AddCurve(string name, int color, IEnumerable<(double X, double Rate)> points)
    {
        Scatter curve = Add.Scatter(
            points.Where(point => point.Rate > 0).Select(point => new Coordinates(point.X, Math.Log10(point.Rate))).ToArray());
        (curve.LegendText, curve.Color, curve.LineWidth, curve.MarkerSize) = (name, Add.Palette.GetColor(color), 2, 8);
        return curve;
    }

    public void Save(string path, Alignment legend)
    {
        ShowLegend(legend);
        SavePng(path, 800, 520);
    }
}
