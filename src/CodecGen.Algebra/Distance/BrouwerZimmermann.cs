using CodecGen.Algebra.Polynomials;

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
        List<InformationSet> sets = [FirstSet(code, budget)];
        for (int weight = 1; weight <= code.Dimension; weight++)
        {
            for (int i = 0; i < sets.Count; i++)
            {
                ListCodewords(sets[i], code.Length, weight, bounds, budget);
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

    private static InformationSet FirstSet(LinearCode code, WorkBudget budget)
    {
        // A first pass that the budget cannot finish proves nothing, and is not worth a long code's matrices.
        if (code is PolynomialCode && (long)code.Dimension * (new Word(code.Field, code.Length).Cost + CostPerCodeword) > budget.Remaining)
        {
            throw new WorkBudgetExceededException();
        }

        return new(code is PolynomialCode cyclic ? cyclic.CheckSymbols : code.Systematic.Reduced, Overlap: 0);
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
    private static void ListCodewords(InformationSet set, int length, int weight, DistanceBounds bounds, WorkBudget budget)
    {
        Matrix generator = set.Generator, sums = Matrix.Zero(generator.Field, weight + 1, generator.ColumnCount);
        int cost = new Word(generator.Field, length).Cost + CostPerCodeword, leftOut = length - generator.ColumnCount;
        var chosen = new (int Row, int Factor)[weight];
        Extend(0, 0);

        Word WithMessage(Word checks)
        {
            Word word = Word.Of(checks.Field, length, i => i < leftOut ? 0 : checks[i - leftOut]);
            foreach ((int row, int factor) in leftOut == 0 ? [] : chosen)
            {
                word[row] = factor;
            }

            return word;
        }

        void Extend(int depth, int firstRow)
        {
            Word sum = sums[depth], next = sums[depth + 1];
            int end = generator.RowCount - (weight - 1 - depth), factors = depth == 0 ? 1 : generator.Field.Order - 1;
            budget.Spend((long)(end - firstRow) * factors * cost);
            for (int row = firstRow; row < end && !bounds.IsWitnessed; row++)
            {
                for (int factor = 1; factor <= factors; factor++)
                {
                    next.SetSum(sum, generator[row], factor);
                    chosen[depth] = (row, factor);
                    if (depth + 1 < weight)
                    {
                        Extend(depth + 1, row + 1);
                    }
                    else if (next.Weight + (leftOut == 0 ? 0 : weight) < bounds.Upper)
                    {
                        bounds.Offer(WithMessage(next));
                    }
                }
            }
        }
    }

    /// <summary>G reduced on a set of positions, of which <paramref name="Overlap"/> belong to earlier sets.</summary>
    /// <remarks>If those are the first k, their unit columns may be left out.</remarks>
    private sealed record InformationSet(Matrix Generator, int Overlap);
}
