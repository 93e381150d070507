using System.Numerics;
using System.Runtime.CompilerServices;
using CodecGen.Benchmarks.Contenders;
using static CodecGen.Benchmarks.Cell;

namespace CodecGen.Benchmarks.Suites;

/// <summary>Spans of words against a loop over single words, and that loop against hand-written tables.</summary>
internal static class WordSuite
{
    public static IEnumerable<Section> Sections()
    {
        Cell[][] rows =
        [
            Words<Hamming74, byte, byte>.Row("Hamming (7,4)"),
            Words<Hamming1611, ushort, ushort>.Row("Hamming (16,11)"),
            Words<Golay24, ushort, uint>.Row("Golay (24,12)"),
            Words<Secded72, ulong, UInt128>.Row("SECDED (72,64)"),
        ];
        return [new("Words, in ns a word", ["Code", "Encode: span", "loop", "C# tables", "Decode: span", "loop", "C# tables"], rows)];
    }

    private static class Words<TCodec, TMessage, TWord>
        where TCodec : IBlockCodec<TMessage, TWord>
        where TMessage : IBinaryInteger<TMessage>
        where TWord : IBinaryInteger<TWord>
    {
        // No contender branches on the data. Both arrays fit the first-level cache, and are no multiple of 4 KB apart, where loads would
        // wait for unrelated stores.
        private static readonly int Count = 22_000 / (Unsafe.SizeOf<TMessage>() + Unsafe.SizeOf<TWord>());

        public static Cell[] Row(string name) =>
        [
            name,
            .. Times($"{name} encode", decode: false, (m, w) => TCodec.Encode(m, w), EncodeEach, EncodeByTables),
            .. Times($"{name} decode", decode: true, (m, w) => TCodec.Decode(w, m), (m, w) => DecodeEach(m, w), (m, w) => DecodeByTables(m, w)),
        ];

        private static IEnumerable<Cell> Times(string name, bool decode, params Action<TMessage[], TWord[]>[] coders)
        {
            string[] contenders = ["CodecGen span", "CodecGen loop", "tables loop"];
            return coders.Select((coder, i) => Time(new Workload($"{name} {contenders[i]}", () => Prepare(coder, decode), Count)));
        }

        private static Action Prepare(Action<TMessage[], TWord[]> coder, bool decode)
        {
            var random = new Random(1);
            TMessage[] sent = [.. Enumerable.Range(0, Count)
                .Select(
                    _ => TMessage.CreateTruncating((ulong)random.NextInt64(long.MinValue, long.MaxValue) >> (64 - TCodec.Info.Dimension)))];
            TWord[] codewords = [.. sent.Select(TCodec.Encode)];
            TMessage[] messages = decode ? new TMessage[Count] : sent;
            TWord[] words = decode
                ? [.. codewords.Select(word => word ^ (TWord.CreateTruncating(random.Next(2)) << random.Next(TCodec.Info.Length)))]
                : new TWord[Count];
            return Workload.Checked(
                () => coder(messages, words), () => decode ? messages.SequenceEqual(sent) : words.SequenceEqual(codewords));
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static void EncodeEach(TMessage[] messages, TWord[] words)
        {
            for (int i = 0; i < messages.Length; i++)
            {
                words[i] = TCodec.Encode(messages[i]);
            }
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static void EncodeByTables(TMessage[] messages, TWord[] words)
        {
            for (int i = 0; i < messages.Length; i++)
            {
                words[i] = TableCodec<TCodec, TMessage, TWord>.Encode(messages[i]);
            }
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static bool DecodeEach(TMessage[] messages, TWord[] words)
        {
            bool success = true;
            for (int i = 0; i < words.Length; i++)
            {
                DecodeResult<TMessage, TWord> result = TCodec.Decode(words[i]);
                messages[i] = result.Message;
                success &= result.Success;
            }

            return success;
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static bool DecodeByTables(TMessage[] messages, TWord[] words)
        {
            bool success = true;
            for (int i = 0; i < words.Length; i++)
            {
                (TMessage Message, bool Success) result = TableCodec<TCodec, TMessage, TWord>.Decode(words[i]);
                messages[i] = result.Message;
                success &= result.Success;
            }

            return success;
        }
    }
}
