using System.Numerics;
using System.Runtime.CompilerServices;
using static CodecGen.Benchmarks.Cell;

namespace CodecGen.Benchmarks.Suites;

/// <summary>The decoders for more than 16 checks, against the best simple decoder for each.</summary>
internal static class SearchSuite
{
    // Contenders share a loop. The JIT would inline whichever it met first there, and run out of its budget for that one.
    private const MethodImplOptions Apart = MethodImplOptions.NoInlining;

    public static IEnumerable<Section> Sections()
    {
        ulong[] codewords = [.. Enumerable.Range(0, 1 << 16).Select(message => P25.Encode((ushort)message))];
        UInt128[] flips = [0, .. Enumerable.Range(0, AdsB.Length).Select(bit => UInt128.One << bit)];
        Dictionary<uint, UInt128> errors = flips.SelectMany(first => flips.Select(second => first | second)).Distinct().ToDictionary(AdsB.Syndrome);
        return
        [
            new("Codes with many checks, in ns a word", ["Code and baseline", "CodecGen", "Baseline", "× baseline"],
            [
                Row<AdsB, UInt128, UInt128>(
                    "ADS-B (112,88), a dictionary of syndromes",
                    count: 1 << 15,
                    errors: 2,
                    [MethodImpl(Apart)] (word) => AdsB.Decode(word).Codeword,
                    [MethodImpl(Apart)] (word) => word ^ errors.GetValueOrDefault(AdsB.Syndrome(word))),
                Row<P25, ushort, ulong>(
                    "P25 (63,16), a search that stops within 11 errors", count: 1 << 11, errors: 11, word => P25.Decode(word).Codeword,
                    word => Nearest(word, codewords)),
            ]),
        ];
    }

    private static Cell[] Row<TCodec, TMessage, TWord>(
        string name, int count, int errors, Func<TWord, TWord> ours, Func<TWord, TWord> theirs)
        where TCodec : IBlockCodec<TMessage, TWord>
        where TMessage : IBinaryInteger<TMessage>
        where TWord : IBinaryInteger<TWord>
    {
        Workload first = new($"{name} CodecGen", () => Prepare(ours), count),
            second = new($"{name} baseline", () => Prepare(theirs), count);
        return [name, Time(first), Time(second), Speedup(first, second)];

        Action Prepare(Func<TWord, TWord> correct)
        {
            var random = new Random(1);
            TWord[] sent = [.. Enumerable.Range(0, count).Select(_ => TCodec.Encode(TMessage.CreateTruncating(random.NextInt64())))],
                corrected = new TWord[count];
            TWord[] words = [.. sent
                .Select(
                    word => Enumerable.Range(0, errors).Aggregate(
                        word, (damaged, _) => damaged ^ (TWord.One << random.Next(TCodec.Info.Length))))];
            return Workload.Checked(
                () =>
                {
                    for (int i = 0; i < count; i++)
                    {
                        corrected[i] = correct(words[i]);
                    }
                },
                () => corrected.SequenceEqual(sent));
        }
    }

    private static ulong Nearest(ulong word, ulong[] codewords)
    {
        foreach (ulong codeword in codewords)
        {
            if (BitOperations.PopCount(word ^ codeword) <= P25.CorrectableErrors)
            {
                return codeword;
            }
        }

        return word;
    }
}
