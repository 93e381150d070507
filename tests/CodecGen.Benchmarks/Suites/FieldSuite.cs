using System.Reflection;
using CodecGen.Runtime;
using static CodecGen.Benchmarks.Cell;

namespace CodecGen.Benchmarks.Suites;

/// <summary>The vectorised encoder against the unrolled scalar one, which here is spared the argument checks.</summary>
internal static class FieldSuite
{
    private const int Blocks = 2048;

    private delegate void Encoder(ReadOnlySpan<byte> messages, Span<byte> words);

    public static IEnumerable<Section> Sections() =>
    [
        new("Encoding over other fields, in ns a block", ["Code", "Vectorised", "Scalar loop", "× scalar"],
        [
            Row("Golay (11,6) over GF(3)", nameof(TernaryGolay), TernaryGolay.Info, TernaryGolay.Encode),
            Row("Hamming (10,8) over GF(9)", nameof(Hamming9), Hamming9.Info, Hamming9.Encode),
            Row("Hamming (17,15) over GF(16)", nameof(Hamming16), Hamming16.Info, Hamming16.Encode),
        ]),
    ];

    private static Cell[] Row(string name, string type, CodeInfo info, Encoder vectorised)
    {
        Type implementation = typeof(FieldSuite)
            .Assembly.GetTypes()
            .Single(t => t.IsAssignableTo(typeof(ISymbolCodec)) && t.Name.StartsWith(type + "_", StringComparison.Ordinal));
        Encoder scalar = typeof(FieldSuite)
            .GetMethod(nameof(EncodeEach), BindingFlags.NonPublic | BindingFlags.Static)
            .MakeGenericMethod(implementation)
            .CreateDelegate<Encoder>();
        Workload ours = new($"{name} CodecGen", () => Prepare(vectorised, scalar), Blocks),
            loop = new($"{name} scalar", () => Prepare(scalar, vectorised), Blocks);
        return [name, Time(ours), Time(loop), Speedup(ours, loop)];

        Action Prepare(Encoder timed, Encoder other)
        {
            byte[] messages = new Random(1)
                .GetItems<byte>([.. Enumerable.Range(0, info.Field).Select(symbol => (byte)symbol)], Blocks * info.Dimension);
            byte[] words = new byte[Blocks * info.Length], expected = [.. words];
            other(messages, expected);
            return Workload.Checked(() => timed(messages, words), () => words.SequenceEqual(expected));
        }
    }

    private static void EncodeEach<TCodec>(ReadOnlySpan<byte> messages, Span<byte> words)
        where TCodec : struct, ISymbolCodec
    {
        TCodec codec = default;
        for (int block = 0; block < Blocks; block++)
        {
            codec.Encode(messages.Slice(block * codec.Dimension, codec.Dimension), words.Slice(block * codec.Length, codec.Length));
        }
    }
}
