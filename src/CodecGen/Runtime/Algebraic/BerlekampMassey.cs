namespace CodecGen.Runtime;

/// <summary>
/// Finds the error locator Λ(x), whose roots are the inverses of the errors' places, as the shortest shift register that yields the
/// syndromes (Massey, 1969). Starting from the erasures' locator takes those into account (Blahut, 1983).
/// </summary>
internal static unsafe class BerlekampMassey<TField>
    where TField : struct, IFieldTables
{
    /// <param name="syndromes">Their logarithms.</param>
    /// <param name="count">Their number.</param>
    /// <param name="locator">The erasures' locator, from the constant up. It gets Λ, and has room for that.</param>
    /// <param name="erasures">Its degree.</param>
    /// <param name="limit">The highest degree that is of use.</param>
    /// <param name="stride">2 for a binary word at β, β², β³ and so on, where every second discrepancy is zero (Berlekamp, 1968).</param>
    /// <returns>The degree that Λ must have, or −1 if that is past the limit.</returns>
    public static int Solve(ushort* syndromes, int count, ushort* locator, int erasures, int limit, int stride = 1)
    {
        // The logarithms of Λ now, and of Λ before it last grew.
        ushort* current = stackalloc ushort[2 * (limit + 1)];
        return Solve(syndromes, count, locator, erasures, limit, stride, current, current + limit + 1);
    }

    private static int Solve(ushort* syndromes, int count, ushort* locator, int erasures, int limit, int stride, ushort* current, ushort* earlier)
    {
        int degree = erasures, earlierDegree = erasures, shift = 1, earlierDiscrepancy = 0;
        for (nint j = 0; j <= limit; j++)
        {
            locator[j] = j <= degree ? locator[j] : (ushort)0;
            earlier[j] = (ushort)Field<TField>.Log(locator[j]);
        }

        for (int step = erasures; step < count; step += stride, shift += stride)
        {
            int discrepancy = Discrepancy(locator, current, degree, syndromes + step);
            if (discrepancy == 0)
            {
                continue;
            }

            int log = Field<TField>.Log(discrepancy), grown = step + 1 + erasures - degree;
            if (grown > limit)
            {
                return -1;
            }

            int factor = Field<TField>.Reduce(Field<TField>.Reduce(log + Field<TField>.LogOfMinusOne) + Field<TField>.Period - earlierDiscrepancy);
            Field<TField>.AddMultiple(locator + shift, earlier, earlierDegree + 1, factor);
            if (grown > degree)
            {
                ushort* spare = earlier;
                earlier = current;
                current = spare;
                (earlierDegree, degree, earlierDiscrepancy, shift) = (degree, grown, log, 0);
            }
        }

        return degree;
    }

    /// <summary>How far the register misses a syndrome. The logarithms of Λ are kept on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Discrepancy(ushort* locator, ushort* logs, nint degree, ushort* syndrome)
    {
        int sum = 0;
        for (nint j = 0; j <= degree; j++)
        {
            int log = Field<TField>.Log(locator[j]);
            logs[j] = (ushort)log;
            sum = Field<TField>.Add(sum, Field<TField>.Product(log, *syndrome--));
        }

        return sum;
    }
}
