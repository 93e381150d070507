namespace CodecGen.Algebra.Distance;

/// <summary>
/// Finds the fewest dependent columns of H. It picks all but two, divides them out, and looks for two that are then
/// multiples of each other, so its cost does not grow with the field.
/// </summary>
internal static class DependentColumns
{
    private const int CostPerColumn = 24;

    public static void Search(LinearCode code, DistanceBounds bounds, WorkBudget budget)
    {
        // A zero column is a row of weight 1 in the reduced G, which the bounds have seen.
        bounds.Prove(2);
        while (!bounds.IsWitnessed)
        {
            List<(int, Word)> columns = [.. code.Columns.Rows.Select((column, position) => (position, column))];
            if (Find(columns, bounds.Lower, budget) is { } positions)
            {
                bounds.Offer(CodewordOn(code, positions, budget));
                return;
            }

            bounds.Prove(bounds.Lower + 1);
        }
    }

    /// <summary>Finds <paramref name="count"/> dependent columns, given that no fewer are.</summary>
    private static List<int>? Find(List<(int Position, Word Column)> columns, int count, WorkBudget budget)
    {
        var seen = new Dictionary<string, int>();
        for (int i = 0; i + (count == 2 ? 1 : count) <= columns.Count; i++)
        {
            (int position, Word column) = columns[i];
            int pivot = column.NextNonZero(0);
            Word unit = column.Scaled(column.Field.Invert(column[pivot]));
            budget.Spend((count == 2 ? 1L : columns.Count - i) * (column.Cost + CostPerColumn));
            if (count == 2)
            {
                string key = KeyOf(unit);
                if (seen.TryGetValue(key, out int twin))
                {
                    return [twin, position];
                }

                seen.Add(key, position);
            }
            else if (Find([.. columns.Skip(i + 1).Select(c => (c.Position, DivideOut(c.Column, unit, pivot)))], count - 1, budget) is { } rest)
            {
                return [position, .. rest];
            }
        }

        return null;
    }

    private static string KeyOf(Word word)
    {
        char[] symbols = new char[word.Length];
        for (int i = 0; i < symbols.Length; i++)
        {
            symbols[i] = (char)word[i];
        }

        return new string(symbols);
    }

    private static Word DivideOut(Word column, Word unit, int pivot)
    {
        var rest = new Word(column.Field, column.Length);
        rest.SetSum(column, unit, column.Field.Negate(column[pivot]));
        return rest;
    }

    private static Word CodewordOn(LinearCode code, List<int> positions, WorkBudget budget)
    {
        var codeword = new Word(code.Field, code.Length);
        try
        {
            SystematicForm.Of(new Matrix(code.Field, code.Redundancy, positions.Select(p => code.Columns[p])), rightmost: false, budget);
        }
        catch (DependentRowException dependence)
        {
            for (int i = 0; i < positions.Count; i++)
            {
                codeword[positions[i]] = i == dependence.Row ? code.Field.Negate(1) : dependence.Coefficients[i];
            }
        }

        return codeword;
    }
}
