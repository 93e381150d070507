using System.Numerics;
using CodecGen.Benchmarks.Contenders;
using static CodecGen.Benchmarks.Cell;

namespace CodecGen.Benchmarks.Suites;

/// <summary>Soft decoding of many words, each with one bit that is weakly wrong.</summary>
internal static class SoftSuite
{
    // Too many for a branch predictor to learn by heart.
    private const int Count = 16_384;

    private delegate DecodeSummary Decoder<TMessage>(ReadOnlySpan<sbyte> llrs, Span<TMessage> messages);

    public static IEnumerable<Section> Sections() =>
    [
        new("Soft decoding, in ns a word", ["Code and baseline", "CodecGen", "Baseline", "× baseline"],
        [
            Row("Hamming (7,4), liquid-dsp", Ours<Hamming74, byte, byte>(Hamming74.DecodeSoft), Theirs("h74", 7, 4)),
            Row("Hamming (8,4), liquid-dsp", Ours<Hamming84, byte, byte>(Hamming84.DecodeSoft), Theirs("h84", 8, 4)),
            Row("Hamming (12,8), liquid-dsp", Ours<Hamming128, byte, ushort>(Hamming128.DecodeSoft), Theirs("h128", 12, 8)),
            Row(
                "Golay (24,12), plain correlation",
                Ours<Golay24, ushort, uint>(Golay24.DecodeSoft),
                Ours<Golay24, ushort, uint>(Correlation(), "plain", 32)),
        ]),
    ];

    private static Cell[] Row(string name, Workload ours, Workload theirs) =>
        [name, Time(ours), Time(theirs), Speedup(ours, theirs)];

    private static sbyte[] Ratios(IEnumerable<bool> bits, int length)
    {
        var random = new Random(2);
        sbyte[] ratios = [.. bits.Select(bit => (sbyte)(random.Next(50, 120) * (bit ? -1 : 1)))];
        for (int start = 0; start < ratios.Length; start += length)
        {
            ratios[start + random.Next(length)] /= -5;
        }

        return ratios;
    }

    private static Workload Ours<TCodec, TMessage, TWord>(Decoder<TMessage> decode, string contender = "CodecGen", int count = Count)
        where TCodec : IBlockCodec<TMessage, TWord>
        where TMessage : IBinaryInteger<TMessage>
        where TWord : IBinaryInteger<TWord> => new($"{typeof(TCodec).Name} soft {contender}", () =>
        {
            var random = new Random(1);
            int n = TCodec.Info.Length;
            TMessage[] sent = [.. Enumerable.Range(0, count).Select(_ => TMessage.CreateTruncating(random.Next(1 << TCodec.Info.Dimension)))],
                messages = new TMessage[count];
            sbyte[] ratios = Ratios(
                sent.Select(TCodec.Encode).SelectMany(word => Enumerable.Range(1, n).Select(i => TWord.IsOddInteger(word >> (n - i)))), n);
            return Workload.Checked(() => decode(ratios, messages), () => messages.SequenceEqual(sent));
        }, count);

    private static Workload Theirs(string scheme, int n, int k) => !Liquid.IsInstalled ? null : new($"{scheme} soft liquid", () =>
    {
        var liquid = new Liquid(scheme);
        byte[] data = new byte[Count * k / 8], decoded = [.. data], encoded = new byte[liquid.GetEncodedLength(data.Length)];
        new Random(1).NextBytes(data);
        liquid.Encode(data, encoded);
        byte[] softBits = [.. Ratios(encoded.SelectMany(value => Enumerable.Range(0, 8).Select(i => ((value << i) & 0x80) != 0)), n)
            .Select(ratio => (byte)(127 - ratio))];
        return Workload.Checked(() => liquid.DecodeSoft(softBits, decoded), () => decoded.SequenceEqual(data));
    }, Count);

    /// <summary>The dot product with each codeword's signs.</summary>
    private static Decoder<ushort> Correlation()
    {
        sbyte[][] signs = [.. Enumerable.Range(0, 4096)
            .Select(m => Enumerable.Range(1, 24).Select(i => (sbyte)(1 - 2 * ((Golay24.Encode((ushort)m) >> (24 - i)) & 1))).ToArray())];
        return (ratios, messages) =>
        {
            for (int word = 0; word < messages.Length; word++)
            {
                ReadOnlySpan<sbyte> received = ratios.Slice(24 * word, 24);
                for (int message = 0, best = int.MinValue; message < signs.Length; message++)
                {
                    int sum = 0;
                    sbyte[] codeword = signs[message];
                    for (int i = 0; i < received.Length; i++)
                    {
                        sum += codeword[i] * received[i];
                    }

                    (best, messages[word]) = sum > best ? (sum, (ushort)message) : (best, messages[word]);
                }
            }

            return default;
        };
    }
}
