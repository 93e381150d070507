using CodecGen.Algebra.Polynomials;

namespace CodecGen.Algebra.Distance;

/// <summary>Finds d by whichever method reaches it, cheapest first.</summary>
internal static class MinimumDistance
{
    private static readonly (Action<LinearCode, DistanceBounds, WorkBudget> Search, long Budget)[] Searches =
    [
        (BrouwerZimmermann.Search, 1L << 20),
        (SearchColumns, 1L << 27),
        (BrouwerZimmermann.Search, 1L << 27),
    ];

    /// <param name="code">The code.</param>
    /// <param name="spectrum">Its weights, where they could be counted.</param>
    /// <param name="designedDistance">A lower bound that the construction guarantees.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static DistanceBounds Of(LinearCode code, WeightSpectrum? spectrum, int designedDistance, CancellationToken cancellation)
    {
        var bounds = new DistanceBounds(code);
        bounds.Prove(designedDistance);
        if (spectrum is not null)
        {
            bounds.Settle(spectrum, code);
        }

        // The first search is cheap, and may still find a word that shows the designed distance to be exact.
        int count = designedDistance > 2 && code is PolynomialCode && IsOutOfReach(code, bounds.Lower) ? 1 : Searches.Length;
        foreach (var (search, steps) in Searches.Take(count).TakeWhile(_ => !bounds.IsWitnessed))
        {
            try
            {
                search(code, bounds, new WorkBudget(steps, cancellation));
            }
            catch (WorkBudgetExceededException)
            {
                // What the search proved before it ran out still holds.
            }
        }

        return bounds;
    }

    /// <summary>Whether no search could prove more: there is one information set, and too many errors of half this weight.</summary>
    private static bool IsOutOfReach(LinearCode code, int distance) =>
        code.Field.IsBinary && 2 * code.Redundancy <= code.Dimension && Counting.Binomial(code.Length, distance / 2) > SyndromeCollisions.MaxStored;

    private static void SearchColumns(LinearCode code, DistanceBounds bounds, WorkBudget budget)
    {
        if (code.Field.IsBinary)
        {
            SyndromeCollisions.Search(code, bounds, budget);
        }
        else
        {
            DependentColumns.Search(code, bounds, budget);
        }
    }
}
