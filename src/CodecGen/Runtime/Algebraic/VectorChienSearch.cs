using System.Numerics;
using System.Runtime.Intrinsics;
using V = System.Runtime.Intrinsics.Vector128<byte>;

namespace CodecGen.Runtime;

/// <summary>
/// The search over GF(2^m), m above 8, of one stretch of places from <c>origin</c>, with a place in each lane. Squaring is linear over
/// GF(2), so the terms in x^k, x^2k, x^4k and so on are together one linear map of x^k (Fedorenko and Trifonov, 2002). That takes
/// two shuffles for each of four nibbles, and the nibbles of x^k are the same for every stretch and locator.
/// </summary>
internal unsafe struct VectorChienSearch<TRoots>(ushort* locator, int degree, int origin, int length, ushort* places) : IVectorJob
    where TRoots : struct, IRootRun
{
    private const int Stretch = VectorPowers<TRoots>.Stretch;

    /// <summary>The roots, whose places it has listed in ascending order.</summary>
    public int Found { get; private set; }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Run<TSimd, TVector>()
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        byte* memory = stackalloc byte[2 * Stretch + 8 * V.Count + Scratch.Padding];
        byte* sums = Scratch.Align(memory), map = sums + 2 * Stretch;
        int count = Math.Min(Stretch, length - origin), found = 0;
        TVector low = TSimd.Create((byte)*locator), high = TSimd.Create((byte)(*locator >> 8));
        for (byte* sum = sums, end = sums + count; sum < end; sum += sizeof(TVector))
        {
            *(TVector*)sum = low;
            *(TVector*)(sum + Stretch) = high;
        }

        for (int power = 1; power <= degree; power += 2)
        {
            FindMap(power, (V*)map);
            AddImages<TSimd, TVector>(map, VectorPowers<TRoots>.NibblesOf(power), sums, count);
        }

        for (int i = 0; i < count; i += sizeof(TVector))
        {
            ulong roots = TSimd.LanesAtMost(*(TVector*)(sums + i), default) & TSimd.LanesAtMost(*(TVector*)(sums + Stretch + i), default);
            for (; roots != 0 && i + BitOperations.TrailingZeroCount(roots) < count; roots &= roots - 1)
            {
                places[found++] = (ushort)(origin + i + BitOperations.TrailingZeroCount(roots));
            }
        }

        Found = found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddImages<TSimd, TVector>(byte* map, byte* nibbles, byte* sums, nint count)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        TVector low0 = TSimd.Broadcast(in map[0]), low1 = TSimd.Broadcast(in map[16]), low2 = TSimd.Broadcast(in map[32]);
        TVector low3 = TSimd.Broadcast(in map[48]), high0 = TSimd.Broadcast(in map[64]), high1 = TSimd.Broadcast(in map[80]);
        TVector high2 = TSimd.Broadcast(in map[96]), high3 = TSimd.Broadcast(in map[112]);
        for (byte* end = sums + count; sums < end; sums += sizeof(TVector), nibbles += sizeof(TVector))
        {
            TVector a = *(TVector*)nibbles, b = *(TVector*)(nibbles + Stretch);
            TVector c = *(TVector*)(nibbles + 2 * Stretch), d = *(TVector*)(nibbles + 3 * Stretch);
            TVector low = TSimd.Xor(TSimd.Xor(TSimd.Shuffle(low0, a), TSimd.Shuffle(low1, b)), *(TVector*)sums);
            *(TVector*)sums = TSimd.Xor(low, TSimd.Xor(TSimd.Shuffle(low2, c), TSimd.Shuffle(low3, d)));
            TVector high = TSimd.Xor(TSimd.Xor(TSimd.Shuffle(high0, a), TSimd.Shuffle(high1, b)), *(TVector*)(sums + Stretch));
            *(TVector*)(sums + Stretch) = TSimd.Xor(high, TSimd.Xor(TSimd.Shuffle(high2, c), TSimd.Shuffle(high3, d)));
        }
    }

    /// <summary>From one byte of the images of 16 bits, that byte of the images of each nibble's values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Expand(V images, V* tables)
    {
        // First the four sums of each pair of bits. An index of 0xFF gives zero.
        V first = Vector128.Create(0x02FF02FF_00FF00FFUL, 0x06FF06FF_04FF04FFUL).AsByte();
        V second = Vector128.Create(0x0303FFFF_0101FFFFUL, 0x0707FFFF_0505FFFFUL).AsByte();
        V lower = Simd128.Shuffle(images, first) ^ Simd128.Shuffle(images, second);
        images = Vector128.Create(images.AsUInt64().GetElement(1)).AsByte();
        V upper = Simd128.Shuffle(images, first) ^ Simd128.Shuffle(images, second);

        V low = Vector128.Create(0x03020100).AsByte(), high = Vector128.Create(0x04040404, 0x05050505, 0x06060606, 0x07070707).AsByte();
        V eight = Vector128.Create((byte)8);
        tables[0] = Simd128.Shuffle(lower, low) ^ Simd128.Shuffle(lower, high);
        tables[1] = Simd128.Shuffle(lower, low + eight) ^ Simd128.Shuffle(lower, high + eight);
        tables[2] = Simd128.Shuffle(upper, low) ^ Simd128.Shuffle(upper, high);
        tables[3] = Simd128.Shuffle(upper, low + eight) ^ Simd128.Shuffle(upper, high + eight);
    }

    /// <summary>Horner's rule in squares: a term cx² is (√c · x)².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void FindMap(int power, V* map)
    {
        int squarings = BitOperations.Log2((uint)degree / (uint)power), m = Field<TRoots>.Bits;
        int start = Field<TRoots>.Times(ChienSearch<TRoots>.PointOf(origin), power);
        V low = default, high = default;
        while (true)
        {
            if (locator[power << squarings] != 0)
            {
                int log = Field<TRoots>.Log(locator[power << squarings]);
                int root = ((log >> squarings) | (log << (m - squarings))) & Field<TRoots>.Period;
                VectorPowers<TRoots>.AddMultiples(Field<TRoots>.Reduce(root + start), ref low, ref high);
            }

            if (squarings-- == 0)
            {
                break;
            }

            VectorPowers<TRoots>.Square(ref low, ref high);
        }

        Expand(low, map);
        Expand(high, map + 4);
    }
}
