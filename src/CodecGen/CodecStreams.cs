using System.Buffers;
using System.Numerics;

namespace CodecGen;

/// <summary>Codes streams of any length in constant memory. The bytes are those of one <c>EncodeBytes</c> over all the data.</summary>
/// <remarks>Neither stream is flushed or closed.</remarks>
public static class CodecStreams
{
    private const int PieceBytes = 256 << 10;

    /// <summary>Encodes the rest of a stream.</summary>
    /// <typeparam name="TCodec">The codec.</typeparam>
    /// <param name="data">Is read to its end.</param>
    /// <param name="encoded">Gets the codewords.</param>
    /// <param name="progress">Is told the bytes of data done so far.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The length of the data, which decoding needs.</returns>
    /// <exception cref="ArgumentException">A stream is null or cannot be read or written, or both are the same.</exception>
    public static Task<long> EncodeAsync<TCodec>(
        Stream data, Stream encoded, IProgress<long>? progress = null, CancellationToken cancellationToken = default)
        where TCodec : IBlockCodec
    {
        Check(data, nameof(data), encoded, nameof(encoded));
        return EncodeAsync();

        async Task<long> EncodeAsync()
        {
            using var buffers = Buffers.For<TCodec>();
            long done = 0;
            for (int length = buffers.Data.Length; length == buffers.Data.Length;)
            {
                length = await FillAsync(data, buffers.Data, cancellationToken).ConfigureAwait(false);
                if (length > 0)
                {
                    int written = TCodec.EncodeBytes(buffers.Data.Span[..length], buffers.Encoded.Span);
                    await encoded.WriteAsync(buffers.Encoded[..written], cancellationToken).ConfigureAwait(false);
                    done += length;
                    progress?.Report(done);
                }
            }

            return done;
        }
    }

    /// <summary>Decodes data of a known length. It reads no byte past the last codeword.</summary>
    /// <typeparam name="TCodec">The codec.</typeparam>
    /// <param name="encoded">The codewords.</param>
    /// <param name="data">Gets the data. The message of an uncorrectable block is read from it as received.</param>
    /// <param name="dataLength">The length of the original data.</param>
    /// <param name="progress">Is told the bytes of data done so far.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// A stream is null or cannot be read or written, both are the same, or the length is negative.
    /// </exception>
    /// <exception cref="EndOfStreamException">The codewords end early. The whole blocks before that point have been written.</exception>
    public static Task<DecodeSummary> DecodeAsync<TCodec>(
        Stream encoded, Stream data, long dataLength, IProgress<long>? progress = null, CancellationToken cancellationToken = default)
        where TCodec : IBlockCodec
    {
        Check(encoded, nameof(encoded), data, nameof(data));
        ArgumentOutOfRangeException.ThrowIfNegative(dataLength);
        return DecodeAsync();

        async Task<DecodeSummary> DecodeAsync()
        {
            using var buffers = Buffers.For<TCodec>();
            DecodeSummary summary = default;
            for (long done = 0; done < dataLength;)
            {
                int length = (int)Math.Min(buffers.Data.Length, dataLength - done), needed = TCodec.GetEncodedLength(length);
                int read = await FillAsync(encoded, buffers.Encoded[..needed], cancellationToken).ConfigureAwait(false);
                length = read == needed ? length : TCodec.GetDecodedLength(read);
                summary += TCodec.DecodeBytes(buffers.Encoded.Span[..TCodec.GetEncodedLength(length)], buffers.Data.Span[..length]);
                await data.WriteAsync(buffers.Data[..length], cancellationToken).ConfigureAwait(false);
                done += length;
                progress?.Report(done);
                if (read < needed)
                {
                    throw new EndOfStreamException(
                        FormattableString.Invariant($"The encoded stream ends after {done} of {dataLength} bytes of data ({summary})."));
                }
            }

            return summary;
        }
    }

    private static ValueTask<int> FillAsync(Stream stream, Memory<byte> buffer, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return stream.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false, cancellation);
    }

    private static void Check(Stream input, string inputName, Stream output, string outputName)
    {
        ArgumentNullException.ThrowIfNull(input, inputName);
        ArgumentNullException.ThrowIfNull(output, outputName);
        if (!input.CanRead)
        {
            throw new ArgumentException($"{inputName} cannot be read.", inputName);
        }

        if (!output.CanWrite || input == output)
        {
            throw new ArgumentException(output.CanWrite ? $"{outputName} must not be {inputName}." : $"{outputName} cannot be written.", outputName);
        }
    }

    private readonly struct Buffers(int dataLength, int encodedLength) : IDisposable
    {
        private readonly byte[] _array = ArrayPool<byte>.Shared.Rent(dataLength + encodedLength);

        public Memory<byte> Data => _array.AsMemory(0, dataLength);

        public Memory<byte> Encoded => _array.AsMemory(dataLength, encodedLength);

        /// <summary>Eight blocks fill whole bytes on both sides, so pieces of a multiple of eight join without a seam.</summary>
        public static Buffers For<TCodec>()
            where TCodec : IBlockCodec
        {
            int eightBlocks = TCodec.Info.Dimension * BitOperations.Log2((uint)TCodec.Info.Field);
            int length = eightBlocks * Math.Max(1, PieceBytes / TCodec.GetEncodedLength(eightBlocks));
            return new Buffers(length, TCodec.GetEncodedLength(length));
        }

        public void Dispose() => ArrayPool<byte>.Shared.Return(_array);
    }
}
