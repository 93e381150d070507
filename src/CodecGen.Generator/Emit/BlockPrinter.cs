using CodecGen.Generator.Analysis;
using CodecGen.Generator.Planning;
using CodecGen.Generator.Planning.Ldpc;
using CodecGen.Generator.Planning.Polynomials;
using CodecGen.Generator.Planning.Vectors;
using CodecGen.Generator.Planning.Words;
using static CodecGen.Generator.Emit.Syntax;

namespace CodecGen.Generator.Emit;

/// <summary>Prints what joins a codec to the library's methods on blocks.</summary>
internal static class BlockPrinter
{
    public static void Print(SourceWriter writer, string codec, CodecPlan plan)
    {
        (AnalysedCode analysis, LinearCode code) = (plan.Analysis, plan.Analysis.Code);
        writer.Summary("The shape of a block.");
        using (writer.Block("internal readonly struct Layout : IBlockLayout"))
        {
            writer.Line($"public int Field => {code.Field.Order};");
            writer.Line($"public int Length => {code.Length};");
            writer.Line($"public int Dimension => {code.Dimension};");
            writer.Line($"public int MinimumDistance => {analysis.MinimumDistance};");
            writer.Line($"public bool AlignBlocks => {Bool(analysis.Options.AlignBlocks)};");
            writer.Line($"public bool LsbFirst => {Bool(analysis.Options.LsbFirst)};");
            writer.Line($"public bool TakesErasures => {Bool(analysis.TakesErasures)};");
            writer.Line($"public ReadOnlySpan<byte> MessageRuns => {TableOf(codec, plan.Block.MessageRuns)};");
            writer.Line($"public ReadOnlySpan<byte> CheckRuns => {TableOf(codec, plan.Block.CheckRuns)};");
        }

        string bits = plan.Body switch
        {
            WordPlan => $"WordBlock<{codec}, {Kernel(KernelRole.CheckEncoder)}>",
            LongPlan => $"LongBlock<{codec}>",
            _ => $"CyclicBlock<{codec}>",
        };
        string symbols = plan.Body switch
        {
            ReedSolomonPlan => $"ReedSolomonBlock<{codec}, {Kernel(KernelRole.SymbolEncoder)}, byte>",
            _ => $"{(analysis.TakesErasures ? "Erasure" : "Symbol")}Block<{codec}, {Kernel(KernelRole.SymbolEncoder)}>",
        };
        string methods = plan.Body switch
        {
            WordPlan or LongPlan or CyclicPlan => $"Blocks<Layout, {bits}, byte>",
            LdpcPlan => $"LdpcBlocks<Layout, {codec}>",
            ReedSolomonPlan => $"ReedSolomonSpans<Layout, {codec}, {Kernel(KernelRole.SymbolEncoder)}, {SymbolType(code.Field)}>",
            _ => $"PackedSymbols<Layout, {symbols}, byte>",
        };
        writer.Summary("The library's methods on blocks, for this codec.");
        writer.Line($"internal sealed class Block : {methods} {{ }}");
        if (plan.Body is ReedSolomonPlan { Newton: not null })
        {
            writer.Summary("The library's methods on blocks with fewer checks, for this codec.");
            writer.Line($"internal sealed class Variable : VariableChecks<{codec}, {SymbolType(code.Field)}> {{ }}");
        }

        if (plan.Shards is not null)
        {
            writer.Summary("The library's methods on shards, for this codec.");
            writer.Line($"internal sealed class Shards : Shards<Layout, {codec}, {symbols}> {{ }}");
        }

        if (plan is { Soft: { } soft, Body: not LdpcPlan })
        {
            string factory = plan.Body is WordPlan { Soft: not null } ? $"Exact<{codec}, {bits}>" : $"Searching<Layout, {bits}>";
            writer.Summary("The library's methods on blocks of ratios, for this codec.");
            using (writer.Block("internal static class Soft"))
            {
                writer.Line("public static readonly SoftBlockDecoder Decoder =");
                writer.Line($"    SoftBlockDecoder.{factory}({soft.ParityRows?.Name ?? "default"}, {soft.Offset?.Name ?? "default"});");
            }
        }

        string Kernel(KernelRole role) => plan.Body.Kernels.Any(kernel => kernel.Role == role) ? $"{role}" : "NoKernel";
    }
}
