using CodecGen;

namespace NoisyChannel;

/// <summary>A way to get bytes across a channel.</summary>
internal sealed record Scheme(string Name, CodeInfo? Code, Func<byte[], SymmetricChannel, byte[]> Send)
{
    public static Scheme Uncoded { get; } = new("No code", null, (data, channel) =>
    {
        byte[] received = [.. data];
        channel.Transmit(received);
        return received;
    });

    public static Scheme Of<TCodec>(string name)
        where TCodec : IBlockCodec => new(name, TCodec.Info, (data, channel) =>
        {
            byte[] encoded = new byte[TCodec.GetEncodedLength(data.Length)], received = new byte[data.Length];
            TCodec.EncodeBytes(data, encoded);
            channel.Transmit(encoded);
            TCodec.DecodeBytes(encoded, received);
            return received;
        });
}
