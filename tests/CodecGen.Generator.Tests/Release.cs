using System.Collections.Immutable;
using System.Diagnostics;
using System.Formats.Tar;
using System.Reflection;
using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace CodecGen.Generator.Tests;

/// <summary>What a generator makes of a declaration that it accepts.</summary>
internal sealed record Acceptance(int Radius, string[] Warnings);

/// <summary>The generator and the attributes of one version.</summary>
internal sealed partial class Release(Func<IIncrementalGenerator> generator, MetadataReference[] references)
{
    public static Release Today { get; } = new(() => new CodecGenerator(), Build.References);

    /// <summary>Builds a commit of the project's history in a folder.</summary>
    public static Release Of(string commit, string folder)
    {
        string repository = typeof(Release).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "Repository").Value;
        string root = Directory.CreateDirectory(Path.Combine(folder, commit)).FullName;
        Run(repository, "git", "archive", "-o", root + ".tar", commit);
        TarFile.ExtractToDirectory(root + ".tar", root, overwriteFiles: false);
        Run(root, "dotnet", "build", "src/CodecGen", "-c", "Release", "-f", "net10.0", "-p:RunAnalyzers=false", "-nodeReuse:false");

        var context = new AssemblyLoadContext(commit);
        Load("CodecGen.Algebra");
        Type type = Load("CodecGen.Generator").GetType(typeof(CodecGenerator).FullName);
        var library = MetadataReference.CreateFromImage(File.ReadAllBytes($"{root}/src/CodecGen/bin/Release/net10.0/CodecGen.dll"));
        return new(() => (IIncrementalGenerator)Activator.CreateInstance(type), [.. Build.References[..^1], library]);

        Assembly Load(string name) =>
            context.LoadFromStream(new MemoryStream(File.ReadAllBytes($"{root}/src/{name}/bin/Release/netstandard2.0/{name}.dll")));
    }

    /// <summary>Null if the declaration has an error, be it only an option that this version lacks.</summary>
    public Acceptance Judge(string attribute)
    {
        CSharpCompilation input = Build.Compile([Build.Declare($"[{attribute}]")]).WithReferences(references);
        if (input.GetDiagnostics().Any(IsError))
        {
            return null;
        }

        GeneratorDriverRunResult result = CSharpGeneratorDriver.Create(generator()).RunGenerators(input).GetRunResult();
        ImmutableArray<Diagnostic> diagnostics = result.Diagnostics;
        return diagnostics.Any(IsError) ? null : new Acceptance(
            int.Parse(result.Results[0].GeneratedSources.Select(file => Radius().Match($"{file.SourceText}")).First(m => m.Success).Groups[1].Value,
                null),
            [.. diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Warning).Select(diagnostic => diagnostic.Id)]);

        static bool IsError(Diagnostic diagnostic) => diagnostic.Severity == DiagnosticSeverity.Error;
    }

    private static void Run(string folder, string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true });
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, output);
    }

    [GeneratedRegex(@"const int CorrectableErrors = (\d+);")]
    private static partial Regex Radius();
}
