namespace CodecGen.Benchmarks;

/// <summary>One thing to time.</summary>
/// <param name="Name">Unique, and what the report calls it.</param>
/// <param name="Prepare">Makes the input, checks the contender's output, and returns what is timed.</param>
/// <param name="Units">The bytes or words that one run handles.</param>
/// <param name="IsSlow">Whether a run takes so long that a few must do. The contenders of a row must agree.</param>
public sealed record Workload(string Name, Func<Action> Prepare, long Units = 1, bool IsSlow = false)
{
    /// <summary>For what is timed in a process of its own: runs it once, and returns the nanoseconds.</summary>
    public Func<double> Sample { get; init; }

    /// <summary>Runs the action once, and refuses to time it unless the result is right.</summary>
    public static Action Checked(Action action, Func<bool> isRight)
    {
        action();
        return isRight() ? action : throw new InvalidOperationException("A contender's output is wrong.");
    }

    public override string ToString() => Name;
}

/// <summary>A table of the report, with the workloads behind it.</summary>
internal sealed record Section(string Title, string[] Columns, IReadOnlyList<Cell[]> Rows)
{
    /// <summary>Sentences that stand under the table.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IEnumerable<Workload> Workloads =>
        Rows.SelectMany(row => row).SelectMany(cell => cell.Workloads).Where(workload => workload is not null);
}

/// <summary>A figure, from the nanoseconds for each unit of its workloads. A missing contender leaves it blank.</summary>
internal sealed record Cell(Func<double[], string> Format, params Workload[] Workloads)
{
    public static implicit operator Cell(string text) => new(_ => text);

    public static Cell Throughput(Workload workload) => new(times => Round(1 / times[0]), workload);

    public static Cell Time(Workload workload, double nanoseconds = 1) => new(times => Round(times[0] / nanoseconds), workload);

    public static Cell Speedup(Workload ours, Workload theirs) => new(times => $"{Round(times[1] / times[0])}×", ours, theirs);

    /// <summary>Against the fastest of those that are installed.</summary>
    public static Cell OverBest(Workload ours, params Workload[] rivals) =>
        new(times => $"{Round(times.Skip(1).Min() / times[0])}×", [ours, .. rivals.Where(rival => rival is not null)]);

    public static string Round(double value) =>
        value.ToString(value >= 100 ? "0" : value >= 10 ? "0.0" : value >= 1 ? "0.00" : "0.000", null);
}
