using System.Runtime.InteropServices;

namespace CodecGen.Benchmarks;

/// <summary>Turns the times into the tables of docs/performance.md.</summary>
internal sealed class Report(ILookup<string, double> samples)
{
    private static string Processor =>
        (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : []).TakeWhile(line => line.Length > 0)
            .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
            .Where(entry => entry[0] is "model name" or "cpu family" or "model")
            .OrderByDescending(entry => entry[0] == "model name")
            .Select(entry => entry[0] == "model name" ? entry[1] : $"{entry[0]} {entry[1]}")
            .ToArray() is { Length: > 0 } parts
            ? string.Join(", ", parts)
            : Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER") ?? $"{RuntimeInformation.ProcessArchitecture}";

    public double NanosecondsPerUnit(Workload workload) =>
        samples[workload.Name].Order().ElementAt(samples[workload.Name].Count() / 2) / workload.Units;

    public string ToMarkdown(IEnumerable<Section> sections)
    {
        List<string> lines = [$"{Processor}; {RuntimeInformation.FrameworkDescription}; {VectorPath.Name}."];
        foreach (Section section in sections)
        {
            lines.AddRange(
                ["", $"### {section.Title}", "", Row(section.Columns), Row(section.Columns.Select((_, i) => i == 0 ? "---" : "--:"))]);
            lines.AddRange(section.Rows.Select(row => Row(row.Select(Show))));
            lines.AddRange(section.Notes.SelectMany(note => new[] { "", note }));
        }

        long allocated = Measurement.AllocatedBytes.Where(entry => entry.Key.Contains("CodecGen", StringComparison.Ordinal))
            .Sum(entry => entry.Value);
        return string.Join("\n", [.. lines, "", $"One run of every CodecGen workload allocates {allocated} bytes in all.", ""]);
    }

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private string Show(Cell cell) => cell.Workloads.Contains(null) ? "" : cell.Format([.. cell.Workloads.Select(NanosecondsPerUnit)]);
}
