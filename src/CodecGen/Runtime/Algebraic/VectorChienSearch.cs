using System.Numerics;
using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// The search over GF(2^m), m above 8, with a place in each lane. Each term of the locator has a plane for each byte of its values, and moving
/// on to the next places multiplies it by a constant, which is a linear map.
/// </summary>
internal unsafe struct VectorChienSearch<TRoots>(ushort* locator, int degree, int length, ushort* places) : IVectorJob
    where TRoots : struct, IRootRun
{
    private const int MapBytes = TableFormat.MapBytes;

    public int Found { get; private set; }

    private static int Lanes => default(TRoots).SearchLanes;

    private static int TermBytes => 2 * Lanes;

    public void Run<TSimd, TVector>()
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        byte* memory = stackalloc byte[degree * TermBytes + Scratch.Padding];
        byte* terms = Scratch.Align(memory);
        Start(terms);
        int found = 0;
        for (int first = 0; first < length && found < degree; first += sizeof(TVector))
        {
            ulong roots = Step<TSimd, TVector>(terms + (first & (Lanes - 1)), degree, *locator);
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
        for (; count > 0; count--, term += TermBytes, map = ref Unsafe.Add(ref map, 4 * MapBytes))
        {
            TVector low = *(TVector*)term;
            lows = TSimd.Xor(lows, low);

            TVector high = *(TVector*)(term + Lanes);
            highs = TSimd.Xor(highs, high);
            *(TVector*)term = TSimd.Xor(TSimd.Map(low, in map), TSimd.Map(high, in Unsafe.Add(ref map, MapBytes)));
            *(TVector*)(term + Lanes) =
                TSimd.Xor(TSimd.Map(low, in Unsafe.Add(ref map, 2 * MapBytes)), TSimd.Map(high, in Unsafe.Add(ref map, 3 * MapBytes)));
        }

        return TSimd.LanesAtMost(lows, default) & TSimd.LanesAtMost(highs, default);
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

            int step = ChienSearch<TRoots>.PointOf(j), first = Field<TRoots>.Log(locator[j]);
            int second = Field<TRoots>.Reduce(first + Field<TRoots>.Times(step, Lanes / 2));
            for (byte* lane = term; lane < term + Lanes / 2; lane++)
            {
                Store(lane, Field<TRoots>.Power(first));
                Store(lane + Lanes / 2, Field<TRoots>.Power(second));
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
