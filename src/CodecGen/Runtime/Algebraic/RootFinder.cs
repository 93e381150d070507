namespace CodecGen.Runtime;

/// <summary>Finds the places of a locator over GF(2^m) by whichever method costs least for its degree, the word and the processor.</summary>
internal static unsafe class RootFinder<TRoots>
    where TRoots : struct, IRootRun
{
    /// <summary>Like <see cref="ChienSearch{TRoots}.TryFindRoots"/>, but the places come in any order, and the locator is used up.</summary>
    public static bool TryFindRoots(ushort* locator, int degree, int length, ushort* places)
    {
        int origin = 0;
#if NET
        if (degree is > 0 and <= TraceSplitting<TRoots>.MaxDegree && !WarmUp<TRoots>.IsOver(4L * TraceSplitting<TRoots>.CostOf(degree)))
        {
            return TrySolve(locator, degree, origin, length, places);
        }

        // A search costs by the degree, so the roots of each stretch are divided out before the next.
        for (; degree > ClosedForms<TRoots>.MaxDegree && ChienSearch<TRoots>.HasLanes(degree, length) && IsSearchCheaper(degree, length - origin);
            origin += VectorPowers<TRoots>.Stretch)
        {
            if (origin >= length)
            {
                return false;
            }

            for (int found = ChienSearch<TRoots>.SearchStretch(locator, degree, origin, length, places); found > 0; found--)
            {
                DivideOut(locator, degree--, Field<TRoots>.Times(default(TRoots).RootStep, *places++));
            }
        }
#endif
        return origin == 0 && degree > 1 && IsSearchCheaper(degree, length)
            ? ChienSearch<TRoots>.TryFindRoots(locator, degree, length, places)
            : degree == 0 || TrySolve(locator, degree, origin, length, places);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSearchCheaper(int degree, int length) => degree > TraceSplitting<TRoots>.MaxDegree
        || ChienSearch<TRoots>.CostOf(degree, length)
            <= (degree <= ClosedForms<TRoots>.MaxDegree ? 30 * Field<TRoots>.Bits : TraceSplitting<TRoots>.CostOf(degree));

#if NET
    /// <summary>Divides by 1 + Xx, given the logarithm of X.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void DivideOut(ushort* locator, int degree, int log)
    {
        // Each term waits for the one before, and zeros are so rare that a branch is quicker than a mask.
        for (int j = 1, last = *locator; j < degree; j++)
        {
            last = locator[j] ^= (ushort)(last == 0 ? 0 : Field<TRoots>.Power(Field<TRoots>.Reduce(Field<TRoots>.Log(last) + log)));
        }
    }
#endif

    /// <summary>A place before <paramref name="origin"/> would have been found already, so it is a double root.</summary>
    private static bool TrySolve(ushort* locator, int degree, int origin, int length, ushort* places)
    {
        bool isClosed = degree <= ClosedForms<TRoots>.MaxDegree;

        // Reversed, the locator is monic, and its roots are α^(place · RootStep).
        for (int j = 0; j < degree; j++)
        {
            places[j] = locator[degree - j];
        }

        if (*places == 0 || !(isClosed ? ClosedForms<TRoots>.TrySolve(places, degree, places) : TraceSplitting<TRoots>.TrySolve(places, degree)))
        {
            return false;
        }

        for (int j = 0; j < degree; j++)
        {
            int log = Field<TRoots>.Log(places[j]), place = default(TRoots).RootStep == 1 ? log : Step.PlaceOf(log);
            places[j] = (ushort)place;
            if (place < origin || place >= length)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Divides by the step, modulo the period. They have a common divisor where the code is not primitive.</summary>
    private static class Step
    {
        private static readonly (int Divisor, int Inverse) Parts = Invert();

        public static int PlaceOf(int log) =>
            log % Parts.Divisor != 0 ? int.MaxValue : Field<TRoots>.Times(log, Parts.Inverse) / Parts.Divisor;

        private static (int, int) Invert()
        {
            (int a, int b, int x, int y) = (Field<TRoots>.Period, default(TRoots).RootStep, 0, 1);
            while (b != 0)
            {
                (a, b, x, y) = (b, a % b, y, x - a / b * y);
            }

            return (a, x < 0 ? x + Field<TRoots>.Period : x);
        }
    }
}
