using System.Diagnostics.CodeAnalysis;

namespace CodecGen.Runtime;

/// <summary>The shape of a binary code. Generated structs implement it, so that the JIT sees constants.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IBinaryCode
{
    /// <summary>n.</summary>
    int Length { get; }

    /// <summary>k.</summary>
    int Dimension { get; }

    /// <summary>The bits from one packed codeword to the next.</summary>
    int BlockStride { get; }

    /// <summary>Whether position 0 is bit 0.</summary>
    bool LsbFirst { get; }
}

/// <summary>The lengths of packed bytes.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PackedLayout
{
    /// <summary>The number of bytes that encoding this many takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int GetEncodedLength<TCode>(int dataLength)
        where TCode : struct, IBinaryCode
    {
        Guard.NotNegative(dataLength, nameof(dataLength));
        long length = EncodedLength<TCode>(dataLength);
        if (length > int.MaxValue)
        {
            ThrowTooLong(dataLength, GetDecodedLength<TCode>(int.MaxValue));
        }

        return (int)length;
    }

    /// <summary>The length of the longest data whose encoding fits in this many bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int GetDecodedLength<TCode>(int encodedLength)
        where TCode : struct, IBinaryCode
    {
        Guard.NotNegative(encodedLength, nameof(encodedLength));
        return (int)(8L * encodedLength / default(TCode).BlockStride * default(TCode).Dimension / 8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static long Blocks<TCode>(int dataLength)
        where TCode : struct, IBinaryCode =>
        (long)((8UL * (uint)dataLength + (uint)default(TCode).Dimension - 1) / (uint)default(TCode).Dimension);

    /// <summary>Checks an encoder's arguments, and returns the part of the output that it fills.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Span<byte> CheckEncode<TCode>(ReadOnlySpan<byte> data, Span<byte> encoded)
        where TCode : struct, IBinaryCode
    {
        long length = EncodedLength<TCode>(data.Length);
        Guard.Output(data, nameof(data), encoded, nameof(encoded), length);
        return encoded.Slice(0, (int)length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void CheckDecode<TCode>(ReadOnlySpan<byte> encoded, Span<byte> data)
        where TCode : struct, IBinaryCode
    {
        if (encoded.Length != EncodedLength<TCode>(data.Length))
        {
            ThrowMismatch(encoded.Length, data.Length, EncodedLength<TCode>(data.Length));
        }

        Guard.Apart<byte, byte>(encoded, nameof(encoded), data, nameof(data));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void CheckDecode<TCode>(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses)
        where TCode : struct, IBinaryCode
    {
        CheckDecode<TCode>(encoded, data);
        Guard.Statuses(encoded, nameof(encoded), data, nameof(data), statuses, Blocks<TCode>(data.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long EncodedLength<TCode>(int dataLength)
        where TCode : struct, IBinaryCode => (Blocks<TCode>(dataLength) * default(TCode).BlockStride + 7) >> 3;

    [DoesNotReturn]
    private static void ThrowTooLong(int dataLength, int longest) => throw new ArgumentOutOfRangeException(
        nameof(dataLength),
        dataLength,
        FormattableString.Invariant($"dataLength must be at most {longest}, or the encoded length overflows an int."));

    [DoesNotReturn]
    private static void ThrowMismatch(int encoded, int data, long needed) => throw new ArgumentException(
        FormattableString.Invariant(
            $"{data} bytes of data encode to {needed} bytes, but encoded has {encoded}. Give data the length of the original."),
        nameof(encoded));
}
