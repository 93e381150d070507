namespace CodecGen.Tests;

/// <summary>Erasures and soft decisions, against a search of every codeword.</summary>
internal sealed partial class WordChecks<TMessage, TWord, TSyndrome>
{
    private delegate DecodeResult<TMessage, TWord> SoftDecoder(ReadOnlySpan<float> llrs);

    private void CheckErasures()
    {
        var decode = subject.Method<Func<TWord, TWord, DecodeResult<TMessage, TWord>>>("DecodeErasures");
        Assert.Equal(subject.Options.Erasures, decode is not null);
        int d = subject.Info.MinimumDistance;
        for (int trial = 0; decode is not null && trial < (_naive.Dimension > 12 ? 40 : 300); trial++)
        {
            byte[] sent = _naive.Encode(_naive.RandomSymbols(_random, _naive.Dimension)), word = [.. sent], erased = new byte[word.Length];
            int[] positions = [.. Enumerable.Range(0, word.Length).OrderBy(_ => _random.Next())];

            // Only a list of the codewords can tell what must happen beyond the bound.
            int beyond = _naive.HasFewCodewords ? 2 : 0, erasures = _random.Next(d + beyond);
            foreach (int position in positions.Take(erasures))
            {
                (erased[position], word[position]) = (1, (byte)_random.Next(2));
            }

            foreach (int position in positions.Skip(erasures).Take(_random.Next(Math.Max(0, d - 1 - erasures) / 2 + 1 + beyond)))
            {
                word[position] ^= 1;
            }

            byte[] found = (_naive.HasFewCodewords ? _naive.Codewords : [sent])
                .SingleOrDefault(c => 2 * ErrorsFrom(c) + NaiveCode.Weight(erased) < d);
            Verdict expected = found is null
                ? new(word, DecodeStatus.Uncorrectable, 0)
                : new(found, found.SequenceEqual(word) ? DecodeStatus.Clean : DecodeStatus.Corrected, ErrorsFrom(found));
            AssertResult(expected, decode(Dirty<TWord>(word), Dirty<TWord>(erased)));

            int ErrorsFrom(byte[] codeword) => positions.Count(p => erased[p] == 0 && codeword[p] != word[p]);
        }
    }

    private void CheckSoft()
    {
        var decode = subject.Method<SoftDecoder>("DecodeSoft");
        Assert.Equal(subject.Options.SoftDecision, decode is not null);
        if (decode is null)
        {
            return;
        }

        // Few distinct ratios make ties, and the extremes would overflow a narrow sum.
        int n = _naive.Length, count = Math.Min(_naive.Dimension, n - _naive.Dimension) > 9 ? 70 : 200;
        sbyte[][] palettes = [[-1, 0, 1], [-128, 127], [.. Enumerable.Range(-128, 256).Select(ratio => (sbyte)ratio)]];
        sbyte[][] words = [.. Enumerable.Range(0, count).Select(i => _random.GetItems(palettes[i % 3], n))];
        DecodeResult<TMessage, TWord>[] results = [.. words.Select(word => decode([.. word.Select(ratio => (float)ratio)]))];
        foreach ((sbyte[] ratios, DecodeResult<TMessage, TWord> result) in words.Zip(results).Take(_naive.Dimension > 12 ? 20 : count))
        {
            byte[] codeword = Bits(result.Codeword, n), hard = [.. ratios.Select(ratio => (byte)(ratio < 0 ? 1 : 0))];
            int errors = NaiveCode.Distance(codeword, hard);
            AssertResult(new Verdict(codeword, errors == 0 ? DecodeStatus.Clean : DecodeStatus.Corrected, errors), result);
            Assert.Equal(LeastCost(ratios), Cost(codeword, ratios));
        }

        var decodeMany = subject.Method<Decoder<sbyte, TMessage>>("DecodeSoft");
        sbyte[] all = [.. words.SelectMany(word => word)];
        using GuardedMemory input = new(), output = new();
        foreach (int length in new[] { 0, 1, 2, 15, 16, 17, 32, 33, 64, 65, count })
        {
            Span<TMessage> messages = output.Place<TMessage>(new TMessage[length]);
            Subject.AssertSummary(
                [.. results[..length].Select(r => (r.Status, r.ErrorCount))],
                decodeMany(input.Place<sbyte>(all.AsSpan(0, length * n)), messages));
            Assert.Equal(results[..length].Select(result => result.Message), messages.ToArray());
        }

        TMessage[] scratch = new TMessage[count];
        float[] one = new float[n];
        Allocations.AssertNone(() => decodeMany(all, scratch));
        Allocations.AssertNone(() => decode(one));
    }

    private static int Cost(byte[] codeword, sbyte[] ratios)
    {
        int cost = 0;
        for (int i = 0; i < codeword.Length; i++)
        {
            cost += codeword[i] * ratios[i];
        }

        return cost;
    }

    /// <summary>Where the codewords are too many, by the cheapest prefix for each syndrome.</summary>
    private int LeastCost(sbyte[] ratios)
    {
        if (_naive.HasFewCodewords)
        {
            return _naive.Codewords.Min(codeword => Cost(codeword, ratios));
        }

        int start = Integer<int>(_naive.Syndrome(new byte[ratios.Length]));
        var cheapest = new Dictionary<int, int> { [start] = 0 };
        for (int position = 0; position < ratios.Length; position++)
        {
            int column = Integer<int>([.. subject.Info.ParityCheckMatrix.Select(row => row[position])]);
            foreach ((int syndrome, int cost) in cheapest.ToArray())
            {
                cheapest[syndrome ^ column] = Math.Min(
                    cheapest.GetValueOrDefault(syndrome ^ column, int.MaxValue), cost + ratios[position]);
            }
        }

        return cheapest[0];
    }
}
