using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Analysis;
using CodecGen.Generator.Planning;
using CodecGen.Generator.Planning.Ldpc;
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

    /// <summary>The scalar encoder and decoder, and the tables that are small enough to read.</summary>
    public static string PrintScalar(string name, CodecPlan plan, CancellationToken cancellation) => PrintFile(writer =>
    {
        LinearCode code = plan.Analysis.Code;
        writer.Summary(
            $"The [{code.Length}, {code.Dimension}, {CodeDocs.Distance(plan.Analysis)}] codec. An outcome is 4 * errors + status, "
                + $"which is 0 for clean, 1 for corrected and 2 for uncorrectable.");
        using (writer.Block($"internal readonly partial struct {name}"))
        {
            PrintBody(writer, name, plan);
            foreach (Table table in plan.Tables.Where(table => IsRead(table, plan)))
            {
                TablePrinter.Print(writer, table, plan.Target, cancellation);
            }
        }
    });

    /// <summary>What joins the codec to the library, the kernels, and the other tables.</summary>
    public static string PrintKernels(string name, CodecPlan plan, CancellationToken cancellation) => PrintFile(writer =>
    {
        string interfaces = InterfacesOf(plan.Body) + (plan.Shards is null ? "" : ", IShardCode");
        writer.Gap();
        writer.Line("[EditorBrowsable(EditorBrowsableState.Never)]");
        using (writer.Block($"internal readonly partial struct {name} : {Target.RuntimeMarker}, {interfaces}"))
        {
            PrintShape(writer, plan.Analysis);
            writer.Lines(IsCyclic(plan.Body) ? [Text.Of($"public int Degree => {((PolynomialCode)plan.Analysis.Code).Degree};")] : []);
            if (plan.Body is WordPlan words)
            {
                new WordCodecPrinter(writer, name, words, plan.Analysis.MinimumDistance).PrintInterface();
            }

            BlockPrinter.Print(writer, name, plan);
            foreach (Kernel kernel in plan.Body.Kernels)
            {
                KernelPrinter.Print(writer, kernel);
            }

            InfoPrinter.Print(writer, plan);
            foreach (Table table in plan.Tables.Where(table => !IsRead(table, plan)))
            {
                TablePrinter.Print(writer, table, plan.Target, cancellation);
            }
        }
    });

    private static bool IsRead(Table table, CodecPlan plan) =>
        table.Meanings is not null && table != plan.Block.MessageRuns && table != plan.Block.CheckRuns;

    private static string PrintFile(Action<SourceWriter> printType)
    {
        var writer = new SourceWriter();
        writer.Line("#pragma warning disable CS0436 // An assembly that shares its internals may have a codec of the same name.");
        writer.Gap();
        using (writer.Block("namespace CodecGen.Generated"))
        {
            writer.Lines(Namespaces.Select(space => $"using global::{space};"));
            printType(writer);
        }

        return writer.ToString();
    }

    private static string InterfacesOf(BodyPlan body) => body switch
    {
        WordPlan { Soft: not null } => "IWordBlockCodec, ISoftCodec",
        WordPlan => "IWordBlockCodec",
        LongPlan => "ILongBlockCodec",
        CyclicPlan => "ILongCyclicCodec",
        LdpcPlan => "ILdpcCodec",
        ReedSolomonPlan { Newton: not null } => "IVariableChecks",
        ReedSolomonPlan => "IReedSolomonCode",
        SymbolPlan { ErasureDecoder: not null } => "IErasureCodec",
        _ => "ISymbolCodec",
    }
        + (body is SymbolPlan { Field: not null } ? ", IFieldTables" : "")
        + (IsCyclic(body) && body is WordPlan ? ", ICyclicCode" : "") + (body is { Roots: not null } and not ReedSolomonPlan ? ", IRootRun" : "");

    private static bool IsCyclic(BodyPlan body) =>
        body is CyclicPlan or WordPlan { Finder: LocatorFinder } or WordPlan { ErasureFinder: LocatorFinder };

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
            case LdpcPlan ldpc:
                new ConstantsPrinter(writer).Print(ldpc, plan.Soft!);
                break;
            case SymbolPlan symbols:
                new SymbolCodecPrinter(writer, name, symbols, plan.Decoder, plan.Analysis.MinimumDistance).Print();
                break;
            case ReedSolomonPlan reedSolomon:
                writer.Line(
                    "// The library codes with the constants below. It encodes by dividing by g(x). It decodes by evaluating the remainder at the");
                writer.Line(
                    "// roots, and then by Berlekamp-Massey for the locator, Chien's search for the positions and Forney's formula for the values.");
                new ConstantsPrinter(writer).Print(reedSolomon, plan.Decoder);
                if (reedSolomon.Leaders is { } leaders)
                {
                    writer.Gap();
                    writer.Line("public static void CosetLeader(ReadOnlySpan<byte> syndrome, Span<byte> leader) =>");
                    writer.Line($"    Block.CosetLeader(syndrome, leader, {leaders.Entries.Name}, errors: {leaders.Errors});");
                }

                break;
        }

        if (plan.Body.Roots is { } roots)
        {
            new ConstantsPrinter(writer).Print(roots);
        }

        if (plan.Shards is { } shards)
        {
            new ConstantsPrinter(writer).Print(shards);
        }
    }
}
