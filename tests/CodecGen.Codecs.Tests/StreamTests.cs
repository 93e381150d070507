using CodecGen.Tests.Codes;

namespace CodecGen.Tests;

public class StreamTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(600_001)]
    public async Task A_stream_has_the_bytes_of_one_call(int length)
    {
        await Check<Hamming74>();
        await Check<Scattered101>();
        await Check<Secded4110>();
        await Check<ReedSolomon8>();

        async Task Check<TCodec>()
            where TCodec : IBlockCodec
        {
            (byte[] data, byte[] expected) = Encode<TCodec>(length);
            using MemoryStream encoded = new(), decoded = new();
            var progress = new LastReport();
            Assert.Equal(length, await CodecStreams.EncodeAsync<TCodec>(new Trickle(data), encoded, progress));
            Assert.True(expected.AsSpan().SequenceEqual(encoded.ToArray()));
            Assert.Equal(length, progress.Value);

            new SymmetricChannel(1e-4, new Random(1)).Transmit(expected);
            using var received = new Trickle([.. expected, 1, 2, 3]);
            Assert.Equal(TCodec.DecodeBytes(expected, data), await CodecStreams.DecodeAsync<TCodec>(received, decoded, length, progress = new()));
            Assert.True(data.AsSpan().SequenceEqual(decoded.ToArray()));
            Assert.Equal((length, expected.Length), (progress.Value, received.Position));
        }
    }

    [Fact]
    public async Task A_stream_that_ends_early_yields_its_whole_blocks_first()
    {
        (byte[] data, byte[] encoded) = Encode<Secded72>(400_000);
        using var decoded = new MemoryStream();
        await Assert.ThrowsAsync<EndOfStreamException>(
            () => CodecStreams.DecodeAsync<Secded72>(new MemoryStream(encoded[..(9 * 40_000 + 8)]), decoded, data.Length));
        Assert.True(data.AsSpan(0, 8 * 40_000).SequenceEqual(decoded.ToArray()));
    }

    [Fact]
    public async Task Cancellation_stops_the_work_and_wrong_arguments_are_named()
    {
        using MemoryStream input = new(new byte[9], writable: false), output = new();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => CodecStreams.EncodeAsync<Secded72>(input, output, null, new(canceled: true)));
        await Assert.ThrowsAsync<ArgumentNullException>("data", () => CodecStreams.EncodeAsync<Secded72>(null, output));
        await Assert.ThrowsAsync<ArgumentException>("encoded", () => CodecStreams.EncodeAsync<Secded72>(output, input));
        await Assert.ThrowsAsync<ArgumentException>("data", () => CodecStreams.DecodeAsync<Secded72>(output, output, 1));
        await Assert.ThrowsAsync<ArgumentOutOfRangeException>("dataLength", () => CodecStreams.DecodeAsync<Secded72>(input, output, -1));
        Assert.Equal(0, output.Length);
    }

    private static (byte[] Data, byte[] Encoded) Encode<TCodec>(int length)
        where TCodec : IBlockCodec
    {
        byte[] data = new byte[length], encoded = new byte[TCodec.GetEncodedLength(length)];
        new Random(1).NextBytes(data);
        TCodec.EncodeBytes(data, encoded);
        return (data, encoded);
    }

    private sealed class LastReport : IProgress<long>
    {
        public long Value { get; private set; }

        public void Report(long value) => Value = value;
    }

    /// <summary>Gives less than is asked for, as a socket does.</summary>
    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            base.ReadAsync(buffer[..Math.Min(buffer.Length, 1001)], cancellationToken);
    }
}
