using System.Numerics;
using CodecGen.Benchmarks.Contenders;

namespace CodecGen.Benchmarks.Suites;

/// <summary>One code's contenders on packed bytes. Each decodes its own encoding, with an error in half of the blocks.</summary>
internal sealed record PackedCode(
    string Name, CodeInfo Info, Func<int, int> EncodedLength, PackedCode.Coder Encode, PackedCode.Coder Decode)
{
    // A run goes through this much different data, which is more blocks than a branch predictor remembers.
    public const int DistinctBytes = 192 << 10;

    public delegate void Coder(byte[] input, byte[] output);

    private (string Scheme, int Stride) LiquidCode { get; init; }

    private (Action<byte[], int, byte[]> Encode, Func<byte[], byte[], int, long> Decode) TableCode { get; init; }

    public static PackedCode Of<TCodec>(string name)
        where TCodec : IBlockCodec =>
        new(
            name,
            TCodec.Info,
            TCodec.GetEncodedLength,
            (data, encoded) => TCodec.EncodeBytes(data, encoded),
            (encoded, data) => TCodec.DecodeBytes(encoded, data));

    public static PackedCode Of<TCodec, TMessage, TWord>(string name, string scheme, int stride)
        where TCodec : IBlockCodec<TMessage, TWord>
        where TMessage : IBinaryInteger<TMessage>
        where TWord : IBinaryInteger<TWord> => Of<TCodec>(name) with
        {
            LiquidCode = (scheme, stride),
            TableCode = (TableCodec<TCodec, TMessage, TWord>.EncodeBytes, TableCodec<TCodec, TMessage, TWord>.DecodeBytes),
        };

    public static Workload Copy(int size) => new($"memory copy {size}", () =>
    {
        byte[] source = Data(size), target = new byte[size];
        return Workload.Checked(() => source.AsSpan().CopyTo(target), () => source.SequenceEqual(target));
    }, size, size > DistinctBytes);

    public Workload Ours(bool decode, int size, bool isDamaged = true) => Contest(
        isDamaged ? "CodecGen" : "CodecGen clean", decode, size, () => (Encode, Decode, EncodedLength(size)), isDamaged ? Info.Length : 0, slack: 0);

    public Workload Tables(bool decode, int size) => Contest(
        "tables",
        decode,
        size,
        () => ((data, encoded) => TableCode.Encode(data, size, encoded), (encoded, data) => TableCode.Decode(encoded, data, size),
            EncodedLength(size)),
        Info.Length,
        slack: 16);

    public Workload Liquid(bool decode, int size) => !Contenders.Liquid.IsInstalled ? null : Contest(
        "liquid",
        decode,
        size,
        () => new Liquid(LiquidCode.Scheme) is var liquid ? (liquid.Encode, liquid.Decode, liquid.GetEncodedLength(size)) : default,
        LiquidCode.Stride,
        slack: 0);

    public static byte[] Data(int size)
    {
        byte[] data = new byte[size];
        new Random(1).NextBytes(data);
        return data;
    }

    private Workload Contest(
        string contender, bool decode, int size, Func<(Coder Encode, Coder Decode, int Length)> open, int stride, int slack) =>
        new($"{Name} {(decode ? "decode" : "encode")} {size} {contender}", () =>
        {
            (Coder encoder, Coder decoder, int length) = open();
            byte[][] data = [.. Data(InputsOf(size) * (size + slack)).Chunk(size + slack)], encoded = [.. data.Select(_ => new byte[length + slack])];
            byte[] decoded = new byte[size + slack], output = new byte[length + slack];
            var random = new Random(2);
            foreach ((byte[] sent, byte[] received) in data.Zip(encoded))
            {
                // liquid-dsp pads some blocks at their start, so the errors go into each block's last k bits.
                encoder(sent, received);
                for (long end = stride; decode && stride > 0 && end <= 8L * size / Info.Dimension * stride; end += stride)
                {
                    long bit = end - 1 - random.Next(Info.Dimension);
                    received[bit / 8] ^= (byte)(random.Next(2) << (7 - (int)(bit % 8)));
                }

                Workload.Checked(() => decoder(received, decoded), () => sent.AsSpan(0, size).SequenceEqual(decoded.AsSpan(0, size)));
            }

            (Coder coder, byte[][] inputs, byte[] target) = decode ? (decoder, encoded, decoded) : (encoder, data, output);
            return () =>
            {
                foreach (byte[] input in inputs)
                {
                    coder(input, target);
                }
            };
        }, (long)InputsOf(size) * size, size > DistinctBytes);

    private static int InputsOf(int size) => Math.Max(1, DistinctBytes / size);
}
