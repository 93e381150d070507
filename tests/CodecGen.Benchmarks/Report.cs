using System.Runtime.InteropServices;
using BenchmarkDotNet.Reports;

namespace CodecGen.Benchmarks;

/// <summary>Turns the times into the tables of docs/performance.md.</summary>
internal sealed class Report(IEnumerable<BenchmarkReport> results)
{
    private readonly ILookup<string, BenchmarkReport> _results = results.ToLookup(result => WorkloadOf(result).Name);

    /// <summary>The best iteration counts, since other work on the machine can only slow one down.</summary>
    public double NanosecondsPerUnit(Workload workload) => _results[workload.Name].Min(round => round.ResultStatistics.Min) / workload.Units;

    public string ToMarkdown(IEnumerable<Section> sections)
    {
        List<string> lines = [$"{RuntimeInformation.FrameworkDescription}, {VectorPath.Name}. Targets are in parentheses."];
        foreach (Section section in sections)
        {
            lines.AddRange(
                ["", $"### {section.Title}", "", Row(section.Columns), Row(section.Columns.Select((_, i) => i == 0 ? "---" : "--:"))]);
            lines.AddRange(section.Rows.Select(row => Row(row.Select(Show))));
        }

        long allocated = Measurement.AllocatedBytes.Where(entry => entry.Key.Contains("CodecGen", StringComparison.Ordinal))
            .Sum(entry => entry.Value);
        return string.Join("\n", [.. lines, "", $"One run of every CodecGen workload allocates {allocated} bytes in all.", ""]);
    }

    private static Workload WorkloadOf(BenchmarkReport result) => (Workload)result.BenchmarkCase.Parameters[nameof(Measurement.Workload)];

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private string Show(Cell cell) => cell.Workloads.Contains(null) ? "" : cell.Format([.. cell.Workloads.Select(NanosecondsPerUnit)]);
}
