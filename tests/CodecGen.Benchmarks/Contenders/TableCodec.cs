using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CodecGen.Benchmarks.Contenders;

/// <summary>
/// What a careful programmer would write by hand for a code [I | A]: one table where it is small and a table for each byte
/// where not, with no bounds checks, and constants that the JIT folds.
/// </summary>
internal static unsafe class TableCodec<TCodec, TMessage, TWord>
    where TCodec : IBlockCodec<TMessage, TWord>
    where TMessage : IBinaryInteger<TMessage>
    where TWord : IBinaryInteger<TWord>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private static readonly int K = TCodec.Info.Dimension, R = TCodec.Info.Length - K;
    private static readonly uint* Codewords = Table(1 << Math.Min(K, 12), m => uint.CreateTruncating(TCodec.Encode(TMessage.CreateTruncating(m))));
    private static readonly byte* ByteChecks = Table(8 * 256, i => (byte)(byte.CreateTruncating(TCodec.Encode(TMessage.CreateTruncating((ulong)(i & 255) << (i >> 8 << 3)))) & ((1 << R) - 1)));
    private static readonly Entry* BySyndrome = Table(1 << R, Decoded), ByWord = Table(256, Decoded);

    [MethodImpl(Inline)]
    public static TWord Encode(TMessage message) => K <= 12
        ? TWord.CreateTruncating(Codewords[ulong.CreateTruncating(message) & ((1UL << K) - 1)])
        : (TWord.CreateTruncating(message) << R) | TWord.CreateTruncating(Checks(ulong.CreateTruncating(message)));

    [MethodImpl(Inline)]
    public static bool TryDecode(TWord word, out TMessage message)
    {
        ulong received = ulong.CreateTruncating(word >> R) & (ulong.MaxValue >> (64 - K)), low = ulong.CreateTruncating(word);
        Entry* entry = K + R <= 8 ? ByWord + (byte)low : BySyndrome + ((Checks(received) ^ low) & ((1UL << R) - 1));
        message = TMessage.CreateTruncating(K + R <= 8 ? entry->Message : received ^ entry->Message);
        return entry->Failures == 0;
    }

    /// <summary>The buffers need 16 bytes of room after their contents.</summary>
    public static void EncodeBytes(byte[] data, int length, byte[] encoded)
    {
        fixed (byte* source = data, start = encoded)
        {
            byte* target = start;
            ulong buffer = 0;
            int count = 0;
            for (long bit = 0; bit < 8L * length; bit += K)
            {
                ulong message = Read(source, bit, K), checks = Checks(message) & ((1UL << R) - 1);
                Write(ref target, ref buffer, ref count, K == 64 ? message : (message << R) | checks, K == 64 ? K : K + R);
                if (K == 64)
                {
                    *target++ = (byte)checks;
                }
            }
        }
    }

    /// <returns>The errors corrected, with the failures in the upper half.</returns>
    public static long DecodeBytes(byte[] encoded, byte[] data, int length)
    {
        fixed (byte* source = encoded, start = data)
        {
            byte* target = start;
            ulong buffer = 0;
            int count = 0;
            long totals = 0;
            for (long bit = 0, blocks = (8L * length + K - 1) / K; blocks > 0; blocks--, bit += K + R)
            {
                ulong low = K == 64 ? source[bit / 8 + 8] : Read(source, bit, K + R), message = K == 64 ? Read(source, bit, K) : low >> R;
                Entry* entry = K + R <= 8 ? ByWord + low : BySyndrome + ((Checks(message) ^ low) & ((1UL << R) - 1));
                totals += Unsafe.As<int, long>(ref entry->Errors);
                Write(ref target, ref buffer, ref count, K + R <= 8 ? entry->Message : message ^ entry->Message, K);
            }

            return totals;
        }
    }

    /// <summary>The checks, in the low bits.</summary>
    [MethodImpl(Inline)]
    private static ulong Checks(ulong m) => K <= 12 ? Codewords[m]
        : K <= 16 ? Pair(m, 0)
        : K <= 32 ? Pair(m, 0) ^ Pair(m, 2)
        : Pair(m, 0) ^ Pair(m, 2) ^ Pair(m, 4) ^ Pair(m, 6);

    [MethodImpl(Inline)]
    private static ulong Pair(ulong m, int first) => (ulong)(ByteChecks + 256 * first)[(byte)(m >> (8 * first))] ^ (ByteChecks + 256 * (first + 1))[(byte)(m >> (8 * first + 8))];

    [MethodImpl(Inline)]
    private static ulong Read(byte* source, long bit, int width) => BinaryPrimitives.ReverseEndianness(*(ulong*)(source + (bit >> 3))) << (int)(bit & 7) >> (64 - width);

    [MethodImpl(Inline)]
    private static void Write(ref byte* target, ref ulong buffer, ref int count, ulong value, int width)
    {
        buffer = width == 64 ? value : (buffer << width) | value;
        count += width;
        *(ulong*)target = BinaryPrimitives.ReverseEndianness(buffer << (64 - count));
        target += count >> 3;
        count &= 7;
    }

    // A word that is only checks has those as its syndrome, so its message is the correction.
    private static Entry Decoded(int word) => TCodec.Decode(TWord.CreateTruncating(word)) is var result
        ? new Entry { Message = ulong.CreateTruncating(result.Message), Errors = result.ErrorCount, Failures = result.Success ? 0 : 1 }
        : default;

    private static T* Table<T>(int count, Func<int, T> entryAt)
        where T : unmanaged
    {
        var table = (T*)NativeMemory.AlignedAlloc((nuint)(count * sizeof(T)), 64);
        Enumerable.Range(0, count).Select(entryAt).ToArray().CopyTo(new Span<T>(table, count));
        return table;
    }

    private struct Entry
    {
        public ulong Message;
        public int Errors;
        public int Failures;
    }
}
