using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace CodecGen.Tests;

/// <summary>Reads the JIT's own listing, from a second process.</summary>
public partial class StraightLineTests
{
    internal const string Argument = "--compile-single-word-methods";

    private static readonly string[] MethodNames =
    [
        "Encode",
        "Syndrome",
        "IsCodeword",
        "CosetLeader",
        "Decode",
        "TryDecode",
        "DecodeErasures",
    ];

    // These search their codewords or solve for the errors, which their docs say.
    private static readonly string[] Searchers =
    [
        "P25",
        "Repetition128",
        "ReedMuller32Complete",
        "ReedMuller128Unique",
        "Dense9",
        "Dense10",
    ];

    private static IEnumerable<MethodInfo> Methods => CodecTests.Types
        .SelectMany(type => type.GetMethods())
        .Where(method => MethodNames.Contains(method.Name) && !method.GetParameters()[0].ParameterType.IsByRefLike)
        .Where(method => !Searchers.Contains(method.DeclaringType.Name) || !method.Name.Contains("Decode", StringComparison.Ordinal));

    [Fact]
    public void Single_word_methods_have_no_jump_and_no_call()
    {
        string file = Path.GetTempFileName();
        Assert.Equal(0, Program.Start(Argument, new() { ["DOTNET_JitDisasm"] = "CodecGen.Tests.Codes.*:*", ["DOTNET_JitStdOutFile"] = file }));

        string[] listings = File.ReadAllText(file).Split("; Assembly listing for method ")[1..];
        File.Delete(file);
        Assert.Equal(Methods.Count(), listings.Length);
        Assert.Empty(
            listings.Where(listing => Transfer().IsMatch(listing))
                .Select(listing => $"{listing.Split('(')[0]}: {Transfer().Match(listing).Value.Trim()}")
                .ToArray());
    }

    internal static void CompileMethods()
    {
        foreach (MethodInfo method in Methods)
        {
            RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
    }

    // Jumps and calls of x64, then of Arm64.
    [GeneratedRegex(@"^\s+(j\w+|call|tail\.jmp|b|blr?|br|b(eq|ne|l[teso]|g[te]|h[is])|[ct]bn?z)\s.*", RegexOptions.Multiline)]
    private static partial Regex Transfer();
}
