using CodecGen.Tests;

namespace CodecGen.Generator.Tests;

/// <summary>Matrices that nobody has seen, with random options, through the generator, the compiler and the naive decoder.</summary>
public class RandomCodeTests
{
    // CODECGEN_SEED runs the same tests on other codes.
    internal static readonly int FirstSeed = int.TryParse(Environment.GetEnvironmentVariable("CODECGEN_SEED"), out int seed)
        ? 1000 * seed
        : 0;

    public static TheoryData<int, int> Cases
    {
        get
        {
            TheoryData<int, int> cases = [];
            foreach ((int index, int q) in Enumerable.Repeat(2, 30).Concat([3, 3, 4, 4, 5, 5, 7, 8, 8, 9, 9, 16, 25, 256, 256]).Index())
            {
                cases.Add(q, FirstSeed + index);
            }

            return cases;
        }
    }

    public static IEnumerable<object[]> WholeBytes =>
        from bytes in Enumerable.Range(2, 15)
        from order in Enum.GetValues<BitOrder>()
        select new object[] { bytes, order };

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_random_code_agrees_with_the_naive_decoder(int q, int seed)
    {
        var random = new Random(seed);
        var field = NaiveField.Of(q);
        int few = Math.Max(1, (int)Math.Log(1100, q)), longest = q > 2 ? 14 : random.GetItems([12, 24, 64, 128, 150], 1)[0];
        int small = random.Next(1, few + 1), other = random.Next(q == 2 ? 0 : 1, Math.Max(2, longest - small));
        (int k, int r) = other == 0 || random.Next(2) == 0 ? (small, other) : (other, small);
        byte[][] generator = RandomGenerator(field, k, k + r, random);

        List<string> options = [.. generator.Select(Quote), $"Field = {q}", $"Decoding = Decoding.{(Decoding)random.Next(4)}"];
        if (random.Next(4) == 0)
        {
            options.Add("Extended = true");
            generator = [.. generator.Select(row => (byte[])[.. row, field.Negate(row.Aggregate((a, b) => field.Add(a, b)))])];
        }

        byte[] offset = [.. generator[0].Select(_ => (byte)(seed % 2 * random.Next(q)))];
        options.Add($"Offset = {Quote(offset)}");
        string[] forBits =
        [
            "BitOrder = BitOrder.LsbFirst",
            "AlignBlocks = true",
            "Erasures = true",
            .. offset.Length <= 128 ? ["SoftDecision = true"] : Array.Empty<string>(),
        ];
        options.AddRange(forBits.Where(_ => q == 2 && random.Next(2) == 0));

        Build build = Build.Of($"[GeneratorMatrix({string.Join(", ", options)})]");
        new Subject(build.Load(), generator, offset).CheckEverything();
        build.AssertTidy();

        static string Quote(byte[] row) => $"\"{string.Join(" ", row)}\"";
    }

    /// <summary>Such blocks are read and written in a way of their own for each size.</summary>
    [Theory]
    [MemberData(nameof(WholeBytes))]
    public void Blocks_of_whole_bytes_agree_with_the_naive_decoder(int bytes, BitOrder order)
    {
        var random = new Random(FirstSeed + 2 * bytes + (int)order);
        int k = 8 * (bytes - 1), n = k + (random.Next(3) == 0 ? 8 : random.Next(1, 8));
        byte[][] generator = RandomGenerator(NaiveField.Of(2), k, n, random);
        string rows = string.Join(", ", generator.Select(row => $"\"{string.Concat(row)}\""));
        Build build = Build.Of($"[GeneratorMatrix({rows}, BitOrder = BitOrder.{order}, AlignBlocks = true)]");
        PackedChecks.Run(new Subject(build.Load(), generator));
    }

    [Theory]
    [InlineData("\"1\", Erasures = true, SoftDecision = true")]
    [InlineData("\"11\", \"01\", Decoding = Decoding.Complete")]
    [InlineData("\"100\", Decoding = Decoding.UniqueNearest, SoftDecision = true")]
    [InlineData("\"12\", \"01\", Field = 3")]
    [InlineData("\"3\", Field = 4, Decoding = Decoding.Complete, Offset = \"2\"")]
    [InlineData("\"0 7 0\", Field = 9, Decoding = Decoding.UniqueNearest")]
    public void A_code_that_protects_nothing_still_works(string arguments)
    {
        Build build = Build.Of($"[GeneratorMatrix({arguments})]");
        new Subject(build.Load()).CheckEverything();
        build.AssertTidy();
    }

    /// <summary>Systematic on random positions; half the time the rows are then mixed, which keeps their rank.</summary>
    private static byte[][] RandomGenerator(NaiveField field, int k, int n, Random random)
    {
        int[] columns = [.. Enumerable.Range(0, n).OrderBy(_ => random.Next())];
        byte[][] rows = [.. Enumerable.Range(0, k)
            .Select(i => columns.Select(c => (byte)(c >= k ? random.Next(field.Order) : c == i ? 1 : 0)).ToArray())];
        for (int step = k > 1 && random.Next(2) == 0 ? 4 * k : 0; step > 0; step--)
        {
            int to = random.Next(k), from = (to + random.Next(1, k)) % k, factor = random.Next(1, field.Order);
            rows[to] = field.Add(rows[to], [.. rows[from].Select(symbol => field.Multiply(factor, symbol))]);
        }

        return rows;
    }
}
