using System.Runtime.InteropServices;
using CodecGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static CodecGen.Benchmarks.Cell;

namespace CodecGen.Benchmarks.Suites;

/// <summary>The generator, warm, beside the compiler on its output.</summary>
internal static class GeneratorSuite
{
    private const double Millisecond = 1e6;
    private const string Detect = "Decoding = Decoding.DetectOnly";

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => path.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal))
            .Append(typeof(CodeInfo).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static IEnumerable<Section> Sections() =>
    [
        new("The generator, in ms", ["Declaration", "Generator", "Target", "Compiler"],
        [
            Row("Hamming (7,4)", "", Named("Hamming, 7, 4"), isSlow: false),
            Row("Golay (24,12)", "50", Named("Golay, 24, 12"), isSlow: false),
            Row("Reed-Solomon (255,223)", "100", "ReedSolomon(255, 223, 0)", isSlow: false),
            Row("BCH (63,45)", "1000", Named("Bch, 63, 45")),
            Row("SECDED (819,808)", "", Named("Secded, 819, 808")),
            Row("SECDED (8192,8178): 101 times the entries of G", "5000", Named("Secded, 8192, 8178")),
            Row("BCH (82,61): 91,964 patterns", "5000", Named("Bch, 82, 61")),
            Row("CRC-16 at 8,192 bits, `Complete`", "5000", "GeneratorPolynomial(\"0x11021\", 8192, Decoding = Decoding.Complete)"),
            Row("CRC-32 at 8,192 bits: CODEC011", "5000", "GeneratorPolynomial(\"0x104C11DB7\", 8192)"),
            Row("Hamming (8192,8189) over GF(256)", "5000", Named($"Hamming, 8192, 8189, Field = 256, {Detect}")),
            Row("BCH (8191,4096)", "5000", Named($"Bch, 8191, 4096, {Detect}"), compiles: false),
            Row("Reed-Muller (8192,8178): the largest tables", "5000", Named("ReedMuller, 8192, 8178"), compiles: false),
            Row("BCH (3240,3096)", "", Named("Bch, 3240, 3096"), isSlow: false),
            Row("BCH (32400,32208), as in DVB-S2", "1000", Named("Bch, 32400, 32208, FieldPolynomial = \"0x1002D\""), isSlow: false),
            Row("Reed-Muller (256,93): CODEC008", "5000", Named("ReedMuller, 256, 93"), compiles: false, files: 0),
            ["An unrelated keystroke, with 100 codecs", Time(new Workload("keystroke", PrepareKeystroke), Millisecond), "10", ""],
        ]),
    ];

    private static string Named(string arguments) => $"NamedCode(CodeFamily.{arguments})";

    private static CSharpCompilation Compile(IEnumerable<string> sources) => CSharpCompilation.Create(
        "Benchmark",
        sources.Select(source => CSharpSyntaxTree.ParseText(source)),
        References,
        new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));

    private static GeneratorDriver Generate(Compilation input) => CSharpGeneratorDriver.Create(new CodecGenerator()).RunGenerators(input);

    private static Cell[] Row(string name, string target, string attribute, bool isSlow = true, bool compiles = true, int files = 2)
    {
        string source = $"using CodecGen; [{attribute}] partial struct Code;";
        var generator = new Workload($"generate {name}", () =>
        {
            int count = -1;
            return Workload.Checked(
                () => count = Generate(Compile([source])).GetRunResult().Results[0].GeneratedSources.Length, () => count == files);
        }, IsSlow: isSlow);
        var compiler = new Workload($"compile {name}", () =>
        {
            string[] sources =
            [
                source,
                .. Generate(Compile([source])).GetRunResult().Results[0].GeneratedSources.Select(file => file.SourceText.ToString()),
            ];
            bool built = false;
            return Workload.Checked(() => built = Compile(sources).Emit(Stream.Null).Success, () => built);
        }, IsSlow: isSlow);
        return [name, Time(generator, Millisecond), target, Time(compiles ? compiler : null, Millisecond)];
    }

    private static Action PrepareKeystroke()
    {
        CSharpCompilation input = Compile(
            Enumerable.Range(0, 100)
                .Select(i => $"using CodecGen; [{Named($"Hamming, {i + 20}, {i + 13}")}] partial struct Code{i};")
                .Append("class Other { }"));
        GeneratorDriver driver = Generate(input);
        int keystrokes = 0;
        return Workload.Checked(
            () =>
            {
                input = input.ReplaceSyntaxTree(
                    input.SyntaxTrees[^1], CSharpSyntaxTree.ParseText($"class Other {{ int _field{keystrokes++}; }}"));
                driver = driver.RunGenerators(input);
            },
            () => driver.GetRunResult().Results[0].GeneratedSources.Length == 200);
    }
}
