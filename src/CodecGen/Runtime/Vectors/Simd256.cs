using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using V = System.Runtime.Intrinsics.Vector256<byte>;

namespace CodecGen.Runtime;

/// <summary>AVX2, with GFNI where the processor has it.</summary>
internal readonly unsafe struct Simd256 : ISimd<V>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public static bool IsSupported => Avx2.IsSupported;

    [MethodImpl(Inline)]
    public static V Create(byte value) => Vector256.Create(value);

    [MethodImpl(Inline)]
    public static V Xor(V left, V right) => left ^ right;

    [MethodImpl(Inline)]
    public static V And(V value, byte mask) => value & Vector256.Create(mask);

    [MethodImpl(Inline)]
    public static V And(V left, V right) => left & right;

    [MethodImpl(Inline)]
    public static V Add(V left, V right) => left + right;

    [MethodImpl(Inline)]
    public static V Min(V left, V right) => Vector256.Min(left, right);

    [MethodImpl(Inline)]
    public static V ShiftLeft(V value, int count, byte mask) => (value.AsUInt16() << count).AsByte() & Vector256.Create(mask);

    [MethodImpl(Inline)]
    public static V ShiftRight(V value, int count, byte mask) => (value.AsUInt16() >> count).AsByte() & Vector256.Create(mask);

    [MethodImpl(Inline)]
    public static V IfAtMost(V left, V right, V ifSo, V otherwise) =>
        Vector256.ConditionalSelect(Vector256.LessThanOrEqual(left, right), ifSo, otherwise);

    [MethodImpl(Inline)]
    public static ulong LanesAtMost(V left, V right) => Vector256.LessThanOrEqual(left, right).ExtractMostSignificantBits();

    [MethodImpl(Inline)]
    public static V Lookup(V index, in byte table) => Shuffle(Broadcast(in table), index);

    [MethodImpl(Inline)]
    public static long Total(V sums) => Vector256.Sum(sums.AsInt64());

    [MethodImpl(Inline)]
    public static V Map(V value, in byte map)
    {
#if NET10_0_OR_GREATER
        if (Gfni.V256.IsSupported)
        {
            return Gfni.V256.GaloisFieldAffineTransform(value, Vector256.Create(ByteMap.Matrix(in map)).AsByte(), 0);
        }
#endif
        return MapLow(value, in map) ^ MapHigh(value, in map);
    }

    [MethodImpl(Inline)]
    public static V MapLow(V value, in byte map) => Shuffle(Broadcast(in map), And(value, 0x0F));

    [MethodImpl(Inline)]
    public static V MapHigh(V value, in byte map) => Shuffle(Broadcast(in ByteMap.High(in map)), ShiftRight(value, 4, 0x0F));

    [MethodImpl(Inline)]
    public static V Lookup(V index, in byte table, int size)
    {
        V result = V.Zero;
        for (int start = 0; start < size; start += 32, index -= Create(32))
        {
            ref readonly byte part = ref Unsafe.Add(ref Unsafe.AsRef(in table), start);
            result |= ShuffleOrZero(Broadcast(in part), index) | ShuffleOrZero(Broadcast(in ByteMap.High(in part)), index - Create(16));
        }

        return result;
    }

    [MethodImpl(Inline)]
    public static V Unit(V bit, byte first) =>
        ShuffleOrZero(Vector256.Create(ByteMap.Units, 0, ByteMap.Units, 0).AsByte(), bit - Create(first));

    [MethodImpl(Inline)]
    public static V Broadcast(in byte table)
    {
        Vector128<byte> lane = Vector128.LoadUnsafe(in table);
#if NET10_0_OR_GREATER
        return Vector256.Create(lane);
#else
        return Vector256.Create(lane, lane);
#endif
    }

    [MethodImpl(Inline)]
    public static V Shuffle(V table, V index) => Avx2.Shuffle(table, index);

    [MethodImpl(Inline)]
    public static V Accumulate(V sums, V bytes) => (sums.AsUInt64() + Avx2.SumAbsoluteDifferences(bytes, V.Zero).AsUInt64()).AsByte();

    [MethodImpl(Inline)]
    public static ulong Fold(V value) => Simd128.Fold(value.GetLower() ^ value.GetUpper());

    [MethodImpl(Inline)]
    public static void Zip(ref V first, ref V second, int size)
    {
        V a = first, b = second;
        if (size == 1)
        {
            first = Avx2.UnpackLow(a, b);
            second = Avx2.UnpackHigh(a, b);
        }
        else if (size == 2)
        {
            first = Avx2.UnpackLow(a.AsUInt16(), b.AsUInt16()).AsByte();
            second = Avx2.UnpackHigh(a.AsUInt16(), b.AsUInt16()).AsByte();
        }
        else if (size == 4)
        {
            first = Avx2.UnpackLow(a.AsUInt32(), b.AsUInt32()).AsByte();
            second = Avx2.UnpackHigh(a.AsUInt32(), b.AsUInt32()).AsByte();
        }
        else
        {
            first = Avx2.UnpackLow(a.AsUInt64(), b.AsUInt64()).AsByte();
            second = Avx2.UnpackHigh(a.AsUInt64(), b.AsUInt64()).AsByte();
        }
    }

    [MethodImpl(Inline)]
    public static V LoadLanes(byte* source, nint step) => Vector256.Create(Vector128.Load(source), Vector128.Load(source + step));

    [MethodImpl(Inline)]
    public static void StoreLanes(V value, byte* destination, nint step)
    {
        value.GetLower().Store(destination);
        value.GetUpper().Store(destination + step);
    }

    [MethodImpl(Inline)]
    public static V LoadRecords(byte* source, nint laneBytes, RecordOrder* order) =>
        Shuffle(laneBytes == 16 ? Vector256.Load(source) : LoadLanes(source, laneBytes), Broadcast(in *(byte*)&order->Load));

    [MethodImpl(Inline)]
    public static void StoreRecords(V value, byte* destination, nint laneBytes, RecordOrder* order)
    {
        V records = Shuffle(value, Broadcast(in *(byte*)&order->Store));
        if (laneBytes == 16)
        {
            records.Store(destination);
        }
        else
        {
            StoreLanes(records, destination, laneBytes);
        }
    }

    [MethodImpl(Inline)]
    public static V MergeLanes(V plane, RecordOrder* order) => Shuffle(SwapMiddle(plane), order->MergeTwo);

    [MethodImpl(Inline)]
    public static V DealLanes(V plane, RecordOrder* order) => SwapMiddle(Shuffle(plane, order->DealTwo));

    [MethodImpl(Inline)]
    private static V SwapMiddle(V value) => Avx2.Permute4x64(value.AsUInt64(), 0b11_01_10_00).AsByte();

    [MethodImpl(Inline)]
    private static V ShuffleOrZero(V table, V index) => Shuffle(table, Avx2.AddSaturate(index, Create(0x70)));
}
