using System.Numerics;
using CodecGen.Benchmarks.Contenders;

namespace CodecGen.Benchmarks.Suites;

/// <summary>One code's contenders on packed bytes. Each decodes its own encoding, with an error in half of the blocks.</summary>
internal sealed record PackedCode(
    string Name, CodeInfo Info, Func<int, int> EncodedLength, PackedCode.Coder Encode, PackedCode.Coder Decode)
{
    public delegate void Coder(byte[] input, byte[] output);

    public (double Encode, double Decode) Target { get; init; }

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

    public static PackedCode Of<TCodec, TMessage, TWord>(string name, string scheme, int stride, double encodeTarget, double decodeTarget)
        where TCodec : IBlockCodec<TMessage, TWord>
        where TMessage : IBinaryInteger<TMessage>
        where TWord : IBinaryInteger<TWord> => Of<TCodec>(name) with
        {
            Target = (encodeTarget, decodeTarget),
            LiquidCode = (scheme, stride),
            TableCode = (TableCodec<TCodec, TMessage, TWord>.EncodeBytes, TableCodec<TCodec, TMessage, TWord>.DecodeBytes),
        };

    public static Workload Copy(int size) => new($"memory copy {size}", () =>
    {
        byte[] source = Data(size), target = new byte[size];
        return Workload.Checked(() => source.AsSpan().CopyTo(target), () => source.SequenceEqual(target));
    }, size);

    public Workload Ours(bool decode, int size, bool isDamaged = true) =>
        Contest(
            isDamaged ? "CodecGen" : "CodecGen clean",
            decode,
            size,
            () => (Encode, Decode, EncodedLength(size)),
            isDamaged ? Info.Length : 0,
            slack: 0);

    public Workload Tables(bool decode, int size) => Contest(
        "tables",
        decode,
        size,
        () => ((data, encoded) => TableCode.Encode(data, size, encoded), (encoded, data) => TableCode.Decode(encoded, data, size), EncodedLength(size)),
        Info.Length,
        slack: 16) with
    { IsSlow = size > 1 << 20 };

    public Workload Liquid(bool decode, int size) => !Contenders.Liquid.IsInstalled ? null : Contest(
        "liquid",
        decode,
        size,
        () => new Liquid(LiquidCode.Scheme) is var liquid ? (liquid.Encode, liquid.Decode, liquid.GetEncodedLength(size)) : default,
        LiquidCode.Stride,
        slack: 0) with
    { IsSlow = size > 1 << 20 };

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
            byte[] data = Data(size + slack), encoded = new byte[length + slack], decoded = new byte[size + slack];
            encoder(data, encoded);

            // liquid-dsp pads some blocks at their start, so the errors go into each block's last k bits.
            var random = new Random(2);
            for (long end = stride; stride > 0 && end <= 8L * size / Info.Dimension * stride; end += stride)
            {
                long bit = end - 1 - random.Next(Info.Dimension);
                encoded[bit / 8] ^= (byte)(random.Next(2) << (7 - (int)(bit % 8)));
            }

            Action decoding = Workload.Checked(
                () => decoder(encoded, decoded), () => data.AsSpan(0, size).SequenceEqual(decoded.AsSpan(0, size)));
            return decode ? decoding : () => encoder(data, encoded);
        }, size);
}
