using System.Numerics;

namespace CodecGen.Tests;

/// <summary>The single-word methods against the naive decoder, and the span methods against those.</summary>
internal sealed partial class WordChecks<TMessage, TWord, TSyndrome>(Subject subject) : IChecks
    where TMessage : unmanaged, IBinaryInteger<TMessage>
    where TWord : unmanaged, IBinaryInteger<TWord>
    where TSyndrome : unmanaged, IBinaryInteger<TSyndrome>
{
    private readonly NaiveCode _naive = subject.Naive;
    private readonly Random _random = new(1);
    private readonly Func<TMessage, TWord> _encode = subject.Method<Func<TMessage, TWord>>("Encode");
    private readonly Func<TWord, DecodeResult<TMessage, TWord>> _decode = subject.Method<Func<TWord, DecodeResult<TMessage, TWord>>>(
        "Decode");

    private delegate bool TryDecoder(TWord word, out TMessage message);

    public void Run()
    {
        byte[][] words = subject.SampleWords(_random);
        CheckEncode();
        CheckDecode(words);
        CheckLeaders(words);
        CheckSpans(words);
        CheckErasures();
        CheckSoft();
    }

    private T Integer<T>(byte[] bits)
        where T : IBinaryInteger<T> =>
        (subject.LsbFirst ? Enumerable.Reverse(bits) : bits).Aggregate(T.Zero, (value, bit) => (value << 1) | T.CreateTruncating(bit));

    /// <summary>With noise in the bits that must be ignored.</summary>
    private T Dirty<T>(byte[] bits)
        where T : IBinaryInteger<T> =>
        Integer<T>(bits) | (bits.Length == 8 * T.Zero.GetByteCount() ? T.Zero : T.CreateTruncating(_random.NextInt64()) << bits.Length);

    private byte[] Bits<T>(T value, int length)
        where T : IBinaryInteger<T>
    {
        byte[] bits = [.. Enumerable.Range(0, length)
            .Select(i => byte.CreateTruncating((value >> (subject.LsbFirst ? i : length - 1 - i)) & T.One))];
        Assert.Equal(value, Integer<T>(bits));
        return bits;
    }

    private void AssertResult(Verdict expected, DecodeResult<TMessage, TWord> result)
    {
        Assert.Equal(
            (Integer<TWord>(expected.Word), expected.Status, expected.Errors), (result.Codeword, result.Status, result.ErrorCount));
        Assert.Equal(expected.Status != DecodeStatus.Uncorrectable, result.Success);
        subject.AssertMessage(expected, Bits(result.Message, _naive.Dimension));
    }

    private void CheckEncode()
    {
        for (int i = 0; i < 50; i++)
        {
            byte[] message = _naive.RandomSymbols(_random, _naive.Dimension);
            Assert.Equal(Integer<TWord>(_naive.Encode(message)), _encode(Dirty<TMessage>(message)));
        }
    }

    private void CheckDecode(byte[][] words)
    {
        var syndrome = subject.Method<Func<TWord, TSyndrome>>("Syndrome");
        var isCodeword = subject.Method<Func<TWord, bool>>("IsCodeword");
        var tryDecode = subject.Method<TryDecoder>("TryDecode");
        foreach (byte[] bits in words)
        {
            TWord word = Dirty<TWord>(bits);
            DecodeResult<TMessage, TWord> result = _decode(word);
            AssertResult(_naive.Decode(bits), result);
            Assert.Equal(Integer<TSyndrome>(_naive.Syndrome(bits)), syndrome(word));
            Assert.Equal(result.Status == DecodeStatus.Clean, isCodeword(word));
            Assert.Equal((result.Success, result.Message), (tryDecode(word, out TMessage message), message));
        }
    }

    private void CheckLeaders(byte[][] words)
    {
        var leaderOf = subject.Method<Func<TSyndrome, TWord>>("CosetLeader");
        Assert.Equal(_naive.Length - _naive.Dimension <= 16, leaderOf is not null);
        foreach (byte[] word in words.Take(leaderOf is null ? 0 : _naive.Dimension > 12 ? 30 : 300))
        {
            byte[] leader = Bits(leaderOf(Dirty<TSyndrome>(_naive.Syndrome(word))), _naive.Length);
            Assert.Equal(_naive.Syndrome(word), _naive.Syndrome(_naive.Field.Add(leader, _naive.Offset)));
            Assert.Equal(_naive.HasFewCodewords ? NaiveCode.First(_naive.NearestErrors(word)) : leader, leader);
        }
    }

    private void CheckSpans(byte[][] sample)
    {
        var encode = subject.Method<Mapping<TMessage, TWord>>("Encode");
        var decode = subject.Method<Decoder<TWord, TMessage>>("Decode");
        var decodeEach = subject.Method<StatusDecoder<TWord, TMessage>>("Decode");
        int[] counts = subject.IsSlow ? [0, 1, 17, 70] : [.. Enumerable.Range(0, 200), 1023, 1024, 1100, 3001];
        TMessage[] messages = [.. Enumerable.Range(0, counts.Max())
            .Select(_ => Dirty<TMessage>(_naive.RandomSymbols(_random, _naive.Dimension)))];
        TWord[] codewords = [.. messages.Select(_encode)],
            words = [.. messages.Select(_ => Dirty<TWord>(sample[_random.Next(sample.Length)]))];
        DecodeResult<TMessage, TWord>[] results = [.. words.Select(_decode)];

        using GuardedMemory input = new(), output = new(), reports = new();
        foreach ((int count, bool atEnd) in counts.SelectMany(count => new[] { (count, true), (count, false) }))
        {
            // At the start of its memory, an output has room to spare, which must stay as it is.
            int spare = atEnd ? 0 : 70;
            Span<TWord> encoded = output.Place<TWord>([.. Enumerable.Repeat(TWord.AllBitsSet, count + spare)], atEnd);
            encode(input.Place<TMessage>(messages.AsSpan(0, count), atEnd), encoded);
            Assert.True(
                encoded.SequenceEqual([.. codewords[..count], .. Enumerable.Repeat(TWord.AllBitsSet, spare)]), $"Encode of {count} words");

            Span<TWord> received = input.Place<TWord>(words.AsSpan(0, count), atEnd);
            Span<TMessage> decoded = output.Place<TMessage>([.. Enumerable.Repeat(TMessage.AllBitsSet, count + spare)], atEnd);
            Span<DecodeStatus> statuses = reports.Place<DecodeStatus>([.. Enumerable.Repeat((DecodeStatus)9, count + spare)], atEnd);
            TMessage[] expected = [.. results[..count].Select(r => r.Message), .. Enumerable.Repeat(TMessage.AllBitsSet, spare)];
            DecodeSummary summary = decodeEach(received, decoded, statuses);
            Subject.AssertSummary([.. results[..count].Select(r => (r.Status, r.ErrorCount))], summary);
            Assert.True(decoded.SequenceEqual(expected), $"Decode of {count} words");
            Assert.True(
                statuses.SequenceEqual([.. results[..count].Select(r => r.Status), .. Enumerable.Repeat((DecodeStatus)9, spare)]),
                $"{count} statuses");
            decoded[..count].Clear();
            Assert.Equal(summary, decode(received, decoded));
            Assert.True(decoded.SequenceEqual(expected), $"Decode of {count} words without statuses");
        }

        Allocations.AssertNone(() => encode(messages, codewords));
        Allocations.AssertNone(() => decode(words, messages));
    }
}
