using CodecGen.Tests.SoftBlocks;

namespace CodecGen.Tests;

/// <summary>The members on hard decisions that an LDPC codec shares with every long binary code.</summary>
public class LdpcBlockTests
{
    public static TheoryData<string> Systematic => ["Ft8", "Telecommand", "WiFi648", "Accumulated", "DvbShort"];

    [Theory]
    [MemberData(nameof(Systematic))]
    public void A_block_of_any_length_survives_errors_and_erasures(string name)
    {
        var code = new SoftSubject(name);
        var correct = code.Method<BlockCorrector<byte>>("CorrectBlock");
        using var memory = new GuardedMemory();
        foreach (int length in (int[])[code.Info.Dimension, code.Info.Dimension - 1, 9])
        {
            byte[] message = code.RandomBits(length), sent = code.Encode(message), back = new byte[length];
            Assert.True(code.IsCodeword([.. new byte[code.Info.Dimension - length], .. sent]));
            code.Method<Mapping<byte, byte>>("ReadMessage")(sent, back);
            Assert.Equal(message, back);

            int[] places = [.. Enumerable.Range(0, sent.Length).OrderBy(_ => code.Random.Next()).Take(8)], changed = new int[sent.Length];
            Span<byte> word = memory.Place<byte>([.. sent.Select((bit, i) => (byte)(places.AsSpan(0, 5).Contains(i) ? bit ^ 1 : bit))]);
            Assert.Equal("Corrected { ErrorCount = 1, ChangedCount = 5 }", correct(word, [.. places[1..], places[1]], changed).ToString());
            Assert.Equal(sent, word.ToArray());
            Assert.Equal(places[..5].Order(), changed[..5]);
            Assert.Equal(DecodeStatus.Clean, correct(word, places, []).Status);
            Assert.Throws<ArgumentException>("changed", () => correct(sent, [], new int[sent.Length - 1]));

            // Whatever the erased bits hold, nothing is known.
            Assert.False(correct(word, [.. Enumerable.Range(0, sent.Length)], []).Success);
            Assert.Equal(sent, word.ToArray());
        }
    }

    [Fact]
    public void Noise_is_left_as_it_was()
    {
        byte[] noise = new SoftSubject("WiFi648").RandomBits(648), word = [.. noise];
        Assert.Equal("Uncorrectable { ErrorCount = 0, ChangedCount = 0 }", WiFi648.CorrectBlock(word, [3, 4]).ToString());
        Assert.Equal(noise, word);
    }

    [Fact]
    public void Erasures_are_filled_through_a_long_chain_of_checks()
    {
        byte[] sent = new SoftSubject("DvbShort").RandomCodeword(), word = [.. sent];
        word.AsSpan(8000, 45).Clear();
        Assert.True(DvbShort.CorrectBlock(word, [.. Enumerable.Range(8000, 45)]).Success);
        Assert.Equal(sent, word);
    }

    [Theory]
    [InlineData("Ft8", false, 174)]
    [InlineData("Accumulated", true, 208)]
    [InlineData("Array13", false, 91)]
    public void Packed_bytes_are_the_codewords_in_a_row(string name, bool lsbFirst, int stride)
    {
        var code = new SoftSubject(name);
        byte[] bits = code.RandomBits(8 * 41), data = Pack(bits, lsbFirst), back = new byte[data.Length];
        byte[] expected = Pack(
            bits.Chunk(code.Info.Dimension).SelectMany(message => Padded(code.Encode(Padded(message, code.Info.Dimension)), stride)), lsbFirst);
        using var memory = new GuardedMemory();
        Span<byte> encoded = memory.Place<byte>([.. expected.Select(_ => (byte)0xA5)]);
        Assert.Equal(expected.Length, code.Method<PackedChecks.Encoder>("EncodeBytes")(data, encoded));
        Assert.Equal(expected, encoded.ToArray());
        encoded[1] ^= 4;
        encoded[^4] ^= 1;
        Assert.Equal(2, code.Method<Decoder<byte, byte>>("DecodeBytes")(encoded, back).CorrectedBlocks);
        Assert.Equal(data, back);
    }

    [Theory]
    [MemberData(nameof(Systematic))]
    public void Stored_checks_are_those_of_the_shortened_blocks(string name)
    {
        var code = new SoftSubject(name);
        (bool lsbFirst, int size) = (name == "Accumulated", code.Info.Dimension / 8 * 8);
        byte[] bits = code.RandomBits(2 * size + 16), data = Pack(bits, lsbFirst);
        byte[] expected = [.. bits.Chunk(size).SelectMany(message => Pack(code.Encode(message)[message.Length..], lsbFirst))];
        byte[] checks = [.. expected.Select(_ => (byte)0xFF)];
        code.Method<CheckEncoder<byte>>("EncodeChecks")(data, checks);
        Assert.Equal(expected, checks);
        data[^1] ^= 8;
        checks[0] ^= 2;
        Assert.Equal(2, code.Method<Repairer<byte>>("Repair")(data, checks, new DecodeStatus[3]).CorrectedBlocks);
        Assert.Equal([.. Pack(bits, lsbFirst), .. expected], (byte[])[.. data, .. checks]);
    }

    [Fact]
    public void A_stack_of_256_KB_is_enough_for_the_longest_code()
    {
        byte[] data = new byte[4000], checks = new byte[DvbNormal.GetCheckLength(4000)], word = new byte[64000];
        byte[] encoded = new byte[DvbNormal.GetEncodedLength(4000)];
        List<long> errors = [];
        var thread = new Thread(
            () =>
            {
                DvbNormal.EncodeChecks(data, checks);
                DvbNormal.EncodeBytes(data, encoded);
                DvbNormal.EncodeBlock(new byte[64000 - 32400], word);
                data[5] = encoded[5] = word[5] = 1;
                errors.Add(DvbNormal.Repair(data, checks).CorrectedErrors);
                errors.Add(DvbNormal.DecodeBytes(encoded, data).CorrectedErrors);
                errors.Add(DvbNormal.CorrectBlock(word, [9], new int[word.Length]).ErrorCount);
                errors.Add(DvbNormal.DecodeSoftBlock([-1, .. Enumerable.Repeat(1f, 64799)], new byte[64800]).ErrorCount);
            },
            256 << 10);
        thread.Start();
        thread.Join();
        Assert.Equal([1, 1, 1, 1], errors);
    }

    private static byte[] Padded(byte[] bits, int length) => [.. bits, .. new byte[length - bits.Length]];

    private static byte[] Pack(IEnumerable<byte> bits, bool lsbFirst) =>
        [.. bits.Chunk(8).Select(chunk => (byte)chunk.Select((bit, i) => bit << (lsbFirst ? i : 7 - i)).Sum())];
}
