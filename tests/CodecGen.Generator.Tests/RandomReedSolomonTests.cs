using CodecGen.Tests;

namespace CodecGen.Generator.Tests;

/// <summary>Random parameters through the generator and the compiler. scripts/test-runtime runs these on each instruction set.</summary>
public class RandomReedSolomonTests
{
    private static readonly int[] SmallFields = [4, 5, 7, 8, 9, 11, 16, 25, 32];
    private static readonly string[] Polynomials = ["0x11D", "0x12D", "0x187", "0x11D", "0x43", "0x89", "0x211", "0x409", "0x1069", "0x402B"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(RandomCodeTests.FirstSeed, 10)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_small_code_agrees_with_the_naive_decoder(int seed)
    {
        var random = new Random(seed);
        int q = SmallFields[seed % SmallFields.Length], n = random.Next(3, q), k = random.Next(1, Math.Min(n - 1, (int)Math.Log(5000, q)) + 1);
        int step = Enumerable.Range(random.Next(1, q), q).First(s => System.Numerics.BigInteger.GreatestCommonDivisor(s, q - 1) == 1);
        string radius = random.Next(3) == 0 && n - k > 1 ? $", MaxErrors = {random.Next(1, (n - k) / 2 + 1)}" : "";
        Type codec = Build.Of($"[ReedSolomon({n}, {k}, {random.Next(q)}, Field = {q}, RootStep = {step}{radius})]").Load();
        new Subject(codec).CheckEverything();
        ReedSolomonChecks.Run(codec);

        // By its polynomial it is the same code, with the same decoder.
        IEnumerable<string> terms = new Subject(codec).Info.GeneratorMatrix[^1].Select((symbol, i) => $"0x{symbol:X} x^{n - 1 - i}");
        new Subject(Build.Of($"[GeneratorPolynomial(\"{string.Join(" + ", terms)}\", {n}, Field = {q}{radius})]").Load()).CheckEverything();
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_large_code_agrees_with_ZXing(int seed)
    {
        var random = new Random(seed);
        string polynomial = Polynomials[seed % Polynomials.Length];
        int q = 1 << int.Log2(Convert.ToInt32(polynomial, 16)), n = random.Next(8, Math.Min(q, 700)), r = random.Next(3, Math.Min(n, 60));
        ReedSolomonChecks.Run(Build.Of($"[ReedSolomon({n}, {n - r}, {random.Next(2)}, FieldPolynomial = \"{polynomial}\")]").Load());
    }

    [Fact]
    public void The_common_code_adds_at_most_100_KB() =>
        Assert.InRange(Build.Of("[ReedSolomon(255, 223, firstRoot: 0)]").Emit().Length - new Build("").Emit().Length, 1, 100_000);
}
