using Microsoft.CodeAnalysis.CSharp;

namespace CodecGen.Generator.Tests;

public class FirstCallTests
{
    [Theory]
    [InlineData("NamedCode(CodeFamily.Bch, 511, 493)", LanguageVersion.Latest, OptimizationLevel.Release)]
    [InlineData("GeneratorPolynomial(\"0x11021\", 2000, Decoding = Decoding.Complete)", LanguageVersion.Latest, OptimizationLevel.Debug)]
    [InlineData("NamedCode(CodeFamily.Secded, 4110, 4096)", LanguageVersion.CSharp7_3, OptimizationLevel.Release)]
    [InlineData("ReedSolomon(255, 223, 0)", LanguageVersion.Latest, OptimizationLevel.Release)]
    public void Tables_are_read_in_place(string attribute, LanguageVersion language, OptimizationLevel level)
    {
        CSharpCompilation input = Build.Compile([Build.Declare($"[{attribute}]") + """
            static partial class Code
            {
                public static long[] Allocations()
                {
                    byte[] data = new byte[64], encoded = new byte[1024];
                    long[] counts = new long[2];
                    for (int call = 0; call < 2; call++)
                    {
                        long before = System.GC.GetAllocatedBytesForCurrentThread();
                        int length = EncodeBytes(data, encoded);
                        encoded[0] ^= 1;
                        DecodeBytes(new System.ReadOnlySpan<byte>(encoded, 0, length), data);
                        counts[call] = System.GC.GetAllocatedBytesForCurrentThread() - before;
                    }

                    return counts;
                }
            }
            """], language);
        var counts =
            (long[])new Build(input.WithOptions(input.Options.WithOptimizationLevel(level))).Load().GetMethod("Allocations").Invoke(null, null);

        // The runtime may allocate a little to load a type.
        Assert.InRange(counts[0], 0, 1024);
        Assert.Equal(0, counts[1]);
    }

    [Fact]
    public void Large_tables_take_no_room_among_the_strings() => Assert.DoesNotContain(
        new Build(Build.Declare("[NamedCode(CodeFamily.Secded, 4110, 4096)]"), LanguageVersion.CSharp7_3).Driver.GetRunResult().GeneratedTrees
            .SelectMany(tree => tree.GetRoot().DescendantTokens()),
        token => token.IsKind(SyntaxKind.StringLiteralToken));
}
