using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CodecGen.Generator.Tests;

/// <summary>One run of the generator, with the strictest settings that a user could have.</summary>
internal sealed class Build
{
    public const string Hamming = """[GeneratorMatrix("1000110", "0100101", "0010011", "0001111")]""";

    private Assembly _assembly;

    public Build(string source, LanguageVersion language = LanguageVersion.Latest)
        : this(Compile([source], language))
    {
    }

    public Build(CSharpCompilation input, params AdditionalText[] files)
    {
        Driver = NewDriver(input)
            .AddAdditionalTexts([.. files])
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> diagnostics);
        (Output, Diagnostics) = (output, [.. diagnostics.Where(diagnostic => !diagnostic.IsSuppressed)]);
        Assert.Null(Driver.GetRunResult().Results[0].Exception);
    }

    public static MetadataReference[] References { get; } =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => path.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal))
            .Append(typeof(CodeInfo).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public GeneratorDriver Driver { get; }

    public Compilation Output { get; }

    public Diagnostic[] Diagnostics { get; }

    /// <summary>The first declaration, as the costly stages get it.</summary>
    public Declarations.Declaration Declaration =>
        (Declarations.Declaration)Driver.GetRunResult().Results[0].TrackedSteps[Stages.DeclarationStep][0].Outputs[0].Value;

    public string[] Ids => [.. Diagnostics.Select(diagnostic => diagnostic.Id)];

    public string[] Sources => [.. Driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString())];

    /// <summary>The file of public members, with the lines of each doc comment joined.</summary>
    public string Docs => Regex.Replace(Sources[0], @"\n */// ", " ");

    /// <summary>A static class named Code with these attributes.</summary>
    public static Build Of(string attributes, params AdditionalText[] files) => new(Compile([Declare(attributes)]), files);

    public static string Declare(string attributes) => $"{attributes}\nstatic partial class Code {{ }}";

    /// <summary>Each source gets a first line that imports CodecGen.</summary>
    public static CSharpCompilation Compile(string[] sources, LanguageVersion language = LanguageVersion.Latest, string name = "Test") =>
        CSharpCompilation.Create(
        name,
        sources.Select(
            (source, i) =>
                CSharpSyntaxTree.ParseText("using CodecGen;\n" + source, new(language, DocumentationMode.Diagnose), $"File{i}.cs")),
        References,
        new(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, checkOverflow: true, warningLevel: 9999));

    public static GeneratorDriver NewDriver(Compilation compilation) => CSharpGeneratorDriver.Create(
        [new CodecGenerator().AsSourceGenerator()],
        parseOptions: (CSharpParseOptions)compilation.SyntaxTrees.First().Options,
        driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    public static string TextAt(Location location) => location.SourceTree.GetText().ToString(location.SourceSpan);

    [ModuleInitializer]
    public static void ConfigureVerify()
    {
        VerifySourceGenerators.Initialize();
        UseProjectRelativeDirectory("Snapshots");
    }

    /// <summary>Compiles, and demands that there is no error and that generated code draws no warning.</summary>
    public byte[] Emit()
    {
        using MemoryStream image = new(), documentation = new();
        var result = Output.Emit(image, xmlDocumentationStream: documentation);
        Assert.Empty(Diagnostics.Concat(result.Diagnostics).Where(IsFault).Select(diagnostic => diagnostic.ToString()).ToArray());
        return image.ToArray();

        static bool IsFault(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error
            || (diagnostic.Severity == DiagnosticSeverity.Warning
                && diagnostic.Location.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) == true);
    }

    /// <summary>Demands generated code with no local that is never read, and no parentheses around a whole expression.</summary>
    public void AssertTidy() =>
        Assert.All(Driver.GetRunResult().GeneratedTrees.SelectMany(tree => tree.GetRoot().DescendantNodes()), node => Assert.False(
        node switch
        {
            ParenthesizedExpressionSyntax =>
                node.Parent is ParenthesizedExpressionSyntax or ArgumentSyntax or ReturnStatementSyntax or CheckedExpressionSyntax or EqualsValueClauseSyntax,
            VariableDeclaratorSyntax { Parent.Parent: LocalDeclarationStatementSyntax { Parent: var scope } } local =>
                !scope.DescendantNodes().OfType<IdentifierNameSyntax>().Any(name => name.Identifier.Text == local.Identifier.Text),
            _ => false,
        },
        node is ParenthesizedExpressionSyntax or VariableDeclaratorSyntax ? $"{node.Parent}" : null));

    public Type Load(string name = "Code") =>
        (_assembly ??= new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(Emit()))).GetType(name, throwOnError: true);
}
