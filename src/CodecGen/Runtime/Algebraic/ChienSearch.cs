#if NET
using System.Runtime.Intrinsics;
using CodecGen.Algebra;
#endif

namespace CodecGen.Runtime;

/// <summary>
/// Finds the roots of an error locator by trying every place of the word (Chien, 1964). Place i is the coefficient of x^i, and is
/// in error if Λ(α^(−i · RootStep)) is zero.
/// </summary>
internal static unsafe class ChienSearch<TRoots>
    where TRoots : struct, IRootRun
{
    private const int Batch = 32;

    /// <summary>The logarithm of the point at which a place is tried.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PointOf(int place) => Field<TRoots>.Times(Field<TRoots>.Period - default(TRoots).RootStep, place);

    /// <summary>Roughly, in cycles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CostOf(int degree, int length) =>
#if NET
        VectorProduct<TRoots>.IsSupported ? degree * (2 + length / InstructionSet.Bytes)
        : HasLanes(degree, length) ? degree * (30 + length / 48 + 3 * length / (2 * InstructionSet.Bytes)) :
#endif
        4 * degree * length;

    /// <summary>
    /// Whether the locator has as many roots within the word as its degree. If not, the word has more errors than the code corrects,
    /// or they seem to lie where it was shortened.
    /// </summary>
    /// <param name="locator">From the constant up.</param>
    /// <param name="degree">Its degree, at least 1.</param>
    /// <param name="length">The places of the word.</param>
    /// <param name="places">Gets the places in error.</param>
    public static bool TryFindRoots(ushort* locator, int degree, int length, ushort* places)
    {
        // The last root follows from the others.
        int wanted = default(TRoots).RootStep == 1 && default(TRoots).Characteristic == 2 ? degree - 1 : degree;
#if NET
        bool isWarm = WarmUp<TRoots>.IsOver(16L * degree * length);
        if (isWarm && VectorProduct<TRoots>.IsSupported)
        {
            byte* all = stackalloc byte[default(TRoots).SearchLanes];
            VectorProduct<TRoots>.Compute(locator, degree + 1, default(TRoots).SearchTable, default(TRoots).SearchLanes, length, all);
            return ListZeros(all, length, places) == degree;
        }

        if (isWarm && wanted > 0 && HasLanes(degree, length))
        {
            return TryComplete(locator, degree, wanted, length, places, SearchStretches(locator, degree, wanted, length, places));
        }
#endif
        ushort* points = stackalloc ushort[2 * Batch];
        return TryComplete(locator, degree, wanted, length, places, SearchPlaces(locator, degree, wanted, length, places, points, points + Batch));
    }

    private static bool TryComplete(ushort* locator, int degree, int wanted, int length, ushort* places, int found) =>
        found >= wanted && (found == degree || TryAddLast(locator, degree, length, places));

    private static int SearchPlaces(ushort* locator, int degree, int wanted, int length, ushort* places, ushort* points, ushort* values)
    {
        int found = 0;
        for (int first = 0, point = 0; first < length && found < wanted; first += Batch)
        {
            int count = Math.Min(Batch, length - first);
            for (int i = 0; i < count; i++, point = Field<TRoots>.Reduce(point + PointOf(1)))
            {
                points[i] = (ushort)point;
            }

            Field<TRoots>.Evaluate(locator + degree, degree + 1, -1, points, values, count);
            for (int i = 0; i < count && found < degree; i++)
            {
                places[found] = (ushort)(first + i);
                found += values[i] == 0 ? 1 : 0;
            }
        }

        return found;
    }

    /// <summary>The locator's top coefficient is α to the sum of the places. Only a place past the others is a new root.</summary>
    private static bool TryAddLast(ushort* locator, int degree, int length, ushort* places)
    {
        int last = Field<TRoots>.Log(locator[degree]);
        for (int i = 0; i < degree - 1; i++)
        {
            last = Field<TRoots>.Reduce(last + Field<TRoots>.Period - places[i]);
        }

        places[degree - 1] = (ushort)last;
        return locator[degree] != 0 && last < length && (degree == 1 || last > places[degree - 2]);
    }

#if NET
    /// <summary>Whether <see cref="VectorChienSearch{TRoots}"/> serves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasLanes(int degree, int length) => default(TRoots).Characteristic == 2 && default(TRoots).Order > 256
        && degree <= VectorPowers<TRoots>.MaxDegree && length > 16 && InstructionSet.HasVectors;

    /// <summary>Lists the roots in the stretch from <paramref name="origin"/>, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SearchStretch(ushort* locator, int degree, int origin, int length, ushort* places)
    {
        var search = new VectorChienSearch<TRoots>(locator, degree, origin, length, places);
        InstructionSet.Run(ref search);
        return search.Found;
    }

    private static int SearchStretches(ushort* locator, int degree, int wanted, int length, ushort* places)
    {
        int found = 0;
        for (int origin = 0; origin < length && found < wanted; origin += VectorPowers<TRoots>.Stretch)
        {
            found += SearchStretch(locator, degree, origin, length, places + found);
        }

        return found;
    }

    private static int ListZeros(byte* values, int length, ushort* places)
    {
        int found = 0;
        for (int first = 0; first < length; first += 64)
        {
            // The more places a mask has, the fewer loops end where the processor cannot foresee it.
            ulong zeros = 0;
            for (int i = 0; i < 64 && first + i < length; i += 16)
            {
                zeros |= Simd128.LanesAtMost(Vector128.Load(values + first + i), default) << i;
            }

            zeros &= ulong.MaxValue >> (64 - Math.Min(length - first, 64));
            for (; zeros != 0; zeros &= zeros - 1)
            {
                places[found++] = (ushort)(first + BitMath.TrailingZeroCount(zeros));
            }
        }

        return found;
    }
#endif
}
