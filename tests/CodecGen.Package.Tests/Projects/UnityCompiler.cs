// Compiles the folder Game in Roslyn 4.3, which is Unity's. The arguments are the folder of .NET Standard 2.1, and a version of C#.
using System;
using System.IO;
using System.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

var language = new CSharpParseOptions(Enum.Parse<LanguageVersion>(args[1]), DocumentationMode.Diagnose);
var standard = Directory.GetFiles(args[0], "*.dll").Select(path => MetadataReference.CreateFromFile(path)).ToArray();
var generators = Directory.GetFiles("Game/Analyzers")
    .SelectMany(path => new AnalyzerFileReference(Path.GetFullPath(path), new Loader()).GetGenerators(LanguageNames.CSharp));
var input = CSharpCompilation.Create(
    "Game",
    Directory.GetFiles("Game/Scripts").Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), language, path)),
    standard.Concat(Directory.GetFiles("Game/Plugins").Select(path => MetadataReference.CreateFromFile(path))),
    new(OutputKind.ConsoleApplication, optimizationLevel: OptimizationLevel.Release, warningLevel: 9999));
CSharpGeneratorDriver.Create(generators, parseOptions: language).RunGeneratorsAndUpdateCompilation(input, out var output, out var diagnostics);
Console.WriteLine($"Roslyn {typeof(Compilation).Assembly.GetName().Version}");
foreach (var complaint in diagnostics.Concat(output.Emit("Game/Player/Game.exe").Diagnostics))
{
    // CS1701 says that .NET Standard 2.1 stands in for 2.0, as it does for every such library. The SDK turns it off too.
    if (complaint.Severity >= DiagnosticSeverity.Warning && complaint.Id != "CS1701")
    {
        Console.WriteLine(complaint);
    }
}

// .NET Standard 2.1 has facades for these packages. Mono lacks them, and refuses to load a reference assembly.
foreach (string name in new[] { "System.Buffers", "System.Memory" })
{
    var forwards = input.SourceModule.ReferencedAssemblySymbols.Single(assembly => assembly.Name == name).GetForwardedTypes()
        .Select(type => $"{type.ContainingNamespace}.{type.Name}{(type.Arity == 0 ? "" : $"<{new string(',', type.Arity - 1)}>")}")
        .Select(type => CSharpSyntaxTree.ParseText($"[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof({type}))]"));
    var core = MetadataReference.CreateFromFile(Path.Combine(args[0], "netstandard.dll"));
    var facade = CSharpCompilation.Create(name, forwards, [core], new(OutputKind.DynamicallyLinkedLibrary));
    Environment.ExitCode |= facade.Emit($"Game/Player/{name}.dll").Success ? 0 : 1;
}
