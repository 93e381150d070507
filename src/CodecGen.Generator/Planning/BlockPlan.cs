using CodecGen.Generator.Analysis;

namespace CodecGen.Generator.Planning;

/// <summary>What CodecGen.Runtime.IBlockLayout needs beyond the code's numbers.</summary>
/// <param name="MessageRuns">Null unless the code is systematic.</param>
/// <param name="CheckRuns">Null as well if there are no checks.</param>
internal sealed record BlockPlan(Table? MessageRuns, Table? CheckRuns)
{
    public static BlockPlan For(AnalysedCode analysis, TableSet tables)
    {
        LinearCode code = analysis.Code;
        return new BlockPlan(
            analysis.IsSystematic ? AddMessageRuns(code, tables) : null,
            analysis.IsSystematic && code.Redundancy > 0 ? AddRuns("CheckPositions", "checks'", code.CheckPositions, tables) : null);
    }

    public static Table AddMessageRuns(LinearCode code, TableSet tables) => AddRuns("MessagePositions", "message's", code.MessagePositions, tables);

    private static Table AddRuns(string name, string owner, IEnumerable<int> positions, TableSet tables)
    {
        List<Run> runs = Run.Of(positions);
        return tables.Add(
            name,
            $"The {owner} positions: the first of each run, and its length, in two bytes each.",
            Run.ToBytes(runs),
            4,
            runs.Select(run => Text.Of($"{Text.Count(run.Count, "position")} from {run.Start}")));
    }
}
