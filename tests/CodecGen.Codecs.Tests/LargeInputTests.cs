using CodecGen.Tests.Codes;

namespace CodecGen.Tests;

/// <summary>From 1 MiB on, the loops are others, which prefetch. They must agree with the small calls that other tests vouch for.</summary>
public class LargeInputTests
{
    private const int Size = 5 << 18;

    public static TheoryData<string> Names =>
    [
        nameof(Hamming74), nameof(Hamming84), nameof(Hamming1611), nameof(Secded39), nameof(Secded72), nameof(Golay24), nameof(Pocsag),
        nameof(Scattered101), nameof(Secded4110), nameof(Hamming1023), nameof(ReedSolomon256),
    ];

    [Theory]
    [MemberData(nameof(Names))]
    public void One_large_call_equals_many_small_ones(string name)
    {
        var subject = new Subject(CodecTests.Types.Single(type => type.Name == name));
        var (encode, decode) = (subject.Method<PackedChecks.Encoder>("EncodeBytes"), subject.Method<StatusDecoder<byte, byte>>("DecodeBytes"));
        var encodedLength = subject.Method<Func<int, int>>("GetEncodedLength");
        int bits = subject.Info.Dimension * int.Log2(subject.Info.Field), piece = 20 * bits;
        byte[] data = new byte[Size + 3], encoded = new byte[encodedLength(data.Length)], decoded = new byte[data.Length];
        new Random(1).NextBytes(data);
        encode(data, encoded);
        Assert.True(encoded.AsSpan().SequenceEqual([.. data.Chunk(piece).SelectMany(Encode)]));

        new SymmetricChannel(0.7 / subject.Info.Length / int.Log2(subject.Info.Field), new Random(2)).Transmit(encoded);
        DecodeStatus[] statuses = new DecodeStatus[(8 * data.Length - 1) / bits + 1], few = new DecodeStatus[160];
        DecodeSummary whole = decode(encoded, decoded, statuses), sum = default;
        for (int start = 0; start < data.Length; start += piece)
        {
            Span<byte> part = data.AsSpan(start, Math.Min(piece, data.Length - start));
            DecodeSummary summary = decode(encoded.AsSpan(encodedLength(start), encodedLength(part.Length)), part, few);
            Assert.True(few.AsSpan(0, (int)summary.Blocks).SequenceEqual(statuses.AsSpan((int)sum.Blocks, (int)summary.Blocks)));
            sum += summary;
        }

        Assert.Equal(sum, whole);
        Assert.NotEqual(0, whole.CorrectedBlocks);
        Assert.True(data.AsSpan().SequenceEqual(decoded));

        byte[] Encode(byte[] part)
        {
            byte[] bytes = new byte[encodedLength(part.Length)];
            encode(part, bytes);
            return bytes;
        }
    }

    [Fact]
    public void Spans_of_words_agree_with_single_words()
    {
        ushort[] messages = [.. Enumerable.Range(0, Size).Select(i => (ushort)(i * 7 & 0xFFF))], decoded = new ushort[Size];
        uint[] words = new uint[Size];
        Golay24.Encode(messages, words);
        Assert.True(words.SequenceEqual(messages.Select(Golay24.Encode)));
        Assert.Equal(3L * Size, Golay24.Decode([.. words.Select((word, i) => word ^ (0x15u << (i % 20)))], decoded).CorrectedErrors);
        Assert.True(messages.SequenceEqual(decoded));
    }

    [Fact]
    public void Checks_stored_apart_repair_every_damaged_block()
    {
        byte[] data = new byte[Size], checks = new byte[Secded72.GetCheckLength(Size)];
        new Random(1).NextBytes(data);
        Secded72.EncodeChecks(data, checks);
        byte[] damaged = [.. data.Select((value, i) => (byte)(i % 1031 == 0 ? value ^ 4 : value))];
        Assert.Equal(Size / 1031 + 1, Secded72.Repair(damaged, checks).CorrectedErrors);
        Assert.True(data.SequenceEqual(damaged));
    }
}
