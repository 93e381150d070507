namespace CodecGen.Algebra.Distance;

/// <summary>
/// Lists the codewords that are light on each of several disjoint information sets. Any codeword not yet seen is heavy on
/// all of them, which bounds its weight from below.
/// </summary>
internal static class BrouwerZimmermann
{
    private const int MaxInformationSets = 16;
    private const int CostPerCodeword = 4;

    public static void Search(LinearCode code, DistanceBounds bounds, WorkBudget budget)
    {
        List<InformationSet> sets = [new(code.Systematic.Reduced, Overlap: 0)];
        for (int weight = 1; weight <= code.Dimension; weight++)
        {
            for (int i = 0; i < sets.Count; i++)
            {
                ListCodewords(sets[i].Generator, weight, bounds, budget);
                bounds.Prove(sets.Select((set, j) => Math.Max(0, (j <= i ? weight + 1 : weight) - set.Overlap)).Sum());
                if (bounds.IsWitnessed)
                {
                    return;
                }

                // The first set's rows are free, and often enough; the others each cost an elimination.
                if (weight == 1 && i == 0)
                {
                    sets.AddRange(FurtherSets(code, budget));
                }
            }
        }

        bounds.Prove(bounds.Upper);
    }

    private static IEnumerable<InformationSet> FurtherSets(LinearCode code, WorkBudget budget)
    {
        var used = new HashSet<int>(code.MessagePositions);
        for (int count = 1; count < MaxInformationSets && 2 * (code.Length - used.Count) > code.Dimension; count++)
        {
            var form = SystematicForm.Reduce(code.Generator, FreshPivot, budget);
            int overlap = form.Pivots.Count(used.Contains);
            if (overlap == code.Dimension)
            {
                yield break;
            }

            used.UnionWith(form.Pivots);
            yield return new InformationSet(form.Reduced, overlap);
        }

        int FreshPivot(Word row) => row.Support().Where(p => !used.Contains(p)).DefaultIfEmpty(row.NextNonZero(0)).First();
    }

    /// <summary>Offers every combination of exactly <paramref name="weight"/> rows, up to a scalar factor.</summary>
    private static void ListCodewords(Matrix generator, int weight, DistanceBounds bounds, WorkBudget budget)
    {
        Matrix sums = Matrix.Zero(generator.Field, weight + 1, generator.ColumnCount);
        Extend(0, 0);

        void Extend(int depth, int firstRow)
        {
            Word sum = sums[depth], next = sums[depth + 1];
            int end = generator.RowCount - (weight - 1 - depth), factors = depth == 0 ? 1 : generator.Field.Order - 1;
            budget.Spend((long)(end - firstRow) * factors * (sum.Cost + CostPerCodeword));
            for (int row = firstRow; row < end && !bounds.IsWitnessed; row++)
            {
                for (int factor = 1; factor <= factors; factor++)
                {
                    next.SetSum(sum, generator[row], factor);
                    if (depth + 1 == weight)
                    {
                        bounds.Offer(next);
                    }
                    else
                    {
                        Extend(depth + 1, row + 1);
                    }
                }
            }
        }
    }

    /// <summary>G reduced on a set of positions, of which <paramref name="Overlap"/> belong to earlier sets.</summary>
    private sealed record InformationSet(Matrix Generator, int Overlap);
}
