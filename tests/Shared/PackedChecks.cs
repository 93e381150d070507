namespace CodecGen.Tests;

/// <summary>The packed-bytes methods against the layout as the manual words it, bit by bit.</summary>
internal static class PackedChecks
{
    public delegate int Encoder(ReadOnlySpan<byte> data, Span<byte> encoded);

    public static void Run(Subject subject)
    {
        var random = new Random(2);
        (int n, int k) = (subject.Info.Length, subject.Info.Dimension);
        int stride = subject.Options.AlignBlocks ? (n + 7) / 8 * 8 : n;
        int record = Enumerable.Range(1, 8).First(blocks => blocks * k % 8 == 0 && blocks * stride % 8 == 0) * k / 8;

        // Every short length, and those around each number of records at which the loops change step.
        int[] records = [4, 8, 16, 17, 32, 48, 64, 65, 80, 96, 128, 140, 1030 / (record / 16 * 8 + 1)];
        int[] lengths = subject.IsSlow
            ? [0, 1, k / 8, k / 8 + 1, k / 2, k + 1]
            : [.. Enumerable.Range(0, 70), .. records.SelectMany(count => new[] { count * record - 1, count * record, count * record + 1 })];
        int most = (8 * lengths.Max() + k - 1) / k;

        var encoder = subject.Method<Encoder>("EncodeBytes");
        var decoder = subject.Method<StatusDecoder<byte, byte>>("DecodeBytes");
        var plainDecoder = subject.Method<Decoder<byte, byte>>("DecodeBytes");
        var encodedLength = subject.Method<Func<int, int>>("GetEncodedLength");
        var decodedLength = subject.Method<Func<int, int>>("GetDecodedLength");

        // A few distinct blocks, in random order, keep the naive side quick.
        byte[][] messages = [.. Enumerable.Range(0, 40).Select(_ => subject.Naive.RandomSymbols(random, k))];
        byte[][] codewords = [.. messages.Select(subject.Naive.Encode)];
        Block[] blocks = [.. Enumerable.Range(0, 40).Select(_ => DecodeAlone(subject, subject.Naive.RandomWord(random), stride))];
        int[] order = [.. Enumerable.Range(0, most).Select(_ => random.Next(40))];
        byte[] allData = subject.Pack(order.SelectMany(i => messages[i])),
            allEncoded = subject.Pack(order.SelectMany(i => Padded(codewords[i], 0)));
        byte[] allReceived = subject.Pack(order.SelectMany(i => Padded(blocks[i].Word, 1))),
            allDecoded = subject.Pack(order.SelectMany(i => blocks[i].Message));

        using GuardedMemory input = new(), output = new(), reports = new();
        foreach ((int length, bool atEnd) in lengths.SelectMany(length => new[] { (length, true), (length, false) }))
        {
            int count = (8 * length + k - 1) / k, size = (count * stride + 7) / 8, spare = atEnd ? 0 : 70;
            Assert.Equal(size, encodedLength(length));
            Assert.True(encodedLength(decodedLength(length)) <= length && encodedLength(decodedLength(length) + 1) > length);

            Span<byte> encoded = output.Place<byte>([.. Enumerable.Repeat((byte)0xA5, size + spare)], atEnd);
            Assert.Equal(size, encoder(input.Place<byte>(allData.AsSpan(0, length), atEnd), encoded));
            Assert.True(
                encoded.SequenceEqual([.. Expected(length, count), .. Enumerable.Repeat((byte)0xA5, spare)]),
                $"EncodeBytes of {length} bytes");

            Span<byte> received = input.Place<byte>(allReceived.AsSpan(0, size), atEnd);
            Span<byte> data = output.Place<byte>([.. Enumerable.Repeat((byte)0xA5, length + spare)], atEnd);
            Span<DecodeStatus> statuses = reports.Place<DecodeStatus>([.. Enumerable.Repeat((DecodeStatus)9, count + spare)], atEnd);
            Verdict[] verdicts = [.. order[..count].Select(i => blocks[i].Verdict)];
            DecodeSummary summary = decoder(received, data[..length], statuses);
            Subject.AssertSummary([.. verdicts.Select(verdict => (verdict.Status, verdict.Errors))], summary);
            Assert.True(
                data.SequenceEqual([.. allDecoded[..length], .. Enumerable.Repeat((byte)0xA5, spare)]), $"DecodeBytes of {length} bytes");
            Assert.True(
                statuses.SequenceEqual([.. verdicts.Select(v => v.Status), .. Enumerable.Repeat((DecodeStatus)9, spare)]),
                $"Statuses of {length} bytes");
            data[..length].Clear();
            Assert.Equal(summary, plainDecoder(received, data[..length]));
            Assert.True(data[..length].SequenceEqual(allDecoded.AsSpan(0, length)), $"DecodeBytes of {length} bytes without statuses");
        }

        byte[] payload = allData[..lengths.Max()], buffer = new byte[encodedLength(payload.Length)];
        Allocations.AssertNone(() => encoder(payload, buffer));
        Allocations.AssertNone(() => plainDecoder(buffer, payload));

        IEnumerable<byte> Padded(byte[] word, byte padding) => word.Concat(Enumerable.Repeat(padding, stride - n));

        // Only the last block differs from the longest encoding: zeros fill its message, and then its last byte.
        byte[] Expected(int length, int count)
        {
            if (count == 0)
            {
                return [];
            }

            int start = (count - 1) * stride, kept = 8 * length - (count - 1) * k;
            byte[] last = subject.Naive.Encode([.. messages[order[count - 1]].Select((bit, i) => i < kept ? bit : (byte)0)]);
            return
            [
                .. allEncoded[..(start / 8)],
                .. subject.Pack(subject.Unpack([allEncoded[start / 8]])[..(start % 8)].Concat(Padded(last, 0))),
            ];
        }
    }

    /// <summary>Decodes eight copies of a word, which fill whole bytes, to learn its message; the naive decoder vouches for that.</summary>
    private static Block DecodeAlone(Subject subject, byte[] word, int stride)
    {
        byte[] data = new byte[subject.Info.Dimension];
        subject.Method<Decoder<byte, byte>>("DecodeBytes")(
            subject.Pack(Enumerable.Repeat(word.Concat(new byte[stride - word.Length]), 8).SelectMany(b => b)), data);
        var block = new Block(word, subject.Naive.Decode(word), subject.Unpack(data)[..data.Length]);
        subject.AssertMessage(block.Verdict, block.Message);
        return block;
    }

    private sealed record Block(byte[] Word, Verdict Verdict, byte[] Message);
}
