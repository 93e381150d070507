using System.Numerics;

namespace CodecGen.Tests;

/// <summary>Calls the library's search itself, which reaches any matrix, and beliefs that no propagation would give.</summary>
public sealed unsafe class OrderedStatisticsTests
{
    private static readonly Type Library = typeof(VectorPath).Assembly.GetType("CodecGen.Runtime.OrderedStatistics", throwOnError: true);
    private static readonly Func<int, int, int> ScratchBytes = Library.GetMethod("ScratchBytes").CreateDelegate<Func<int, int, int>>();
    private static readonly SearchMethod Search = Library.GetMethod("Search").CreateDelegate<SearchMethod>();

    private delegate bool SearchMethod(
        ReadOnlySpan<byte> parityRows, int length, int dimension, ReadOnlySpan<short> ratios, ReadOnlySpan<short> beliefs, int order,
        Span<byte> word, byte* scratch);

    [Theory]
    [InlineData(1, 1, 4, 20)]
    [InlineData(9, 9, 2, 20)]
    [InlineData(7, 1, 4, 40)]
    [InlineData(24, 12, 4, 100)]
    [InlineData(40, 7, 3, 60)]
    [InlineData(64, 33, 3, 20)]
    [InlineData(65, 64, 2, 20)]
    [InlineData(128, 64, 2, 30)]
    [InlineData(174, 91, 2, 10)]
    [InlineData(200, 17, 4, 10)]
    [InlineData(300, 100, 2, 5)]
    [InlineData(1023, 40, 2, 3)]
    [InlineData(1024, 512, 1, 2)]
    [InlineData(1024, 1000, 1, 2)]
    public void FindsTheNaiveDecodersWord(int length, int dimension, int order, int trials)
    {
        var random = new Random(length + dimension);
        using var memory = new GuardedMemory();
        for (int trial = 0; trial < trials; trial++)
        {
            (BigInteger[] generator, byte[] parityRows) = RandomCode(random, length, dimension);
            short[] ratios = Receive(random, generator, length);
            int blur = trial % 2 * ratios.Where(ratio => !NaiveSearch.IsKnown(ratio)).Select(Math.Abs).DefaultIfEmpty().Max();
            short[] beliefs = [.. ratios.Select(ratio => (short)((NaiveSearch.IsKnown(ratio) ? 0 : ratio) + random.Next(-blur, blur + 1)))];

            Assert.Equal(NaiveSearch.Decode(generator, ratios, beliefs, order), Decode(memory, parityRows, dimension, ratios, beliefs, order));
        }
    }

    [Fact]
    public void IsExactWhenEveryFreeBitMayFlip()
    {
        var random = new Random(1995);
        using var memory = new GuardedMemory();
        int contradictions = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            int dimension = random.Next(1, 5), length = dimension + random.Next(80);
            (BigInteger[] generator, byte[] parityRows) = RandomCode(random, length, dimension);
            short[] ratios = Receive(random, generator, length), beliefs = [.. ratios.Select(_ => (short)random.Next(short.MinValue, 1 << 15))];
            byte[] word = Decode(memory, parityRows, dimension, ratios, beliefs, 4);

            Assert.Equal(NaiveSearch.ExactCost(generator, ratios), word is null ? null : NaiveSearch.Cost(NaiveSearch.Word(word), ratios) ?? -1);
            contradictions += word is null ? 1 : 0;
        }

        Assert.InRange(contradictions, 10, 200);
    }

    /// <summary>Searches with dirty scratch that ends at an inaccessible page.</summary>
    private static byte[] Decode(GuardedMemory memory, byte[] parityRows, int dimension, short[] ratios, short[] beliefs, int order)
    {
        byte[] word = new byte[ratios.Length], dirt = new byte[ScratchBytes(ratios.Length, dimension)];
        new Random(order).NextBytes(dirt);
        fixed (byte* scratch = memory.Place<byte>(dirt))
        {
            return Search(parityRows, ratios.Length, dimension, ratios, beliefs, order, word, scratch) ? word : null;
        }
    }

    /// <summary>[I | P] and [Pᵀ | I] in shuffled positions, with a dense or a sparse P.</summary>
    private static (BigInteger[] Generator, byte[] ParityRows) RandomCode(Random random, int length, int dimension)
    {
        int[] positions = [.. Enumerable.Range(0, length)];
        random.Shuffle(positions);
        int rowBytes = (length + 63) / 64 * 8, sparseness = random.Next(2) == 0 ? 2 : 12;
        byte[][] generator = [.. Enumerable.Range(0, dimension).Select(_ => new byte[rowBytes])];
        byte[] parityRows = new byte[(length - dimension) * rowBytes];
        void Set(Span<byte> row, int index) => row[positions[index] / 8] |= (byte)(1 << (positions[index] % 8));
        for (int i = 0; i < length; i++)
        {
            Span<byte> row = i < dimension ? generator[i] : parityRows.AsSpan((i - dimension) * rowBytes);
            Set(row, i);
            for (int j = 0; i >= dimension && j < dimension; j++)
            {
                if (random.Next(sparseness) == 0)
                {
                    Set(row, j);
                    Set(generator[j], i);
                }
            }
        }

        return ([.. generator.Select(row => new BigInteger(row, isUnsigned: true))], parityRows);
    }

    /// <summary>A noisy codeword at any scale. Some words have punctured or known bits, and a few of those are wrong.</summary>
    private static short[] Receive(Random random, BigInteger[] generator, int length)
    {
        BigInteger sent = generator.Where(_ => random.Next(2) == 0).Aggregate(BigInteger.Zero, (word, row) => word ^ row);
        int[] scales = [2, 30, 512, 9000];
        double scale = scales[random.Next(scales.Length)], noise = 1 + 3 * random.NextDouble();
        double punctured = random.Next(3) == 0 ? 0.3 : 0, known = random.Next(3) == 0 ? random.NextDouble() : 0;
        return [.. NaiveSearch.Bits(sent, length).Select(bit => (short)((1 - 2 * bit) * (
            random.NextDouble() < known ? (random.Next(length) == 0 ? -short.MaxValue : short.MaxValue)
            : random.NextDouble() < punctured ? 0
            : Math.Clamp(scale * (1 + noise * (random.NextDouble() - random.NextDouble())), -16383, 16383))))];
    }
}
