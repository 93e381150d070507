using System.Numerics;
using CodecGen.Tests.SearchedCodes;

namespace CodecGen.Tests;

/// <summary>The ordered-statistics search as users reach it, through a codec's DecodeSoftBlock.</summary>
public sealed class SearchedCodeTests
{
    private delegate void Encoder(ReadOnlySpan<byte> message, Span<byte> word);

    private delegate SoftResult Decoder(ReadOnlySpan<sbyte> llrs, Span<byte> word, int searchOrder, int maxIterations);

    [Fact]
    public void AShortCodeCostsWhatTheNaiveDecodersWordDoes() => Compare(Bch63.Info, Bch63.EncodeBlock, Bch63.DecodeSoftBlock, 3);

    [Fact]
    public void ACodeOfTwoWordsCostsWhatTheNaiveDecodersWordDoes() => Compare(Bch127.Info, Bch127.EncodeBlock, Bch127.DecodeSoftBlock, 2);

    [Fact]
    public void ALongCodeCostsWhatTheNaiveDecodersWordDoes() => Compare(Bch255.Info, Bch255.EncodeBlock, Bch255.DecodeSoftBlock, 1);

    [Fact]
    public void TheLongestCodeMendsTwoSureErrorsAmongManyWeakOnesOnASmallStack()
    {
        var random = new Random(1);
        byte[] sent = Send(random, Bch1024.Info, Bch1024.EncodeBlock), word = new byte[Bch1024.Length], byOneFlip = new byte[Bch1024.Length];
        int[] places = Shuffled(random, sent.Length);
        float[] ratios = [.. sent.Select(bit => (1 - 2 * bit) * (1 + random.NextSingle()))];
        Array.ForEach(places[..2], place => ratios[place] *= -1.5f);
        Array.ForEach(places[2..30], place => ratios[place] *= -0.1f);
        Array.ForEach(places[30..50], place => ratios[place] = 0);
        SoftResult result = default;
        var thread = new Thread(() => result = Bch1024.DecodeSoftBlock(ratios, word, searchOrder: 2), maxStackSize: 256 << 10);
        thread.Start();
        thread.Join();
        Bch1024.DecodeSoftBlock(ratios, byOneFlip, searchOrder: 1);

        Assert.Equal(sent, word);
        Assert.Equal(30, result.ErrorCount);
        Assert.NotEqual(sent, byOneFlip);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(64)]
    [InlineData(110)]
    public void KnownBitsAreKeptInNoise(int count)
    {
        var random = new Random(count);
        byte[] sent = Send(random, Bch127.Info, Bch127.EncodeBlock), word = new byte[Bch127.Length];
        int[] known = Shuffled(random, sent.Length)[..count];
        float[] ratios = [.. sent.Select(_ => random.NextSingle() - 0.5f)];
        Array.ForEach(known, place => ratios[place] = (1 - 2 * sent[place]) * float.PositiveInfinity);

        Assert.True(Bch127.DecodeSoftBlock(ratios, word).Success);
        Assert.Equal(known.Select(place => sent[place]), known.Select(place => word[place]));
        Assert.Equal(DecodeStatus.Clean, Bch127.CorrectBlock(word).Status);
    }

    [Fact]
    public void KnownBitsThatContradictEachOtherAreUncorrectable()
    {
        // With d = 21, no codeword differs from another in just one known bit and the 19 others.
        byte[] sent = Send(new Random(1), Bch127.Info, Bch127.EncodeBlock);
        float[] ratios = [.. sent.Select((bit, i) => (1 - 2 * bit) * (i < 19 ? 1 : float.PositiveInfinity))];
        ratios[100] = -ratios[100];

        Assert.Equal(DecodeStatus.Uncorrectable, Bch127.DecodeSoftBlock(ratios, new byte[Bch127.Length], searchOrder: 4).Status);
    }

    private static void Compare(CodeInfo code, Encoder encode, Decoder decode, int order)
    {
        var random = new Random(order);
        byte[] word = new byte[code.Length];
        BigInteger[] generator = [.. Enumerable.Range(0, code.Dimension).Select(row =>
        {
            encode(NaiveSearch.Bits(BigInteger.One << row, code.Dimension), word);
            return NaiveSearch.Word(word);
        })];
        for (int trial = 0; trial < 10; trial++)
        {
            short[] ratios = [.. Send(random, code, encode)
                .Select(bit => (short)(random.Next(20) == 0 ? 0 : 40 - 80 * bit + random.Next(80) - random.Next(80)))];
            byte[] expected = NaiveSearch.Decode(generator, ratios, ratios, order);

            Assert.True(decode(Array.ConvertAll(ratios, ratio => (sbyte)ratio), word, order, 50).Success);
            Assert.Equal(NaiveSearch.Cost(NaiveSearch.Word(expected), ratios), NaiveSearch.Cost(NaiveSearch.Word(word), ratios));
        }
    }

    private static byte[] Send(Random random, CodeInfo code, Encoder encode)
    {
        byte[] word = new byte[code.Length];
        encode(random.GetItems<byte>([0, 1], code.Dimension), word);
        return word;
    }

    private static int[] Shuffled(Random random, int count) => [.. Enumerable.Range(0, count).OrderBy(_ => random.Next())];
}
