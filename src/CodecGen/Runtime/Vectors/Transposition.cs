namespace CodecGen.Runtime;

/// <summary>
/// Turns a vector's worth of records into byte planes, and back. A record is padded to a power of two, so that a 128-bit lane
/// holds whole records; <see cref="Butterfly{TSimd, TVector}"/> then transposes the lanes of that many vectors.
/// </summary>
/// <remarks>Records whose size is below 16 and not a power of two are read and written up to one vector past their end.</remarks>
internal static unsafe class Transposition<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static void Split(byte* records, int stride, TVector* planes)
    {
        if (stride == 1)
        {
            *planes = Unsafe.ReadUnaligned<TVector>(records);
        }
        else if (stride <= 16)
        {
            Butterfly<TSimd, TVector>.Transpose<NarrowRecords, NarrowPlanes>(records, (byte*)planes, stride);
        }
        else
        {
            // The last 16 columns overlap those before them, so that nothing outside the records is touched.
            for (int first = 0; first < stride; first += 16)
            {
                int column = Math.Min(first, stride - 16);
                Butterfly<TSimd, TVector>.Transpose16<WideRecords, WidePlanes>(records + column, (byte*)(planes + column), stride);
            }
        }
    }

    [MethodImpl(Inline)]
    public static void Join(TVector* planes, int stride, byte* records)
    {
        if (stride == 1)
        {
            Unsafe.WriteUnaligned(records, *planes);
        }
        else if (stride <= 16)
        {
            Butterfly<TSimd, TVector>.Transpose<NarrowPlanes, NarrowRecords>((byte*)planes, records, stride);
        }
        else
        {
            for (int first = 0; first < stride; first += 16)
            {
                int column = Math.Min(first, stride - 16);
                Butterfly<TSimd, TVector>.Transpose16<WidePlanes, WideRecords>((byte*)(planes + column), records + column, stride);
            }
        }
    }

    /// <summary>Consecutive records, as many to a lane as fit when each is padded to <c>rows</c> bytes.</summary>
    private readonly struct NarrowRecords : IRows<TVector>
    {
        [MethodImpl(Inline)]
        public static TVector Load(byte* memory, int row, int rows, nint stride, RecordOrder* order) =>
            TSimd.LoadRecords(memory + row * sizeof(TVector) / rows * stride, 16 / rows * stride, order);

        [MethodImpl(Inline)]
        public static void Store(TVector value, byte* memory, int row, int rows, nint stride, RecordOrder* order) =>
            TSimd.StoreRecords(value, memory + row * sizeof(TVector) / rows * stride, 16 / rows * stride, order);
    }

    /// <summary>The planes of narrow records. Those of the padding do not exist.</summary>
    private readonly struct NarrowPlanes : IRows<TVector>
    {
        [MethodImpl(Inline)]
        public static TVector Load(byte* memory, int row, int rows, nint stride, RecordOrder* order) =>
            row <= rows / 2 || row < stride ? TSimd.DealLanes(((TVector*)memory)[row], order) : default;

        [MethodImpl(Inline)]
        public static void Store(TVector value, byte* memory, int row, int rows, nint stride, RecordOrder* order)
        {
            if (row <= rows / 2 || row < stride)
            {
                ((TVector*)memory)[row] = TSimd.MergeLanes(value, order);
            }
        }
    }

    /// <summary>Sixteen columns of a record to a lane, and records 16 apart in the lanes of a vector.</summary>
    private readonly struct WideRecords : IRows<TVector>
    {
        [MethodImpl(Inline)]
        public static TVector Load(byte* memory, int row, int rows, nint stride, RecordOrder* order) =>
            TSimd.LoadLanes(memory + row * stride, 16 * stride);

        [MethodImpl(Inline)]
        public static void Store(TVector value, byte* memory, int row, int rows, nint stride, RecordOrder* order) =>
            TSimd.StoreLanes(value, memory + row * stride, 16 * stride);
    }

    private readonly struct WidePlanes : IRows<TVector>
    {
        [MethodImpl(Inline)]
        public static TVector Load(byte* memory, int row, int rows, nint stride, RecordOrder* order) => ((TVector*)memory)[row];

        [MethodImpl(Inline)]
        public static void Store(TVector value, byte* memory, int row, int rows, nint stride, RecordOrder* order) => ((TVector*)memory)[row] = value;
    }
}
