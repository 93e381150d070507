using System.Numerics;
using static CodecGen.Benchmarks.Cell;

namespace CodecGen.Benchmarks.Suites;

/// <summary>The decoders for more than 16 checks, against what such protocols' decoders usually do.</summary>
internal static class SearchSuite
{
    private const int Count = 64;

    public static IEnumerable<Section> Sections()
    {
        ulong[] codewords = [.. Enumerable.Range(0, 1 << 16).Select(message => P25.Encode((ushort)message))];
        return
        [
            new("Codes with many checks, in ns a word", ["Code and baseline", "CodecGen", "Baseline", "× baseline"],
            [
                Row<AdsB, UInt128, UInt128>(
                    "ADS-B (112,88), trying every one- and two-bit flip", 100, errors: 2, word => AdsB.Decode(word).Codeword, TryFlips),
                Row<P25, ushort, ulong>(
                    "P25 (63,16), a scalar search of a table",
                    4,
                    errors: 11,
                    word => P25.Decode(word).Codeword,
                    word => Nearest(word, codewords)),
            ]),
        ];
    }

    private static Cell[] Row<TCodec, TMessage, TWord>(
        string name, double target, int errors, Func<TWord, TWord> ours, Func<TWord, TWord> theirs)
        where TCodec : IBlockCodec<TMessage, TWord>
        where TMessage : IBinaryInteger<TMessage>
        where TWord : IBinaryInteger<TWord>
    {
        Workload first = new($"{name} CodecGen", () => Prepare(ours), Count),
            second = new($"{name} baseline", () => Prepare(theirs), Count);
        return [name, Time(first), Time(second), Speedup(first, second, target)];

        Action Prepare(Func<TWord, TWord> correct)
        {
            var random = new Random(1);
            TWord[] sent = [.. Enumerable.Range(0, Count).Select(_ => TCodec.Encode(TMessage.CreateTruncating(random.NextInt64())))],
                corrected = new TWord[Count];
            TWord[] words = [.. sent
                .Select(
                    word => Enumerable.Range(0, errors).Aggregate(
                        word, (damaged, _) => damaged ^ (TWord.One << random.Next(TCodec.Info.Length))))];
            return Workload.Checked(
                () =>
                {
                    for (int i = 0; i < Count; i++)
                    {
                        corrected[i] = correct(words[i]);
                    }
                },
                () => corrected.SequenceEqual(sent));
        }
    }

    // Each trial is a table-driven CRC, and it stops at the first that passes.
    private static UInt128 TryFlips(UInt128 word)
    {
        for (int first = -1; first < AdsB.Length; first++)
        {
            UInt128 flipped = first < 0 ? word : word ^ (UInt128.One << first);
            for (int second = first + 1; second < AdsB.Length; second++)
            {
                if (AdsB.IsCodeword(flipped ^ (UInt128.One << second)))
                {
                    return flipped ^ (UInt128.One << second);
                }
            }
        }

        return word;
    }

    private static ulong Nearest(ulong word, ulong[] codewords)
    {
        (ulong nearest, int least) = (0, int.MaxValue);
        foreach (ulong codeword in codewords)
        {
            if (BitOperations.PopCount(word ^ codeword) < least)
            {
                (nearest, least) = (codeword, BitOperations.PopCount(word ^ codeword));
            }
        }

        return nearest;
    }
}
