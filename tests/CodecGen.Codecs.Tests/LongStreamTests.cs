using CodecGen.Tests.Codes;

namespace CodecGen.Tests;

/// <summary>Apart from the other tests of streams, so that an emulator can leave it out.</summary>
public class LongStreamTests
{
    [Fact]
    public async Task Three_gigabytes_pass_in_constant_memory()
    {
        // These streams never wait, so all of the work stays on this thread.
        const long Length = 3_000_000_000;
        long before = GC.GetAllocatedBytesForCurrentThread();
        Task<long> encoding = CodecStreams.EncodeAsync<Secded4110>(new Zeros(Length), Stream.Null);
        Task<DecodeSummary> decoding = CodecStreams.DecodeAsync<Secded4110>(new Zeros(long.MaxValue), Stream.Null, Length);
        Assert.True(encoding.IsCompleted && decoding.IsCompleted);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16_000_000);
        Assert.Equal((Length, Length / 512), (await encoding, (await decoding).Blocks));
    }

    private sealed class Zeros(long left) : MemoryStream
    {
        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            int count = (int)Math.Min(buffer.Length, left);
            buffer.Span[..count].Clear();
            left -= count;
            return new(count);
        }
    }
}
