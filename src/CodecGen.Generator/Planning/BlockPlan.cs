using CodecGen.Generator.Analysis;

namespace CodecGen.Generator.Planning;

/// <summary>What CodecGen.Runtime.IBlockLayout needs beyond the code's numbers.</summary>
/// <param name="MessageRuns">Null unless the code is systematic.</param>
/// <param name="CheckRuns">Null as well if there are no checks.</param>
/// <param name="TakesErasures">Whether CorrectBlock does.</param>
internal sealed record BlockPlan(Table? MessageRuns, Table? CheckRuns, bool TakesErasures)
{
    public static BlockPlan For(AnalysedCode analysis, DecoderPlan decoder, TableSet tables)
    {
        LinearCode code = analysis.Code;
        return new BlockPlan(
            Add("MessagePositions", "message's", code.MessagePositions),
            Add("CheckPositions", "checks'", code.CheckPositions),
            code.Field.IsBinary ? analysis.Options.Erasures : decoder.Kind == DecoderKind.Algebraic);

        Table? Add(string name, string owner, IEnumerable<int> positions) => analysis.IsSystematic && positions.Any()
            ? tables.Add(
                name,
                $"The {owner} positions: the first of each run, and its length, in two bytes each.",
                Run.ToBytes(Run.Of(positions)),
                4,
                Run.Of(positions).Select(run => Text.Of($"{Text.Count(run.Count, "position")} from {run.Start}")))
            : null;
    }
}
