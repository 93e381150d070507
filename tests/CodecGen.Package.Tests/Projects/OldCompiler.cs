// Loads the package's analyzers as a compiler does, into the Roslyn of the .NET 8 SDK, and compiles Codes.txt.
using System;
using System.IO;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

var generators = Directory.GetFiles(args[0], "*.dll", SearchOption.AllDirectories)
    .Where(path => path.Contains("analyzers", StringComparison.Ordinal))
    .SelectMany(path => new AnalyzerFileReference(path, new Loader()).GetGenerators(LanguageNames.CSharp));
var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
    .Split(Path.PathSeparator)
    .Select(path => MetadataReference.CreateFromFile(path));
var input = CSharpCompilation.Create(
    "Radio", [CSharpSyntaxTree.ParseText(File.ReadAllText("Codes.txt"))], references, new(OutputKind.DynamicallyLinkedLibrary));
CSharpGeneratorDriver.Create(generators).RunGeneratorsAndUpdateCompilation(input, out var output, out var diagnostics);
int complaints = diagnostics.Concat(output.Emit(Stream.Null).Diagnostics)
    .Count(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
Console.WriteLine(
    $"Roslyn {typeof(Compilation).Assembly.GetName().Version}: {output.SyntaxTrees.Count() - 1} files, {complaints} complaints");
