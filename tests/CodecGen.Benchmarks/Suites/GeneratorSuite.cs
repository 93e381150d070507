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

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => path.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal))
            .Append(typeof(CodeInfo).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static IEnumerable<Section> Sections() =>
    [
        new("The generator, in ms", ["Declaration", "Generator", "Compiler"],
        [
            Row("Golay (24,12)", Named("Golay, 24, 12")),
            Row("Reed-Solomon (255,223)", "ReedSolomon(255, 223, 0)"),
            Row("BCH (3240,3048) over GF(2^16)", Named("Bch, 3240, 3048, FieldPolynomial = \"0x1002D\""), compiles: false),
            Row("BCH (32400,32208), as in DVB-S2", Named("Bch, 32400, 32208, FieldPolynomial = \"0x1002D\"")),
            Row("BCH (82,61): 91,964 patterns", Named("Bch, 82, 61")),
            Row("SECDED (8192,8178)", Named("Secded, 8192, 8178")),
            Row("CRC-32 at 8,192 bits: CODEC011", "GeneratorPolynomial(\"0x104C11DB7\", 8192)"),
            ["An unrelated keystroke, with 100 codecs", Time(new Workload("keystroke", PrepareKeystroke), Millisecond), ""],
        ]),
    ];

    private static string Named(string arguments) => $"NamedCode(CodeFamily.{arguments})";

    public static CSharpCompilation Compile(IEnumerable<string> sources) => CSharpCompilation.Create(
        "Benchmark",
        sources.Select(source => CSharpSyntaxTree.ParseText(source)),
        References,
        new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));

    public static GeneratorDriver NewDriver() => CSharpGeneratorDriver.Create(new CodecGenerator());

    private static GeneratorDriver Generate(Compilation input) => NewDriver().RunGenerators(input);

    private static Cell[] Row(string name, string attribute, bool compiles = true)
    {
        string source = $"using CodecGen; [{attribute}] partial struct Code;";
        var generator = new Workload($"generate {name}", () =>
        {
            int count = -1;
            return Workload.Checked(
                () => count = Generate(Compile([source])).GetRunResult().Results[0].GeneratedSources.Length, () => count > 0);
        }, IsSlow: true);
        var compiler = new Workload($"compile {name}", () =>
        {
            string[] sources =
            [
                source,
                .. Generate(Compile([source])).GetRunResult().Results[0].GeneratedSources.Select(file => file.SourceText.ToString()),
            ];
            bool built = false;
            return Workload.Checked(() => built = Compile(sources).Emit(Stream.Null).Success, () => built);
        }, IsSlow: true);
        return [name, Time(generator, Millisecond), Time(compiles ? compiler : null, Millisecond)];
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
            () => driver.GetRunResult().Results[0].GeneratedSources.Length == 300);
    }
}
