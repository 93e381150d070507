namespace CodecGen.Runtime;

/// <summary>One side of a transposition: how its rows come from memory and go to it.</summary>
internal unsafe interface IRows<TVector>
{
    static abstract TVector LoadOrder(int stride);

    static abstract TVector StoreOrder(int stride);

    static abstract TVector Load(byte* memory, int row, int rows, nint stride, TVector order, byte* end);

    static abstract void Store(TVector value, byte* memory, int row, int rows, nint stride, TVector order, byte* end);
}

/// <summary>A kind of tile, as a type so that the JIT compiles each case apart.</summary>
internal interface ITileKind;

internal readonly struct WholeTile : ITileKind;

/// <summary>A whole tile of an input so long that it is worth prefetching.</summary>
internal readonly struct StreamedTile : ITileKind;

/// <summary>A tile that ends where the span does. Its records have up to 16 bytes.</summary>
internal readonly struct PartialTile : ITileKind;

internal static unsafe class Rows<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Consecutive records, as many to a lane as fit when each is padded to <c>rows</c> bytes.</summary>
    public readonly struct NarrowRecords<TTile> : IRows<TVector>
        where TTile : struct, ITileKind
    {
        [MethodImpl(Inline)]
        public static TVector LoadOrder(int stride) => TSimd.RecordOrder((byte*)&RecordOrder.Of(stride)->Load);

        [MethodImpl(Inline)]
        public static TVector StoreOrder(int stride) => TSimd.RecordOrder((byte*)&RecordOrder.Of(stride)->Store);

        [MethodImpl(Inline)]
        public static TVector Load(byte* memory, int row, int rows, nint stride, TVector order, byte* end)
        {
            byte* records = memory + row * sizeof(TVector) / rows * stride;
            return TSimd.Sort(
                typeof(TTile) == typeof(PartialTile)
                    ? TSimd.LoadBefore(records, 16 / rows * stride, end)
                    : TSimd.LoadRecords(records, 16 / rows * stride),
                order);
        }

        [MethodImpl(Inline)]
        public static void Store(TVector value, byte* memory, int row, int rows, nint stride, TVector order, byte* end)
        {
            byte* records = memory + row * sizeof(TVector) / rows * stride;
            if (typeof(TTile) != typeof(PartialTile))
            {
                TSimd.StoreRecords(TSimd.Sort(value, order), records, 16 / rows * stride);
            }
            else
            {
                TSimd.StoreBefore(TSimd.Sort(value, order), records, 16 / rows * stride, end);
            }
        }
    }

    /// <summary>The planes of narrow records. Those of the padding do not exist.</summary>
    public readonly struct NarrowPlanes : IRows<TVector>
    {
        [MethodImpl(Inline)]
        public static TVector LoadOrder(int stride) =>
            sizeof(TVector) == 64 ? *(TVector*)&RecordOrder.Of(stride)->DealFour : *(TVector*)&RecordOrder.Of(stride)->DealTwo;

        [MethodImpl(Inline)]
        public static TVector StoreOrder(int stride) =>
            sizeof(TVector) == 64 ? *(TVector*)&RecordOrder.Of(stride)->MergeFour : *(TVector*)&RecordOrder.Of(stride)->MergeTwo;

        [MethodImpl(Inline)]
        public static TVector Load(byte* memory, int row, int rows, nint stride, TVector order, byte* end) =>
            row <= rows / 2 || row < stride ? TSimd.DealLanes(((TVector*)memory)[row], order) : default;

        [MethodImpl(Inline)]
        public static void Store(TVector value, byte* memory, int row, int rows, nint stride, TVector order, byte* end)
        {
            if (row <= rows / 2 || row < stride)
            {
                ((TVector*)memory)[row] = TSimd.MergeLanes(value, order);
            }
        }
    }

    /// <summary>Sixteen columns of a record to a lane, and records 16 apart in the lanes of a vector.</summary>
    public readonly struct WideRecords : IRows<TVector>
    {
        public static TVector LoadOrder(int stride) => default;

        public static TVector StoreOrder(int stride) => default;

        [MethodImpl(Inline)]
        public static TVector Load(byte* memory, int row, int rows, nint stride, TVector order, byte* end) =>
            TSimd.LoadLanes(memory + row * stride, 16 * stride);

        [MethodImpl(Inline)]
        public static void Store(TVector value, byte* memory, int row, int rows, nint stride, TVector order, byte* end) =>
            TSimd.StoreLanes(value, memory + row * stride, 16 * stride);
    }

    public readonly struct WidePlanes : IRows<TVector>
    {
        public static TVector LoadOrder(int stride) => default;

        public static TVector StoreOrder(int stride) => default;

        [MethodImpl(Inline)]
        public static TVector Load(byte* memory, int row, int rows, nint stride, TVector order, byte* end) => ((TVector*)memory)[row];

        [MethodImpl(Inline)]
        public static void Store(TVector value, byte* memory, int row, int rows, nint stride, TVector order, byte* end) =>
            ((TVector*)memory)[row] = value;
    }
}
