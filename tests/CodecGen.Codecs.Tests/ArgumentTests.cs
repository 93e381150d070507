using System.Runtime.InteropServices;
using CodecGen.Tests.Codes;

namespace CodecGen.Tests;

/// <summary>A wrong argument is named, and nothing is written.</summary>
public class ArgumentTests
{
    private readonly byte[] _output = [.. Enumerable.Repeat((byte)1, 400)];

    private Span<DecodeStatus> OutputAsStatuses => MemoryMarshal.Cast<byte, DecodeStatus>(_output.AsSpan());

    [Fact]
    public void Spans_of_words_must_be_long_enough_and_apart()
    {
        AssertRefused("words", "at least 401", () => Hamming74.Encode(new byte[401], _output));
        AssertRefused("messages", "at least 401", () => Hamming74.Decode(new byte[401], _output));
        AssertRefused("statuses", "at least 100", () => Hamming74.Decode(new byte[100], _output, new DecodeStatus[99]));
        AssertRefused("statuses", "at least 100", () => Hamming74.Decode(new byte[100], _output, []));
        AssertRefused("words", "overlap", () => Hamming74.Encode(_output, _output));
        AssertRefused(
            "words", "overlap", () => Hamming128.Encode(_output.AsSpan(199, 10), MemoryMarshal.Cast<byte, ushort>(_output.AsSpan(0, 200))));
        AssertRefused("statuses", "overlap messages", () => Hamming74.Decode(new byte[100], _output, OutputAsStatuses[300..]));
        AssertRefused("statuses", "overlap words", () => Hamming74.Decode(_output, new byte[400], OutputAsStatuses));
        Hamming74.Encode(_output.AsSpan(0, 200), _output.AsSpan(200));
        Assert.Equal(0x0F, _output[^1]);
    }

    [Fact]
    public void Packed_bytes_must_have_their_lengths()
    {
        Check<Golay24>();
        Check<Secded137>();

        void Check<TCodec>()
            where TCodec : IBlockCodec
        {
            int length = TCodec.GetEncodedLength(400);
            AssertRefused("encoded", $"at least {length}", () => TCodec.EncodeBytes(new byte[400], _output));
            AssertRefused("encoded", $"encode to {length}", () => TCodec.DecodeBytes(new byte[length + 1], _output));
            AssertRefused("encoded", $"encode to {length}", () => TCodec.DecodeBytes(new byte[length - 1], _output));
            AssertRefused("statuses", "at least", () => TCodec.DecodeBytes(new byte[length], _output, new DecodeStatus[24]));
            AssertRefused("encoded", "overlap", () => TCodec.EncodeBytes(_output.AsSpan(0, 16), _output.AsSpan(15)));
            AssertRefused(
                "data", "overlap", () => TCodec.DecodeBytes(_output.AsSpan(0, TCodec.GetEncodedLength(16)), _output.AsSpan(1, 16)));
            AssertRefused("dataLength", "negative", () => TCodec.GetEncodedLength(-1));
            AssertRefused("encodedLength", "negative", () => TCodec.GetDecodedLength(int.MinValue));
        }
    }

    [Fact]
    public void Lengths_near_the_largest_int_do_not_wrap()
    {
        Assert.Equal(1_227_133_512, Hamming74.GetDecodedLength(int.MaxValue));
        Assert.Equal(2_147_483_646, Hamming74.GetEncodedLength(1_227_133_512));
        AssertRefused("dataLength", "at most 1227133512", () => Hamming74.GetEncodedLength(1_227_133_513));
        AssertRefused("dataLength", "at most 10737418", () => Repetition200.GetEncodedLength(int.MaxValue));
        AssertRefused("dataLength", "at most", () => Secded4110.GetEncodedLength(int.MaxValue));

        // The checks come before any access, so these spans need no memory behind them.
        AssertRefused(
            "encoded",
            "at least 6442450941",
            () => Repetition3.EncodeBytes(MemoryMarshal.CreateReadOnlySpan(ref (new byte[1])[0], int.MaxValue), _output));
        AssertRefused(
            "encoded",
            "encode to 6442450941",
            () => Repetition3.DecodeBytes(_output, MemoryMarshal.CreateSpan(ref (new byte[1])[0], int.MaxValue)));
    }

    [Fact]
    public void Symbols_must_be_whole_blocks_within_the_field()
    {
        byte[] stray = new byte[200];
        stray[^1] = 3;
        AssertRefused("messages", "messages[199] is 3", () => Tetracode.Encode(stray, _output));
        AssertRefused("words", "0 to 2", () => Tetracode.Decode(stray, _output));
        AssertRefused("word", "0 to 2", () => Tetracode.Syndrome(stray, _output));
        AssertRefused("word", "0 to 2", () => Tetracode.IsCodeword(stray));
        AssertRefused("syndrome", "0 to 2", () => Tetracode.CosetLeader(stray, _output));
        AssertRefused("messages", "a multiple of 2", () => Tetracode.Encode(new byte[3], _output));
        AssertRefused("words", "a multiple of 4", () => Tetracode.Correct(_output.AsSpan(1)));
        AssertRefused("words", "at least 404", () => Tetracode.Encode(new byte[202], _output));
        AssertRefused("leader", "at least 4", () => Tetracode.CosetLeader(new byte[2], _output.AsSpan(0, 3)));
        AssertRefused("messages", "overlap", () => Tetracode.Decode(_output, _output));

        stray[0] = 1;
        AssertRefused("words", "0 to 2", () => Tetracode.Correct(stray));
        Assert.Equal(1, stray[0]);
    }

    [Fact]
    public void A_block_must_have_its_length_and_its_symbols()
    {
        AssertRefused("message", "1 to 4", () => Hamming74.EncodeBlock([], _output.AsSpan(0, 3)));
        AssertRefused("message", "1 to 4", () => Hamming74.EncodeBlock(new byte[5], _output.AsSpan(0, 8)));
        AssertRefused("message", "Only a systematic code", () => ReedMuller16.EncodeBlock(new byte[4], _output.AsSpan(0, 15)));
        AssertRefused("word", "exactly 7", () => Hamming74.EncodeBlock(new byte[4], _output));
        AssertRefused("message", "message[3] is 49", () => Hamming74.EncodeBlock([0, 1, 0, (byte)'1'], _output.AsSpan(0, 7)));
        AssertRefused("word", "overlap", () => Hamming74.EncodeBlock(_output.AsSpan(0, 4), _output.AsSpan(0, 7)));
        AssertRefused("message", "exactly 3", () => Hamming74.ReadMessage(new byte[6], _output.AsSpan(0, 4)));
        AssertRefused("word", "4 to 7", () => Hamming74.CorrectBlock(_output));
        AssertRefused("erasures", "erasures[1] is 6", () => Hamming74.CorrectBlock(_output.AsSpan(0, 6), [0, 6]));
        AssertRefused("erasures", "is -1", () => Hamming74.CorrectBlock(_output.AsSpan(0, 6), [-1]));
        AssertRefused("erasures", "Erasures = true", () => Hamming128.CorrectBlock(_output.AsSpan(0, 12), [0]));
        AssertRefused("erasures", "Erasures = true", () => Tetracode.CorrectBlock(_output.AsSpan(0, 4), [0]));
        AssertRefused("changed", "at least 3", () => Hamming74.CorrectBlock(_output.AsSpan(0, 6), [], new int[2]));
    }

    [Fact]
    public void Checks_must_fit_their_data()
    {
        AssertRefused("checks", "at least 401", () => Secded72.EncodeChecks(new byte[3201], _output));
        AssertRefused("checks", "exactly 50", () => Secded72.Repair(_output, new byte[51]));
        AssertRefused("checks", "overlap", () => Secded72.Repair(_output.AsSpan(0, 16), _output.AsSpan(15, 2)));
        AssertRefused("statuses", "at least 50", () => Secded72.Repair(_output, new byte[50], []));
        AssertRefused("checks", "checks[399] is 3", () => Tetracode.Repair(_output, [.. new byte[399], 3]));
        AssertRefused("data", "data[0] is 3", () => Tetracode.EncodeChecks([3], _output));
        AssertRefused("dataLength", "negative", () => Secded72.GetCheckLength(-1));
        AssertRefused("dataLength", "at most 1073741823", () => Golay24.GetCheckLength(int.MaxValue));
        Assert.Equal(1 << 28, Secded72.GetCheckLength(int.MaxValue));
    }

    [Fact]
    public void A_frame_must_hold_what_is_asked_of_it()
    {
        AssertRefused("depth", "at least 1", () => Interleaver.Interleave<byte>(new byte[400], _output, 0));
        AssertRefused("blocks", "a multiple of 3", () => Interleaver.Interleave<byte>(new byte[400], _output, 3));
        AssertRefused("blocks", "at least 402", () => Interleaver.Deinterleave<byte>(new byte[402], _output, 3));
        AssertRefused("frame", "overlap", () => Interleaver.Interleave<byte>(_output, _output, 2));
        AssertRefused("packed", "400 bits", () => BitPacking.Unpack(new byte[50], 1, _output));
        AssertRefused("packed", "too few", () => BitPacking.Pack([0], _output, long.MaxValue));
        AssertRefused("bitOffset", "negative", () => BitPacking.Pack([0], _output, -1));
        AssertRefused("bits", "bits[9] is 2", () => BitPacking.Pack([.. new byte[9], 2], _output, 0));
        AssertRefused("order", "MsbFirst", () => BitPacking.Pack([0], _output, 0, (BitOrder)2));
    }

    [Fact]
    public void Ratios_must_be_whole_words_of_numbers()
    {
        AssertRefused("llrs", "exactly 7", () => Hamming74.DecodeSoft(new float[8]));
        AssertRefused("llrs", "llrs[2] is NaN", () => Hamming74.DecodeSoft([1, 1, float.NaN, 1, 1, 1, 1]));
        AssertRefused("llrs", "a multiple of 7", () => Hamming74.DecodeSoft(new sbyte[15], _output));
        AssertRefused("messages", "at least 401", () => Hamming74.DecodeSoft(new sbyte[7 * 401], _output));
    }

    [Fact]
    public void A_rate_must_be_a_probability()
    {
        AssertRefused("p", "0 to 1", () => Hamming74.Info.SuccessProbability(double.NaN));
        AssertRefused("errorRate", "0 to 1", () => _ = new SymmetricChannel(1.5));
        AssertRefused("field", "prime", () => new SymmetricChannel(1).TransmitSymbols(_output, 6));
        AssertRefused("symbols", "0 to 1", () => new SymmetricChannel(1).TransmitSymbols(new byte[] { 0, 2 }, 2));
    }

    private void AssertRefused(string argument, string need, Action call)
    {
        ArgumentException error = Assert.ThrowsAny<ArgumentException>(call);
        Assert.Equal(argument, error.ParamName);
        Assert.Contains(need, error.Message, StringComparison.Ordinal);
        Assert.Equal(_output.Length, _output.Count(value => value == 1));
    }
}
