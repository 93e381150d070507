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

    // Blocks of four bits go two at a time.
    private static readonly int Pairs = K == 4 ? 2 : 1;
    private static readonly uint* Codewords = Table(
        1 << Math.Min(K, 12), m => uint.CreateTruncating(TCodec.Encode(TMessage.CreateTruncating(m))));
    private static readonly uint* PairOfCodewords = Table(256, m => K == 4 ? (Codewords[m >> 4] << (K + R)) | Codewords[m & 15] : 0);
    private static readonly byte* ByteChecks = Table(
        8 * 256,
        i => (byte)(byte.CreateTruncating(TCodec.Encode(TMessage.CreateTruncating((ulong)(i & 255) << (i >> 8 << 3)))) & ((1 << R) - 1)));
    private static readonly Entry* BySyndrome = Table(1 << R, Decoded), ByWord = Table(256, Decoded);

    [MethodImpl(Inline)]
    public static TWord Encode(TMessage message) => K <= 12
        ? TWord.CreateTruncating(Codewords[ulong.CreateTruncating(message) & ((1UL << K) - 1)])
        : (TWord.CreateTruncating(message) << R) | TWord.CreateTruncating(Checks(ulong.CreateTruncating(message)));

    [MethodImpl(Inline)]
    public static (TMessage Message, bool Success) Decode(TWord word)
    {
        ulong received = ulong.CreateTruncating(word >> R) & (ulong.MaxValue >> (64 - K)), low = ulong.CreateTruncating(word);
        Entry* entry = K + R <= 8 ? ByWord + (byte)low : BySyndrome + ((Checks(received) ^ low) & ((1UL << R) - 1));
        return (TMessage.CreateTruncating(K + R <= 8 ? entry->Message : received ^ entry->Message), entry->Failures == 0);
    }

    /// <summary>The buffers need 16 bytes of room after their contents.</summary>
    public static void EncodeBytes(byte[] data, int length, byte[] encoded)
    {
        fixed (byte* source = data, target = encoded)
        {
            ulong pending = 0;
            for (long from = 0, to = 0; from < 8L * length; from += Pairs * K, to += Pairs * (K + R))
            {
                ulong message = Read(source, from, Pairs * K);
                if (K == 64)
                {
                    Write(target, to, message, K, 0);
                    target[(to >> 3) + 8] = (byte)Checks(message);
                }
                else
                {
                    ulong words = K == 4 ? PairOfCodewords[message] : K <= 12 ? Codewords[message] : (message << R) | Checks(message);
                    pending = Write(target, to, words, Pairs * (K + R), pending);
                }
            }
        }
    }

    /// <returns>The errors corrected, with the failures in the upper half.</returns>
    public static long DecodeBytes(byte[] encoded, byte[] data, int length)
    {
        fixed (byte* source = encoded, target = data)
        {
            ulong pending = 0;
            long totals = 0;
            for (long from = 0, to = 0; to < 8L * length; from += Pairs * (K + R), to += Pairs * K)
            {
                ulong low = K == 64 ? source[(from >> 3) + 8] : Read(source, from, Pairs * (K + R)),
                    message = K == 64 ? Read(source, from, K) : low >> R;
                if (K == 4)
                {
                    Entry* first = ByWord + (low >> (K + R)), second = ByWord + (byte)low;
                    totals += *(long*)&first->Errors + *(long*)&second->Errors;
                    target[to >> 3] = (byte)((first->Message << 4) | second->Message);
                }
                else
                {
                    Entry* entry = BySyndrome + ((Checks(message) ^ low) & ((1UL << R) - 1));
                    totals += *(long*)&entry->Errors;
                    pending = Write(target, to, message ^ entry->Message, K, pending);
                }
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
    private static ulong Pair(ulong m, int first) =>
        (ulong)(ByteChecks + 256 * first)[(byte)(m >> (8 * first))] ^ (ByteChecks + 256 * (first + 1))[(byte)(m >> (8 * first + 8))];

    [MethodImpl(Inline)]
    private static ulong Read(byte* source, long bit, int width) =>
        BinaryPrimitives.ReverseEndianness(*(ulong*)(source + (bit >> 3))) << (width % 8 == 0 ? 0 : (int)(bit & 7)) >> (64 - width);

    /// <returns>The bits written so far, of which the next call needs those of the last byte.</returns>
    [MethodImpl(Inline)]
    private static ulong Write(byte* target, long bit, ulong value, int width, ulong pending)
    {
        pending = width % 8 == 0 ? value : (pending << width) | value;
        *(ulong*)(target + (bit >> 3)) = BinaryPrimitives.ReverseEndianness(
            pending << (64 - width - (width % 8 == 0 ? 0 : (int)(bit & 7))));
        return pending;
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
