namespace CodecGen.Tests;

internal delegate BlockResult BlockCorrector<TSymbol>(Span<TSymbol> word, ReadOnlySpan<int> erasures, Span<int> changed);

internal delegate int CheckEncoder<TSymbol>(ReadOnlySpan<TSymbol> data, Span<TSymbol> checks);

internal delegate DecodeSummary Repairer<TSymbol>(Span<TSymbol> data, Span<TSymbol> checks, Span<DecodeStatus> statuses);

/// <summary>The methods on one block and on checks stored apart, against the naive decoder on whole words.</summary>
internal sealed class BlockChecks(Subject subject)
{
    private readonly NaiveCode _naive = subject.Naive;
    private readonly Random _random = new(4);
    private readonly int[] _messagePositions = [.. subject.Info.MessagePositions];
    private readonly BlockCorrector<byte> _correct = subject.Method<BlockCorrector<byte>>("CorrectBlock");

    private int Redundancy => _naive.Length - _naive.Dimension;

    public void Run()
    {
        int k = _naive.Dimension;
        bool isSystematic = _messagePositions.Select((p, i) => (p, i))
            .All(x => _naive.Offset[x.p] == 0 && Enumerable.Range(0, k).All(row => _naive.Generator[row][x.p] == (row == x.i ? 1 : 0)));
        foreach (int length in isSystematic ? new[] { k, 1, (k + 1) / 2, Math.Max(1, k - 1) }.Distinct() : [k])
        {
            CheckOneBlock(length);
        }

        Assert.Throws<ArgumentException>("word", () => _correct(new byte[isSystematic ? Redundancy : _naive.Length - 1], [], []));
        bool hasChecksApart = isSystematic && (subject.Info.Field > 2 || k >= 8);
        Assert.Equal(hasChecksApart, subject.Method<Repairer<byte>>("Repair") is not null);
        if (hasChecksApart)
        {
            CheckApart();
        }
    }

    private static int[] Differences(byte[] a, byte[] b) => [.. Enumerable.Range(0, a.Length).Where(i => a[i] != b[i])];

    /// <summary>The positions of a whole word that a block with a message of this length keeps.</summary>
    private int[] Kept(int length) => [.. Enumerable.Range(0, _naive.Length).Except(_messagePositions[..^length])];

    private byte[] Encode(byte[] message) => _naive.Encode([.. new byte[_naive.Dimension - message.Length], .. message]);

    /// <summary>A whole word that is zero where the block is shortened. Its nearest codeword may not be.</summary>
    private (byte[] Word, Verdict Verdict) Receive(int length)
    {
        byte[] word = _naive.RandomWord(_random, _random.Next(4) == 0 ? Math.Min(length + 1, _naive.Dimension) : length);
        int[] missing = _messagePositions[..^length];
        Array.ForEach(missing, position => word[position] = 0);
        Verdict verdict = _naive.Decode(word);
        return (word, missing.Any(position => verdict.Word[position] != 0) ? new(word, DecodeStatus.Uncorrectable, 0) : verdict);
    }

    private void CheckOneBlock(int length)
    {
        var (encode, read) = (subject.Method<Mapping<byte, byte>>("EncodeBlock"), subject.Method<Mapping<byte, byte>>("ReadMessage"));
        int[] kept = Kept(length);
        using GuardedMemory input = new(), output = new();
        for (int trial = 0; trial < (subject.IsSlow ? 6 : 30); trial++)
        {
            byte[] message = _naive.RandomSymbols(_random, length), sent = Shorten(Encode(message));
            Span<byte> word = output.Place<byte>(_naive.RandomSymbols(_random, kept.Length));
            encode(input.Place<byte>(message), word);
            Assert.Equal(sent, word.ToArray());
            Span<byte> back = input.Place<byte>(new byte[length]);
            read(word, back);
            Assert.Equal(message, back.ToArray());

            (byte[] received, Verdict verdict) = Receive(length);
            AssertCorrects(Shorten(received), [], verdict with { Word = Shorten(verdict.Word) }, output);
            CheckErasures(sent, kept, output);
        }

        byte[] block = new byte[kept.Length], symbols = new byte[length];
        int[] changed = new int[Redundancy];
        Allocations.AssertNone(() =>
        {
            encode(symbols, block);
            block[0] = 1;
            _correct(block, [], changed);
            read(block, symbols);
        });

        byte[] Shorten(byte[] whole) => [.. kept.Select(position => whole[position])];
    }

    private void CheckErasures(byte[] sent, int[] kept, GuardedMemory memory)
    {
        if (!subject.TakesErasures)
        {
            Assert.Throws<ArgumentException>("erasures", () => _correct(sent, [0], []));
            return;
        }

        // Only a list of the codewords can tell what must happen beyond the bound.
        int d = subject.Info.MinimumDistance, beyond = _naive.HasFewCodewords ? 2 : 0;
        int[] order = [.. Enumerable.Range(0, sent.Length).OrderBy(_ => _random.Next())], erased = [.. order.Take(_random.Next(1, d + beyond))];
        byte[] word = [.. sent];
        foreach (int position in order.Take(erased.Length + _random.Next(Math.Max(0, d - 1 - erased.Length) / 2 + 1 + beyond)))
        {
            word[position] = (byte)_random.Next(_naive.Field.Order);
        }

        IEnumerable<byte[]> candidates = !_naive.HasFewCodewords ? [sent] : _naive.Codewords
            .Where(codeword => _messagePositions.Take(_naive.Length - kept.Length).All(position => codeword[position] == 0))
            .Select(codeword => Array.ConvertAll(kept, position => codeword[position]));
        byte[] found = candidates.SingleOrDefault(codeword => 2 * ErrorsFrom(codeword) + erased.Length < d);
        Verdict expected = found is null
            ? new(word, DecodeStatus.Uncorrectable, 0)
            : new(found, found.SequenceEqual(word) ? DecodeStatus.Clean : DecodeStatus.Corrected, ErrorsFrom(found));
        AssertCorrects(word, [.. erased, erased[0]], expected, memory);

        int ErrorsFrom(byte[] codeword) => order.Skip(erased.Length).Count(position => codeword[position] != word[position]);
    }

    private void AssertCorrects(byte[] received, int[] erasures, Verdict expected, GuardedMemory memory)
    {
        int[] differences = Differences(received, expected.Word), changed = new int[Redundancy];
        foreach (int[] list in new[] { [], changed })
        {
            Span<byte> word = memory.Place<byte>(received, atEnd: list == changed);
            BlockResult result = _correct(word, erasures, list);
            Assert.Equal((expected.Status, expected.Errors, differences.Length), (result.Status, result.ErrorCount, result.ChangedCount));
            Assert.Equal(expected.Word, word.ToArray());
        }

        Assert.Equal(differences, changed[..differences.Length]);
    }

    private void CheckApart()
    {
        int unit = subject.Info.Field == 2 ? 8 : 1, size = _naive.Dimension / unit;
        int[] checkPositions = [.. Enumerable.Range(0, _naive.Length).Except(_messagePositions)];
        var (encode, repair) = (subject.Method<CheckEncoder<byte>>("EncodeChecks"), subject.Method<Repairer<byte>>("Repair"));

        // A few distinct blocks, in random order, keep the naive side quick.
        (int Length, byte[] Word, Verdict Verdict)[] pool = [.. Enumerable.Range(0, subject.IsSlow ? 8 : 30).Select(_ => Block(size))];
        using GuardedMemory first = new(), second = new();
        foreach (int count in subject.IsSlow ? [0, 1, 21] : new[] { 0, 1, 3, 4, 16, 17, 64, 65, 130, 2100 })
        {
            (int Length, byte[] Word, Verdict Verdict)[] blocks =
                [.. _random.GetItems(pool, count), .. count % 2 == 1 && size > 1 ? new[] { Block(_random.Next(1, size)) } : []];
            byte[] data = [.. blocks.SelectMany(block => DataOf(block.Word, block.Length))];
            var codewords =
                blocks.Distinct().ToDictionary(block => block, block => Encode([.. _messagePositions[^block.Length..].Select(p => block.Word[p])]));
            byte[] expected = [.. blocks.SelectMany(block => ChecksOf(codewords[block], 0))];
            Assert.Equal(expected.Length, subject.Method<Func<int, int>>("GetCheckLength")(data.Length));
            Span<byte> stored = first.Place<byte>(data), checks = second.Place<byte>([.. expected.Select(_ => (byte)0xA5)]);
            Assert.Equal(expected.Length, encode(stored, checks));
            Assert.Equal(expected, checks.ToArray());

            checks = second.Place<byte>([.. blocks.SelectMany(block => ChecksOf(block.Word, 1))]);
            DecodeStatus[] statuses = [.. Enumerable.Repeat((DecodeStatus)9, blocks.Length + 1)];
            Subject.AssertSummary([.. blocks.Select(block => (block.Verdict.Status, block.Verdict.Errors))], repair(stored, checks, statuses));
            Assert.Equal([.. blocks.Select(block => block.Verdict.Status), (DecodeStatus)9], statuses);
            Assert.Equal(blocks.SelectMany(block => DataOf(block.Verdict.Word, block.Length)).ToArray(), stored.ToArray());
            Assert.Equal(blocks.SelectMany(block => ChecksOf(block.Verdict.Word, 1)).ToArray(), checks.ToArray());
            Allocations.AssertNone(() =>
            {
                encode(data, expected);
                data.AsSpan(0, Math.Min(1, data.Length)).Clear();
                repair(data, expected, statuses);
            });
        }

        (int, byte[], Verdict) Block(int elements) => Receive(unit * elements) is var (word, verdict) ? (unit * elements, word, verdict) : default;

        byte[] Store(IEnumerable<byte> symbols) => unit == 8 ? subject.Pack(symbols) : [.. symbols];

        byte[] DataOf(byte[] word, int length) => Store(_messagePositions[^length..].Select(position => word[position]));

        byte[] ChecksOf(byte[] word, byte padding) =>
            Store(checkPositions.Select(position => word[position]).Concat(Enumerable.Repeat(padding, -Redundancy & (unit - 1))));
    }
}
