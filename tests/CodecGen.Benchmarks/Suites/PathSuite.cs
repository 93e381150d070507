using System.Numerics;
using System.Runtime.CompilerServices;
using static CodecGen.Benchmarks.Cell;

namespace CodecGen.Benchmarks.Suites;

/// <summary>The span methods against a scalar loop that does the same work, for the codes whose kernels gain the least.</summary>
internal static class PathSuite
{
    private const int Count = 4000;

    public static IEnumerable<Section> Sections() =>
    [
        new("Spans against a scalar loop", ["Code", "Encode", "Decode"],
        [
            Row<Golay23, ushort, uint>("Golay (23,12)"),
            Row<Secded72, ulong, UInt128>("SECDED (72,64)"),
            Row<Random128, UInt128, UInt128>("Random (128,119)"),
            Row<Dense128, UInt128, UInt128>("Reed-Muller (128,120)"),
        ]),
    ];

    private static Cell[] Row<TCodec, TMessage, TWord>(string name)
        where TCodec : IBlockCodec<TMessage, TWord>
        where TMessage : IBinaryInteger<TMessage>
        where TWord : IBinaryInteger<TWord>
    {
        return
        [
            name,
            Speedup(Race("CodecGen encode", false, (m, w) => TCodec.Encode(m, w)), Race("loop encode", false, EncodeEach)),
            Speedup(Race("CodecGen decode", true, (m, w) => TCodec.Decode(w, m)), Race("loop decode", true, (m, w) => DecodeEach(m, w))),
        ];

        Workload Race(string contender, bool decode, Action<TMessage[], TWord[]> coder) => new($"path {name} {contender}", () =>
        {
            var random = new Random(1);
            TWord[] sent = [.. Enumerable.Range(0, Count).Select(
                _ => TCodec.Encode(TMessage.CreateTruncating(new Int128((ulong)random.NextInt64(), (ulong)random.NextInt64()))))];
            TWord[] words = [.. sent.Select(word => word ^ (TWord.One << random.Next(TCodec.Info.Length)))];
            TMessage[] messages = [.. sent.Select(word => decode ? TMessage.Zero : TCodec.Decode(word).Message)];
            return Workload.Checked(() => coder(messages, words), () => sent.SequenceEqual(decode ? messages.Select(TCodec.Encode) : words));
        }, Count);

        [MethodImpl(MethodImplOptions.NoInlining)]
        static void EncodeEach(TMessage[] messages, TWord[] words)
        {
            for (int i = 0; i < messages.Length; i++)
            {
                words[i] = TCodec.Encode(messages[i]);
            }
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        static (long Corrected, long Errors, long Failed) DecodeEach(TMessage[] messages, TWord[] words)
        {
            long corrected = 0, errors = 0, failed = 0;
            for (int i = 0; i < words.Length; i++)
            {
                DecodeResult<TMessage, TWord> result = TCodec.Decode(words[i]);
                messages[i] = result.Message;
                (corrected, errors, failed) = (corrected + ((int)result.Status & 1), errors + result.ErrorCount, failed + ((int)result.Status >> 1));
            }

            return (corrected, errors, failed);
        }
    }
}
