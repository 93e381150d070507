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
        Cell[][][] rows =
        [
            Words<Hamming74, byte, byte>.Rows("Hamming (7,4)", 8, 8),
            Words<Hamming84, byte, byte>.Rows("Hamming (8,4)"),
            Words<Hamming128, byte, ushort>.Rows("Hamming (12,8)"),
            Words<Hamming1611, ushort, ushort>.Rows("Hamming (16,11)", 8, 8),
            Words<Golay24, ushort, uint>.Rows("Golay (24,12)", 5, 1.5),
            Words<Secded22, ushort, uint>.Rows("SECDED (22,16)"),
            Words<Secded39, uint, ulong>.Rows("SECDED (39,32)"),
            Words<Secded72, ulong, UInt128>.Rows("SECDED (72,64)", 2, 2),
        ];
        string[] columns = ["Code", "Span", "Loop", "Loop of C# tables", "Span × loop", "Loop × tables"];
        return
        [
            new("Encoding words, in ns a word", columns, [.. rows.Select(row => row[0])]),
            new("Decoding words, in ns a word", columns, [.. rows.Select(row => row[1])]),
        ];
    }

    private static class Words<TCodec, TMessage, TWord>
        where TCodec : IBlockCodec<TMessage, TWord>
        where TMessage : IBinaryInteger<TMessage>
        where TWord : IBinaryInteger<TWord>
    {
        // Both arrays fit the first-level cache, and are no multiple of 4 KB apart, where loads would wait for unrelated stores.
        private static readonly int Count = 22_000 / (Unsafe.SizeOf<TMessage>() + Unsafe.SizeOf<TWord>());

        public static Cell[][] Rows(string name, double? encodeTarget = null, double? decodeTarget = null) =>
        [
            Row($"{name} encode", decode: false, encodeTarget, (m, w) => TCodec.Encode(m, w), EncodeEach, EncodeByTables),
            Row(
                $"{name} decode",
                decode: true,
                decodeTarget,
                (m, w) => TCodec.Decode(w, m),
                (m, w) => DecodeEach(m, w),
                (m, w) => DecodeByTables(m, w)),
        ];

        private static Cell[] Row(string name, bool decode, double? target, params Action<TMessage[], TWord[]>[] coders)
        {
            string[] contenders = ["CodecGen span", "CodecGen loop", "tables loop"];
            Workload[] workloads = [.. coders
                .Select((coder, i) => new Workload($"{name} {contenders[i]}", () => Prepare(coder, decode), Count))];
            return
            [
                name[..^7],
                .. workloads.Select(workload => Time(workload)),
                Speedup(workloads[0], workloads[1], target),
                Speedup(workloads[1], workloads[2], 1),
            ];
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
