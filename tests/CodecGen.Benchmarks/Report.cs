using System.Runtime.InteropServices;
using BenchmarkDotNet.Reports;

namespace CodecGen.Benchmarks;

/// <summary>Turns the times into the tables of docs/performance.md.</summary>
internal sealed class Report(IEnumerable<BenchmarkReport> results)
{
    private readonly Dictionary<string, BenchmarkReport> _results = results.ToDictionary(result => WorkloadOf(result).Name);

    /// <summary>The best iteration counts, since other work on the machine can only slow one down.</summary>
    public double NanosecondsPerUnit(Workload workload) => _results[workload.Name].ResultStatistics.Min / workload.Units;

    public string ToMarkdown(IEnumerable<Section> sections)
    {
        List<string> lines = [$"{RuntimeInformation.FrameworkDescription}, {VectorPath.Name}. Targets are in parentheses."];
        foreach (Section section in sections)
        {
            lines.AddRange(["", $"### {section.Title}", "", Row(section.Columns), Row(section.Columns.Select((_, i) => i == 0 ? "---" : "--:"))]);
            lines.AddRange(section.Rows.Select(row => Row(row.Select(Show))));
        }

        // The harness itself allocates a few hundred bytes in an iteration.
        IEnumerable<string> allocating = _results.Values
            .Where(result => WorkloadOf(result).Name.Contains("CodecGen", StringComparison.Ordinal))
            .Where(result => result.GcStats.GetTotalAllocatedBytes(excludeAllocationQuantumSideEffects: false) > 0 && result.GcStats.GetBytesAllocatedPerOperation(result.BenchmarkCase) > 0)
            .Select(result => $"{WorkloadOf(result).Name} ({result.GcStats.GetBytesAllocatedPerOperation(result.BenchmarkCase)} B)");
        return string.Join("\n", [.. lines, "", $"Codecs that allocate: {string.Join(", ", allocating.DefaultIfEmpty("none"))}.", ""]);
    }

    private static Workload WorkloadOf(BenchmarkReport result) => (Workload)result.BenchmarkCase.Parameters[nameof(Measurement.Workload)];

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private string Show(Cell cell) => cell.Workloads.Contains(null) ? "" : cell.Format([.. cell.Workloads.Select(NanosecondsPerUnit)]);
}
