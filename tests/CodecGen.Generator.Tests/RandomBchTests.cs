using CodecGen.Tests;

namespace CodecGen.Generator.Tests;

/// <summary>Random BCH codes through the generator and the compiler. scripts/test-runtime runs these on each instruction set.</summary>
public class RandomBchTests
{
    // Primitive, and not the usual ones, by degree from 6.
    private static readonly int[] Polynomials = [0x67, 0x83, 0x187, 0x221, 0x481, 0xA01, 0x1069, 0x2027];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(RandomCodeTests.FirstSeed, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_code_of_few_codewords_agrees_with_the_naive_decoder(int seed)
    {
        // Past 256 codewords, the decoder is algebraic.
        var random = new Random(seed);
        int m = 6 + seed % 3, k = random.Next(9, 12);
        (int r, int t) = Sizes(m).Where(size => size.Checks + k < 1 << m).TakeLast(5).ElementAt(random.Next(5));
        string attribute =
            $"NamedCode(CodeFamily.Bch, {k + r}, {k}, FieldPolynomial = \"0x{Polynomials[m - 6]:X}\", MaxErrors = {t}{Options(random)})";
        Build build = Build.Of($"[{attribute}]");
        Assert.Contains(build.Sources, source => source.Contains("ErrorLocators.Bch", StringComparison.Ordinal));
        new Subject(build.Load()).CheckEverything();
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_polynomial_is_recognised_whichever_field_it_came_from(int seed)
    {
        var random = new Random(seed);
        int m = 6 + seed % Polynomials.Length, n = random.Next(7 << (m - 3), 1 << m);
        (int r, int t) = Sizes(m).ElementAt(random.Next(4, m));
        var named = (CodeInfo)Build.Of($"[NamedCode(CodeFamily.Bch, {n}, {n - r}, FieldPolynomial = \"0x{Polynomials[m - 6]:X}\", MaxErrors = 0)]")
            .Load().GetProperty("Info").GetValue(null);
        Build build = Build.Of(
            $"[GeneratorPolynomial(\"0b{string.Concat(named.GeneratorMatrix[^1].TakeLast(r + 1))}\", {n}, MaxErrors = {t}{Options(random)})]");
        Assert.Empty(build.Diagnostics);
        new CyclicChecks(build.Load(), t).Run();
    }

    [Theory]
    [InlineData(255, 223, 4, 2000)]
    [InlineData(511, 466, 5, 2000)]
    [InlineData(1000, 960, 4, 2000)]
    [InlineData(2047, 1959, 8, 500)]
    [InlineData(16000, 15832, 12, 60)]
    public void Every_way_to_the_roots_repairs_or_fails_cleanly(int n, int k, int t, int trials) =>
        new CyclicChecks(Build.Of($"[NamedCode(CodeFamily.Bch, {n}, {k}, MaxErrors = {t})]").Load(), t).RunEveryWeight(trials);

    [Theory]
    [InlineData("NamedCode(CodeFamily.Bch, 4148, 4096)", 100_000)]
    [InlineData("NamedCode(CodeFamily.Bch, 8752, 8192)", 200_000)]
    [InlineData("NamedCode(CodeFamily.Bch, 9193, 8192)", 102_400)]
    [InlineData("NamedCode(CodeFamily.Bch, 511, 493)", 100_000)]
    [InlineData("NamedCode(CodeFamily.Bch, 65535, 64383)", 512 << 10)]
    [InlineData("NamedCode(CodeFamily.Bch, 82, 61)", 512 << 10)]
    [InlineData("NamedCode(CodeFamily.Bch, 90, 69)", 100_000)]
    public void A_codec_stays_small(string attribute, int bytes) =>
        Assert.InRange(Build.Of($"[{attribute}]").Emit().Length - new Build("").Emit().Length, 1, bytes);

    [Fact]
    public void A_long_code_takes_memory_in_proportion_to_its_length()
    {
        // G alone would take 130 MB. The first run also pays for what the compiler caches.
        long[] bytes = [.. ((int[])[3240, 3240, 32400]).Select(length =>
        {
            var input = Build.Compile([Build.Declare($"[NamedCode(CodeFamily.Bch, {length}, {length - 192}, FieldPolynomial = \"0x1002D\")]")]);
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(3, new Build(input).Sources.Length);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        })];
        Assert.InRange(bytes[2], 1, Math.Min(100_000_000, 10 * bytes[1]));
    }

    /// <summary>The checks and the designed radius of each narrow-sense code, from the sizes of the cyclotomic cosets.</summary>
    private static IEnumerable<(int Checks, int Radius)> Sizes(int m)
    {
        var roots = new HashSet<int>();
        for (int next = 1, period = (1 << m) - 1; next < period;)
        {
            roots.UnionWith(Enumerable.Range(0, m).Select(i => (next << i) % period));
            next = Enumerable.Range(next, period).First(exponent => !roots.Contains(exponent));
            yield return (roots.Count, (next - 1) / 2);
        }
    }

    private static string Options(Random random) => string.Concat(
        new[] { ", Extended = true", ", BitOrder = BitOrder.LsbFirst", ", Offset = \"0x2D\"", ", Erasures = true" }.Where(_ => random.Next(2) == 0));
}
