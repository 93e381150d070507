using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CodecGen;
using CodecGen.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SnapshotTests;

public class DiagnosticTests
{
    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    /// <summary>What the compiler says about a code that cannot correct an error.</summary>
    [Fact]
    public Task WeakCode()
    {
        string[] assemblies = [typeof(CodeInfo).Assembly.Location, typeof(object).Assembly.Location, RuntimeEnvironment.GetRuntimeDirectory() + "System.Runtime.dll"];
        var compilation = CSharpCompilation.Create(
            "Weak",
            [CSharpSyntaxTree.ParseText("""[CodecGen.GeneratorMatrix("1010", "0101")] partial class Weak;""")],
            assemblies.Select(path => MetadataReference.CreateFromFile(path)));
        GeneratorDriver driver = CSharpGeneratorDriver.Create(new CodecGenerator()).RunGenerators(compilation);
        return Verify(driver).IgnoreGeneratedResult(_ => true);
    }
}
