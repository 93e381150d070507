namespace CodecGen.Tests;

/// <summary>The methods of a code over another field, against the naive decoder.</summary>
internal static class SymbolChecks
{
    private delegate DecodeSummary Corrector(Span<byte> words);

    private delegate bool Test(ReadOnlySpan<byte> word);

    public static void Run(Subject subject)
    {
        var random = new Random(3);
        CheckEncode(subject, random);
        byte[][] words = subject.SampleWords(random);
        CheckDecode(subject, words);
        CheckSyndromes(subject, words);
        if (int.IsPow2(subject.Info.Field))
        {
            CheckPacked(subject, random);
        }
    }

    private static void CheckPacked(Subject subject, Random random)
    {
        NaiveCode naive = subject.Naive;
        int m = int.Log2(naive.Field.Order), size = m * naive.Dimension;
        var (encode, decode) = (subject.Method<PackedChecks.Encoder>("EncodeBytes"), subject.Method<StatusDecoder<byte, byte>>("DecodeBytes"));
        var decodeSymbols = subject.Method<StatusDecoder<byte, byte>>("Decode");
        using GuardedMemory input = new(), output = new();
        foreach (int length in new[] { 0, 1, size / 8 + 1, size, 3 * size + 1 })
        {
            byte[] data = random.GetItems([.. Enumerable.Range(0, 256).Select(value => (byte)value)], length);
            byte[][] messages = [.. subject.Unpack(data).Concat(new byte[(size - 8 * length % size) % size]).Chunk(m)
                .Select(bits => bits.Aggregate((symbol, bit) => (byte)(2 * symbol + bit)))
                .Chunk(naive.Dimension)];
            Span<byte> encoded = output.Place<byte>(new byte[subject.Method<Func<int, int>>("GetEncodedLength")(length)]);
            Assert.Equal(encoded.Length, encode(input.Place<byte>(data), encoded));
            Assert.Equal(Pack(messages.Select(naive.Encode), subject.Options.AlignBlocks), encoded.ToArray());

            byte[][] words = [.. messages.Select(_ => naive.RandomWord(random))];
            byte[] symbols = new byte[words.Length * naive.Dimension], received = Pack(words, subject.Options.AlignBlocks);
            DecodeStatus[] expected = new DecodeStatus[words.Length], statuses = [.. words.Select(_ => (DecodeStatus)9)];
            Span<byte> decoded = output.Place<byte>(data);
            Assert.Equal(
                decodeSymbols([.. words.SelectMany(word => word)], symbols, expected), decode(input.Place<byte>(received), decoded, statuses));
            Assert.Equal(expected, statuses);
            Assert.Equal(Pack([symbols], aligns: false)[..length], decoded.ToArray());
            Allocations.AssertNone(() => encode(data, received));
            Allocations.AssertNone(() => decode(received, data, statuses));
        }

        byte[] Pack(IEnumerable<byte[]> words, bool aligns) => subject.Pack(words.SelectMany(word => word
            .SelectMany(symbol => Enumerable.Range(1, m).Select(i => (byte)((symbol >> (m - i)) & 1)))
            .Concat(new byte[aligns ? -m * word.Length & 7 : 0])));
    }

    private static void CheckEncode(Subject subject, Random random)
    {
        NaiveCode naive = subject.Naive;
        var encode = subject.Method<Mapping<byte, byte>>("Encode");
        int[] counts = subject.IsSlow ? [0, 1, 20, 70] : [.. Enumerable.Range(0, 140), 1100];
        byte[] messages = naive.RandomSymbols(random, counts.Max() * naive.Dimension);
        byte[] expected = [.. messages.Chunk(naive.Dimension).SelectMany(naive.Encode)];
        using GuardedMemory input = new(), output = new();
        foreach (int count in counts)
        {
            Span<byte> words = output.Place<byte>(new byte[count * naive.Length]);
            encode(input.Place<byte>(messages.AsSpan(0, count * naive.Dimension)), words);
            Assert.True(words.SequenceEqual(expected.AsSpan(0, words.Length)), $"Encode of {count} blocks");
        }

        Allocations.AssertNone(() => encode(messages, expected));
    }

    private static void CheckDecode(Subject subject, byte[][] words)
    {
        Verdict[] verdicts = [.. words.Select(subject.Naive.Decode)];
        byte[] received = [.. words.SelectMany(word => word)], messages = new byte[words.Length * subject.Info.Dimension],
            again = [.. messages];
        var statuses = new DecodeStatus[words.Length];
        var decode = subject.Method<Decoder<byte, byte>>("Decode");

        DecodeSummary summary = subject.Method<StatusDecoder<byte, byte>>("Decode")(received, messages, statuses);
        Subject.AssertSummary([.. verdicts.Select(verdict => (verdict.Status, verdict.Errors))], summary);
        Assert.Equal(verdicts.Select(verdict => verdict.Status), statuses);
        Assert.All(verdicts.Zip(messages.Chunk(subject.Info.Dimension)), pair => subject.AssertMessage(pair.First, pair.Second));
        Assert.Equal(summary, decode(received, again));
        Assert.Equal(messages, again);
        Allocations.AssertNone(() => decode(received, again));

        Assert.Equal(summary, subject.Method<Corrector>("Correct")(received));
        Assert.Equal(verdicts.SelectMany(verdict => verdict.Word), received);
    }

    private static void CheckSyndromes(Subject subject, byte[][] words)
    {
        NaiveCode naive = subject.Naive;
        var (syndromeOf, leaderOf) = (subject.Method<Mapping<byte, byte>>("Syndrome"), subject.Method<Mapping<byte, byte>>("CosetLeader"));
        var isCodeword = subject.Method<Test>("IsCodeword");
        byte[] syndrome = new byte[naive.Length - naive.Dimension], leader = new byte[naive.Length];
        Assert.Equal(Math.Pow(naive.Field.Order, syndrome.Length) <= 65_536, leaderOf is not null);
        foreach (byte[] word in words)
        {
            syndromeOf(word, syndrome);
            Assert.Equal(naive.Syndrome(word), syndrome);
            Assert.Equal(NaiveCode.Weight(syndrome) == 0, isCodeword(word));
            if (leaderOf is not null)
            {
                leaderOf(syndrome, leader);
                Assert.Equal(syndrome, naive.Syndrome(naive.Field.Add(leader, naive.Offset)));
                Assert.Equal(naive.HasFewCodewords ? NaiveCode.First(naive.NearestErrors(word)) : leader, leader);
            }
        }
    }
}
