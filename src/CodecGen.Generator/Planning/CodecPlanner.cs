using CodecGen.Algebra.Polynomials;
using CodecGen.Algebra.Sparse;
using CodecGen.Generator.Analysis;
using CodecGen.Generator.Planning.Ldpc;
using CodecGen.Generator.Planning.Polynomials;
using CodecGen.Generator.Planning.Words;

namespace CodecGen.Generator.Planning;

internal static class CodecPlanner
{
    public static CodecPlan Plan(AnalysedCode analysis, Target target, CancellationToken cancellation)
    {
        LinearCode code = analysis.Code;
        var budget = new WorkBudget(Limits.Work, cancellation);
        var tables = new TableSet(target);
        var soft = SoftBlockPlan.For(analysis, tables);
        var decoder = DecoderPlan.For(analysis);
        BodyPlan body =
            code is SparseCode sparse ? LdpcPlan.For(sparse, tables, budget) :
            analysis.IsDecodedAsReedSolomon ? ReedSolomonPlanner.Plan(analysis, target, tables) :
            !code.Field.IsBinary ? SymbolPlanner.Plan(analysis, decoder, target, tables, budget) :
            code.Length > Limits.WordLength && code is PolynomialCode && !Searches(analysis, decoder)
                ? CyclicPlanner.Plan(analysis, decoder, target, tables, budget) :
            code.Length > Limits.WordLength ? LongPlanner.Plan(analysis, decoder, tables, budget) :
            new WordPlanner(analysis, target, tables, budget).Plan(decoder);
        var block = BlockPlan.For(analysis, tables);
        var shards = ShardPlan.For(analysis, target, tables, cancellation);
        return new CodecPlan(analysis, target, decoder, body, block, soft, shards, FactsPlan.For(analysis, tables, cancellation), tables.All);
    }

    /// <summary>A search needs the rows of G, of which there are then few.</summary>
    private static bool Searches(AnalysedCode analysis, DecoderPlan decoder) =>
        decoder.Kind == DecoderKind.Search || DecoderPlan.ForErasures(analysis)?.Kind == DecoderKind.Search;
}
