using CodecGen.Tests.Codes;

namespace CodecGen.Tests;

public class ChannelTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1e-300)]
    [InlineData(0.001)]
    [InlineData(0.5)]
    [InlineData(1)]
    public void Every_bit_is_flipped_at_the_rate(double rate)
    {
        byte[] bits = new byte[100_000];
        long errors = new SymmetricChannel(rate, new Random(1)).Transmit(bits);
        Assert.Equal(bits.Sum(value => int.PopCount(value)), errors);
        Assert.All(Enumerable.Range(0, 8), bit => AssertLikely(rate, bits.Count(value => ((value >> bit) & 1) != 0), bits.Length));
    }

    [Fact]
    public void A_damaged_symbol_takes_each_other_value_equally()
    {
        byte[] symbols = [.. Enumerable.Repeat((byte)2, 100_000)];
        Assert.Equal(new SymmetricChannel(0.3, new Random(1)).TransmitSymbols(symbols, 4), symbols.Count(symbol => symbol != 2));
        Assert.All(new[] { 0, 1, 3 }, value => AssertLikely(0.1, symbols.Count(symbol => symbol == value), symbols.Length));
    }

    [Fact]
    public void The_cost_follows_the_errors()
    {
        var random = new CountingRandom();
        Assert.Equal(new SymmetricChannel(1e-5, random).Transmit(new byte[1 << 20]) + 1, random.Draws);
    }

    [Theory]
    [InlineData(0.1, 7, 2, 0.1240029)]
    [InlineData(0, 7, 0, 1)]
    [InlineData(1, 7, 7, 1)]
    [InlineData(0.1, 7, 8, 0)]
    [InlineData(1e-15, 72, 2, 2.556e-27)]
    [InlineData(0.5, 1_000_000, 500_000, 7.978844e-4)]
    public void Error_counts_are_binomial(double rate, int length, int errors, double expected) =>
        Assert.Equal(expected, new SymmetricChannel(rate).ErrorCountProbability(length, errors), tolerance: 1e-6 * expected);

    [Fact]
    public void A_simulation_agrees_with_the_three_probabilities()
    {
        Simulate<Golay24, ushort, uint>(0.1);
        Simulate<Golay24Complete, ushort, uint>(0.1);
        Simulate<Rds, ushort, uint>(0.05);
        Simulate<Bch157, byte, ushort>(0.15);
        Simulate<Secded72, ulong, UInt128>(0.02);
    }

    private static void Simulate<TCodec, TMessage, TWord>(double p)
        where TCodec : IBlockCodec<TMessage, TWord>
        where TMessage : unmanaged
        where TWord : unmanaged
    {
        const int Count = 100_000;
        TWord[] words = [.. Enumerable.Repeat(TCodec.Encode(default), Count)];
        new SymmetricChannel(p, new Random(1)).Transmit(System.Runtime.InteropServices.MemoryMarshal.AsBytes(words.AsSpan()));
        DecodeResult<TMessage, TWord>[] accepted = [.. words.Select(TCodec.Decode).Where(result => result.Success)];
        int right = accepted.Count(result => result.Message.Equals(default(TMessage)));
        AssertLikely(TCodec.Info.SuccessProbability(p).Value, right, Count);
        AssertLikely(TCodec.Info.DetectedFailureProbability(p).Value, Count - accepted.Length, Count);
        AssertLikely(TCodec.Info.UndetectedErrorProbability(p).Value, accepted.Length - right, Count);
    }

    private static void AssertLikely(double p, int hits, int trials) =>
        Assert.Equal(p * trials, hits, tolerance: 4.5 * Math.Sqrt(trials * p * (1 - p)) + 1e-9);

    private sealed class CountingRandom() : Random(1)
    {
        public int Draws { get; private set; }

        public override double NextDouble()
        {
            Draws++;
            return base.NextDouble();
        }
    }
}
