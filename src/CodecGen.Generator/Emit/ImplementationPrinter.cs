using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Analysis;
using CodecGen.Generator.Declarations;
using CodecGen.Generator.Planning;
using CodecGen.Generator.Planning.Polynomials;
using CodecGen.Generator.Planning.Vectors;
using CodecGen.Generator.Planning.Words;

namespace CodecGen.Generator.Emit;

/// <summary>
/// Prints the struct that does a codec's work. It lives in a namespace of ours, where short names are safe from the user's, and
/// it is never generic, whatever type the codec is nested in.
/// </summary>
internal static class ImplementationPrinter
{
    private static readonly string[] Namespaces = ["System", "System.ComponentModel", "System.Runtime.CompilerServices", "CodecGen.Runtime"];

    public static string Print(string name, CodecPlan plan, CancellationToken cancellation)
    {
        var writer = new SourceWriter();
        writer.Line("#pragma warning disable CS0436 // An assembly that shares its internals may have a codec of the same name.");
        writer.Gap();
        using (writer.Block("namespace CodecGen.Generated"))
        {
            writer.Lines(Namespaces.Select(space => $"using global::{space};"));
            LinearCode code = plan.Analysis.Code;
            writer.Summary(
                $"The [{code.Length}, {code.Dimension}, {CodeDocs.Distance(plan.Analysis)}] codec. An outcome is 4 * errors + status.");
            writer.Line("[EditorBrowsable(EditorBrowsableState.Never)]");
            string contract = plan.Body switch
            {
                WordPlan { Soft: not null } => "IWordBlockCodec, ISoftCodec",
                WordPlan => "IWordBlockCodec",
                LongPlan => "ILongBlockCodec",
                CyclicPlan => "ILongCyclicCodec",
                ReedSolomonPlan => "IReedSolomonCode",
                SymbolPlan { Field: not null } => "ISymbolCodec, IFieldTables",
                _ => "ISymbolCodec",
            };
            contract += IsCyclic(plan.Body) && plan.Body is WordPlan ? ", ICyclicCode" : "";
            contract += plan.Body is { Roots: not null } and not ReedSolomonPlan ? ", IRootRun" : "";
            using (writer.Block($"internal readonly struct {name} : {Target.RuntimeMarker}, {contract}"))
            {
                PrintShape(writer, plan.Analysis);
                writer.Lines(IsCyclic(plan.Body) ? [Text.Of($"public int Degree => {((PolynomialCode)code).Degree};")] : []);
                PrintBody(writer, name, plan);
                if (plan.Body.Roots is { } roots)
                {
                    new ConstantsPrinter(writer).Print(roots);
                }

                BlockPrinter.Print(writer, name, plan);
                foreach (Kernel kernel in plan.Body.Kernels)
                {
                    KernelPrinter.Print(writer, kernel);
                }

                PrintInfo(writer, plan);
                foreach (Table table in plan.Tables)
                {
                    TablePrinter.Print(writer, table, plan.Target, cancellation);
                }
            }
        }

        return writer.ToString();
    }

    private static bool IsCyclic(BodyPlan body) => body is CyclicPlan or WordPlan { Finder: LocatorFinder } or WordPlan { ErasureFinder: LocatorFinder };

    private static void PrintShape(SourceWriter writer, AnalysedCode analysis)
    {
        LinearCode code = analysis.Code;
        writer.Line($"public int Length => {code.Length};");
        writer.Line($"public int Dimension => {code.Dimension};");
        if (code.Field.IsBinary)
        {
            writer.Line($"public int BlockStride => {analysis.BlockStride};");
            writer.Line($"public bool LsbFirst => {Syntax.Bool(analysis.Options.LsbFirst)};");
        }
        else
        {
            writer.Line($"public int Field => {code.Field.Order};");
        }
    }

    private static void PrintBody(SourceWriter writer, string name, CodecPlan plan)
    {
        switch (plan.Body)
        {
            case WordPlan words:
                new WordCodecPrinter(writer, name, words, plan.Analysis.MinimumDistance).Print();
                break;
            case LongPlan longWords:
                new LongCodecPrinter(writer, name, longWords).Print();
                break;
            case CyclicPlan cyclic:
                CyclicCodecPrinter.Print(writer, name, cyclic);
                break;
            case SymbolPlan symbols:
                new SymbolCodecPrinter(writer, name, symbols, plan.Decoder).Print();
                break;
            case ReedSolomonPlan reedSolomon:
                new ConstantsPrinter(writer).Print(reedSolomon, plan.Decoder);
                if (reedSolomon.Leaders is { } leaders)
                {
                    writer.Gap();
                    writer.Line("public static void CosetLeader(ReadOnlySpan<byte> syndrome, Span<byte> leader) =>");
                    writer.Line($"    Block.CosetLeader(syndrome, leader, {leaders.Entries.Name}, errors: {leaders.Errors});");
                }

                break;
        }
    }

    private static void PrintInfo(SourceWriter writer, CodecPlan plan)
    {
        (AnalysedCode analysis, FactsPlan facts) = (plan.Analysis, plan.Facts);
        writer.Gap();
        writer.Line("public static CodeInfo Info => LazyInfo.Value;");
        writer.Gap();
        using (writer.Block("private static class LazyInfo"))
        {
            using (writer.Block("public static readonly CodeInfo Value = new CodeFacts", "}.ToInfo();"))
            {
                writer.Line($"Field = {analysis.Code.Field.Order},");
                writer.Line($"Length = {analysis.Code.Length},");
                writer.Line($"Dimension = {analysis.Code.Dimension},");
                writer.Line($"MinimumDistance = {analysis.MinimumDistance},");
                writer.Line($"IsDistanceExact = {Syntax.Bool(analysis.Distance.IsExact)},");
                writer.Line($"IsSelfDual = {Syntax.Bool(facts.IsSelfDual)},");
                writer.Lines(analysis.Options.FieldPolynomial is null || analysis.Code.Field.IsBinary ? [] : [Text.Of($"Modulus = {analysis.Code.Field.Modulus},")]);
                writer.Lines(facts.Generator is null ? [] : [$"Generator = {facts.Generator.Name}.ToArray(),"]);
                writer.Lines(facts.ParityCheck is null ? [] : [$"ParityCheck = {facts.ParityCheck.Name}.ToArray(),"]);
                writer.Lines(facts.Polynomial is null ? [] : [$"Polynomial = {facts.Polynomial.Name}.ToArray(),"]);
                writer.Lines(analysis.IsReedSolomon ? ["IsMaximumDistanceSeparable = true,"] : []);
                PrintArray(writer, "MessageRuns", "int", facts.MessageRuns.Select(value => (long)value));
                PrintArray(writer, "Weights", "long", analysis.Spectrum?.Counts);
                writer.Lines(analysis.Spectrum is { IsOfDual: true } ? ["WeightsAreOfDual = true,"] : []);
                PrintArray(writer, "CosetLeaderWeights", "long", analysis.Cosets?.LeaderWeights.Select(count => (long)count));
                writer.Lines(facts.Radius is { } radius ? [Text.Of($"Radius = {radius},")] : []);
                PrintArray(writer, "CorrectedWeights", "long", facts.CorrectedWeights);
                writer.Lines(analysis.Options.Decoding == DecodingRule.Complete ? ["AcceptsEveryWord = true,"] : []);
                PrintArray(writer, "AcceptedDualSpectrum", "long", facts.AcceptedDualSpectrum);
            }

            writer.Gap();
            writer.Line("// An explicit constructor keeps the runtime from building the value early.");
            writer.Line("static LazyInfo() { }");
        }
    }

    private static void PrintArray(SourceWriter writer, string property, string type, IEnumerable<long>? values)
    {
        const int PerLine = 32;
        string[] lines = [.. (values ?? []).Select((value, i) => (Text: Text.Of($"{value}"), Line: i / PerLine))
            .GroupBy(item => item.Line, (_, items) => string.Join(", ", items.Select(item => item.Text)))];
        if (lines.Length == 1)
        {
            writer.Line($"{property} = new {type}[] {{ {lines[0]} }},");
        }
        else if (lines.Length > 1)
        {
            using (writer.Block($"{property} = new {type}[]", "},"))
            {
                writer.Lines(lines.Select(line => line + ","));
            }
        }
    }
}
