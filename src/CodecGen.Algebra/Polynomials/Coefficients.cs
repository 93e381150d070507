namespace CodecGen.Algebra.Polynomials;

/// <summary>Polynomials as words are written: arrays with the highest power first.</summary>
internal static class Coefficients
{
    public static int ValueAt(FiniteField field, IReadOnlyList<int> polynomial, int point)
    {
        int value = 0;
        for (int i = 0; i < polynomial.Count; i++)
        {
            value = field.Add(field.Multiply(value, point), polynomial[i]);
        }

        return value;
    }

    /// <summary>Without zeros at either end. A power of x divides no generator polynomial that anyone uses.</summary>
    public static int[] Trim(int[] polynomial) =>
        [.. polynomial.Take(Array.FindLastIndex(polynomial, c => c != 0) + 1).SkipWhile(c => c == 0)];

    public static (int[] Quotient, int[] Remainder) Divide(FiniteField field, int[] dividend, int[] divisor, WorkBudget budget)
    {
        int[] rest = [.. dividend], quotient = new int[Math.Max(dividend.Length - divisor.Length + 1, 0)];
        budget.Spend((long)quotient.Length * divisor.Length + dividend.Length);
        for (int i = 0, inverse = field.Invert(divisor[0]); i < quotient.Length; i++)
        {
            int negated = field.Negate(quotient[i] = field.Multiply(rest[i], inverse));
            for (int j = 0; negated != 0 && j < divisor.Length; j++)
            {
                rest[i + j] = field.Add(rest[i + j], field.Multiply(negated, divisor[j]));
            }
        }

        return (quotient, [.. rest.SkipWhile(c => c == 0)]);
    }

    public static int[] GreatestCommonDivisor(FiniteField field, int[] a, int[] b, WorkBudget budget)
    {
        while (b.Length > 0)
        {
            (a, b) = (b, Divide(field, a, b, budget).Remainder);
        }

        return a;
    }

    /// <summary>As <see cref="Polynomial"/> has it, and monic.</summary>
    public static Word ToMonic(FiniteField field, int[] polynomial) =>
        Polynomial.Monic(Word.Of(field, polynomial.Length, i => polynomial[polynomial.Length - 1 - i]));
}
