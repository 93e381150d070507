using System.Diagnostics;
using System.Formats.Tar;
using System.Reflection;

namespace CodecGen.Package.Tests;

/// <summary>A folder outside the checkout, with the package in a local feed.</summary>
public sealed class Workshop : IDisposable
{
    private readonly string _root = Directory.CreateTempSubdirectory("codecgen-").FullName;

    public Workshop() =>
        Run(Repository, "dotnet", "pack", "src/CodecGen", "-o", Feed, "--artifacts-path", Artifacts, $"-p:Version={Version}");

    public static string Repository { get; } = typeof(Workshop)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(item => item.Key == "Repository")
        .Value;

    /// <summary>New each time, or NuGet would answer from its cache.</summary>
    public string Version { get; } = $"0.0.0-test.t{DateTime.UtcNow.Ticks}";

    public string Feed => Path.Combine(_root, "feed");

    public string Artifacts => Path.Combine(_root, "artifacts");

    public string PackageReference => $"""<PackageReference Include="CodecGen" Version="{Version}" />""";

    public string CachedPackage => CacheOf(Version);

    /// <summary>Below <see cref="Version"/>, so that NuGet prefers today's package where a project has both.</summary>
    private string ReleaseVersion => Version.Replace("test", "release", StringComparison.Ordinal);

    /// <summary>Runs a program to its successful end, and returns its output.</summary>
    public static string Run(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(
            program, arguments)
        { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };

        // A build node that lingered would keep the pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        using Process process = Process.Start(start);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd().ReplaceLineEndings("\n").Trim();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} {string.Join(' ', arguments)}\n{output}\n{errors.Result}");
        return output;
    }

    public static string Source(string file) => Path.Combine(Repository, "tests/CodecGen.Package.Tests/Projects", file);

    /// <summary>Packs a commit of the project's history, and returns the reference to that package.</summary>
    public string PackRelease(string commit)
    {
        string folder = Directory.CreateDirectory(Path.Combine(_root, commit)).FullName;
        Run(Repository, "git", "archive", "-o", folder + ".tar", commit);
        TarFile.ExtractToDirectory(folder + ".tar", folder, overwriteFiles: false);
        Run(folder, "dotnet", "pack", "src/CodecGen", "-o", Feed, $"-p:Version={ReleaseVersion}");
        return PackageReference.Replace(Version, ReleaseVersion, StringComparison.Ordinal);
    }

    /// <summary>Writes a project with the strictest settings, and returns its folder.</summary>
    public string Create(string name, string framework, string references, string[] sources, string properties = "")
    {
        string folder = Directory.CreateDirectory(Path.Combine(_root, name)).FullName;
        File.WriteAllText(Path.Combine(folder, name + ".csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>{framework}</TargetFramework>
                <OutputType>{(sources is ["Codes.cs"] ? "Library" : "Exe")}</OutputType>
                <RestoreAdditionalProjectSources>{Feed}</RestoreAdditionalProjectSources>
                <NuGetAudit>false</NuGetAudit>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <GenerateDocumentationFile>true</GenerateDocumentationFile>
                <AnalysisLevel>latest-all</AnalysisLevel>
                <NoWarn>CA1515</NoWarn> <!-- Codes.cs is public for the libraries' sake. -->
                <EnableNETAnalyzers>true</EnableNETAnalyzers>
                <CheckForOverflowUnderflow>true</CheckForOverflowUnderflow>
                <InvariantGlobalization>true</InvariantGlobalization>
                {properties}
              </PropertyGroup>
              <ItemGroup>{references}</ItemGroup>
            </Project>
            """);
        foreach (string source in sources)
        {
            File.Copy(Source(source), Path.Combine(folder, source));
        }

        return folder;
    }

    public void Dispose()
    {
        foreach (string folder in new[] { CachedPackage, CacheOf(ReleaseVersion), _root }.Where(Directory.Exists))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private string CacheOf(string version) => Path.Combine(
        Run(_root, "dotnet", "nuget", "locals", "global-packages", "--list", "--force-english-output").Split(": ")[1], "codecgen", version);
}
