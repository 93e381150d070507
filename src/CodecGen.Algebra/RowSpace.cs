using System.Numerics;

namespace CodecGen.Algebra;

/// <summary>Walks every combination of a matrix's rows, one addition a step, in a p-ary Gray code.</summary>
internal static class RowSpace
{
    private const int StepsPerReport = 1024;

    public static bool IsAffordable(FiniteField field, int rows, int columns, long steps) =>
        rows < 64 && BigInteger.Pow(field.Order, rows) * new Word(field, columns).Cost <= steps;

    /// <summary>
    /// Visits each non-zero combination. The visitor also gets what the step added to the coefficients, read as a base-q
    /// number with the first row's on top. The word is reused.
    /// </summary>
    public static void Walk(Matrix matrix, WorkBudget budget, Action<Word, int> visit)
    {
        FiniteField field = matrix.Field;
        var generators = new List<(Word Word, int Step)>();
        int step = 1;
        foreach (Word row in matrix.Rows.Reverse())
        {
            for (int factor = 1; factor < field.Order; factor *= field.Characteristic, step *= field.Characteristic)
            {
                generators.Add((row.Scaled(factor), step));
            }
        }

        var word = new Word(field, matrix.ColumnCount);
        int[] digits = new int[generators.Count + 1];
        for (long count = 1; ; count++)
        {
            int digit = 0;
            while (++digits[digit] == field.Characteristic)
            {
                digits[digit++] = 0;
            }

            if (digit == generators.Count)
            {
                return;
            }

            if (count % StepsPerReport == 0)
            {
                budget.Spend((long)StepsPerReport * word.Cost);
            }

            word.Add(generators[digit].Word);
            visit(word, generators[digit].Step);
        }
    }
}
