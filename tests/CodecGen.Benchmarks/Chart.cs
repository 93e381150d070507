using CodecGen.Benchmarks.Suites;
using ScottPlot;

namespace CodecGen.Benchmarks;

internal static class Chart
{
    public static void Save(Report report, string path)
    {
        (string Name, Color Color, Func<PackedCode, bool, Workload> Workload)[] contenders =
        [
            ("CodecGen", Color.FromHex("#0072B2"), (code, decode) => code.Ours(decode, PackedSuite.CacheSize)),
            ("C# tables", Color.FromHex("#E69F00"), (code, decode) => code.Tables(decode, PackedSuite.CacheSize)),
            ("liquid-dsp", Color.FromHex("#777777"), (code, decode) => code.Liquid(decode, PackedSuite.CacheSize)),
        ];
        var chart = new Multiplot();
        chart.AddPlots(2);
        foreach ((int index, Plot plot) in chart.GetPlots().Index())
        {
            foreach ((int place, var contender) in contenders.Index())
            {
                Bar[] bars = [.. PackedSuite.Codes.Index()
                    .Select(code => (code.Index, Workload: contender.Workload(code.Item, index == 1)))
                    .Where(bar => bar.Workload is not null)
                    .Select(bar => (bar.Index, Speed: 1 / report.NanosecondsPerUnit(bar.Workload)))
                    .Select(bar => new Bar { Position = 4 * bar.Index + place, Value = bar.Speed, Label = $"{bar.Speed:G2}",
                        FillColor = contender.Color, LineWidth = 0 })];
                plot.Add.Bars(bars).LegendText = index == 0 && bars.Length > 0 ? contender.Name : "";
            }

            plot.Title($"{(index == 0 ? "Encoding" : "Decoding")} 48 KiB of packed bytes, {VectorPath.Name}");
            plot.YLabel("GB/s of payload");
            plot.Axes.Bottom.SetTicks(
                [.. PackedSuite.Codes.Select((_, i) => 4.0 * i + 1)], [.. PackedSuite.Codes.Select(code => code.Name)]);
            plot.Axes.Margins(bottom: 0, top: 0.2);
            plot.Grid.XAxisStyle.IsVisible = false;
            plot.Legend.Alignment = Alignment.UpperRight;
        }

        chart.SavePng(path, 1150, 680);
    }
}
