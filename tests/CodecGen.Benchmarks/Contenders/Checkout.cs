using System.Runtime.InteropServices;

namespace CodecGen.Benchmarks.Contenders;

/// <summary>
/// A peer that no package carries. Its checkout lies in the folder that CODECGEN_PEERS names, and holds a shared library for each
/// instruction set that is compared: libpeer-avx512.so, libpeer-avx2.so, libpeer-ssse3.so, libpeer-neon.so or libpeer-scalar.so.
/// </summary>
internal sealed class Checkout
{
    private const string Variable = "CODECGEN_PEERS";

    private readonly nint _library;

    /// <param name="repository">Its owner and name on GitHub. The checkout's folder has that name.</param>
    public Checkout(string repository)
    {
        string set = VectorPath.Name.Split(' ')[0].Replace("-", "", StringComparison.Ordinal).ToLowerInvariant();
        string file = $"{repository.Split('/')[1]}/libpeer-{set}.so";
        Absence = Explain(repository, file);
        _library = Absence is null ? NativeLibrary.Load(Locate(file)) : 0;
    }

    /// <summary>Why the peer is left out, or null if it is there.</summary>
    public string Absence { get; }

    /// <summary>The path of a file in the peers' folder.</summary>
    public static string Locate(string file) => Path.GetFullPath(Path.Combine(Environment.GetEnvironmentVariable(Variable), file));

    /// <summary>The sentence that says what is left out for want of files, or null if all are there.</summary>
    public static string Explain(string subject, params string[] files) =>
        string.IsNullOrEmpty(Environment.GetEnvironmentVariable(Variable))
            ? $"Left out {subject}: set {Variable} to a folder with {string.Join(" and ", files)}."
            : files.FirstOrDefault(file => !File.Exists(Locate(file))) is { } missing
                ? $"Left out {subject}: the folder in {Variable} has no {missing}."
                : null;

    public nint Function(string name) => NativeLibrary.GetExport(_library, name);
}
