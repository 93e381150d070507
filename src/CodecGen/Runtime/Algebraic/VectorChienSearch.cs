using System.Numerics;
using System.Runtime.Intrinsics;
using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// The search over GF(2^m), m above 8, with a place in each lane. Each term of the locator has a plane for each byte of its values, and moving
/// on to the next places multiplies it by a constant, which is a linear map.
/// It begins at the place <c>origin</c>, and stops once it has the roots that are wanted.
/// </summary>
internal unsafe struct VectorChienSearch<TRoots>(ushort* locator, int degree, int wanted, int origin, int length, ushort* places) : IVectorJob
    where TRoots : struct, IRootRun
{
    private const int MapBytes = TableFormat.MapBytes, ProductBytes = 4 * MapBytes;

    public int Found { get; private set; }

    /// <summary>What the table holds for each term.</summary>
    public static int EntryBytes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => FirstLanes < Lanes ? 2 * ProductBytes : ProductBytes;
    }

    private static int Lanes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => default(TRoots).SearchLanes;
    }

    private static int FirstLanes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TableFormat.FirstSearchLanes(default(TRoots).RootCount, Lanes);
    }

    private static int TermBytes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => 2 * Lanes;
    }

    public void Run<TSimd, TVector>()
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        byte* memory = stackalloc byte[degree * TermBytes + Scratch.Padding];
        byte* terms = Scratch.Align(memory);
        Start(terms);
        Spread(terms);
        int found = 0;
        for (int first = origin; first < length && found < wanted; first += sizeof(TVector))
        {
            ulong roots = Step<TSimd, TVector>(terms + ((first - origin) & (Lanes - 1)), degree, *locator);
            for (; roots != 0 && first + BitOperations.TrailingZeroCount(roots) < length; roots &= roots - 1)
            {
                places[found++] = (ushort)(first + BitOperations.TrailingZeroCount(roots));
            }
        }

        Found = found;
    }

    /// <returns>A bit for each lane in which the terms sum to zero.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Step<TSimd, TVector>(byte* term, int count, int constant)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        TVector lows = TSimd.Create((byte)constant), highs = TSimd.Create((byte)(constant >> 8));
        ref byte map = ref MemoryMarshal.GetReference(default(TRoots).SearchTable);
        for (; count > 0; count--, term += TermBytes, map = ref Unsafe.Add(ref map, EntryBytes))
        {
            TVector low = *(TVector*)term, high = *(TVector*)(term + Lanes);
            lows = TSimd.Xor(lows, low);
            highs = TSimd.Xor(highs, high);
            Multiply<TSimd, TVector>(low, high, ref map, term);
        }

        return TSimd.LanesAtMost(lows, default) & TSimd.LanesAtMost(highs, default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Multiply<TSimd, TVector>(TVector low, TVector high, ref byte map, byte* product)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        *(TVector*)product = TSimd.Xor(TSimd.Map(low, in map), TSimd.Map(high, in Unsafe.Add(ref map, MapBytes)));
        *(TVector*)(product + Lanes) =
            TSimd.Xor(TSimd.Map(low, in Unsafe.Add(ref map, 2 * MapBytes)), TSimd.Map(high, in Unsafe.Add(ref map, 3 * MapBytes)));
    }

    /// <summary>Fills the other lanes from the first.</summary>
    private readonly void Spread(byte* terms)
    {
        for (int lane = FirstLanes; lane < Lanes; lane += FirstLanes)
        {
            for (int j = 0; j < degree; j++)
            {
                byte* before = terms + j * TermBytes + lane - FirstLanes;
                ref byte map = ref Table.At(default(TRoots).SearchTable, (ulong)((2 * j + 1) * ProductBytes));
                Multiply<Simd128, Vector128<byte>>(Vector128.Load(before), Vector128.Load(before + Lanes), ref map, before + FirstLanes);
            }
        }
    }

    /// <summary>The terms at the first places, as two halves whose exponents do not wait for each other.</summary>
    private readonly void Start(byte* term)
    {
        for (int j = 1; j <= degree; j++, term += TermBytes)
        {
            if (locator[j] == 0)
            {
                new Span<byte>(term, TermBytes).Clear();
                continue;
            }

            int step = ChienSearch<TRoots>.PointOf(j);
            int first = Field<TRoots>.Reduce(Field<TRoots>.Log(locator[j]) + Field<TRoots>.Times(step, origin));
            int second = Field<TRoots>.Reduce(first + Field<TRoots>.Times(step, FirstLanes / 2));
            for (byte* lane = term; lane < term + FirstLanes / 2; lane++)
            {
                Store(lane, Field<TRoots>.Power(first));
                Store(lane + FirstLanes / 2, Field<TRoots>.Power(second));
                (first, second) = (Field<TRoots>.Reduce(first + step), Field<TRoots>.Reduce(second + step));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(byte* lane, int value)
    {
        *lane = (byte)value;
        lane[Lanes] = (byte)(value >> 8);
    }
}
