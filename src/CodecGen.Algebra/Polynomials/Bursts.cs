using CodecGen.Algebra.Cosets;

namespace CodecGen.Algebra.Polynomials;

/// <summary>Proves that a binary polynomial code tells all bursts of some length apart, without listing them.</summary>
internal static class Bursts
{
    /// <summary>A trapped burst must fit a limb.</summary>
    public const int MaxLength = 64;

    /// <summary>Trapping divides by x, which needs a constant term.</summary>
    public static bool CanBeTrapped(LinearCode code) =>
        code is PolynomialCode { Field.IsBinary: true, IsExtended: false } cyclic && cyclic.Divisor[0] == 1;

    /// <summary>
    /// Two bursts with one syndrome, if there are any. Dividing both by x keeps them so, so one may start at x^0, where it is its
    /// own remainder. The other then exists where the remainders of a window are dependent in their higher terms.
    /// </summary>
    public static (ErrorPattern First, ErrorPattern Second)? FindCollision(PolynomialCode code, int burst, WorkBudget budget)
    {
        // No code passes Reiger's bound of r / 2.
        int n = code.Length;
        burst = Math.Min(burst, code.Degree / 2 + 1);
        Word[] powers = [.. Polynomial.PowersOfX(code.Divisor).Take(n)];
        Word[] rows = [.. Enumerable.Range(0, burst).Select(_ => new Word(code.Field, code.Degree))];
        var basis = new (int Pivot, ulong Terms)[burst];
        for (int start = burst; start <= Math.Max(burst, n - burst); start++)
        {
            budget.Spend((long)burst * burst * rows[0].Cost);
            for (int i = 0; i < Math.Min(burst, n - start); i++)
            {
                ulong terms = 1UL << i;
                rows[i].SetSum(powers[start + i], rows[i], 0);
                for (int j = 0; j < i; j++)
                {
                    int factor = rows[i][basis[j].Pivot];
                    rows[i].Add(rows[j], factor);
                    terms ^= basis[j].Terms * (ulong)factor;
                }

                basis[i] = (rows[i].NextNonZero(burst), terms);
                if (basis[i].Pivot < 0)
                {
                    return (PatternOf(rows[i].Limb(0), 0), PatternOf(terms, start));
                }
            }
        }

        return null;

        ErrorPattern PatternOf(ulong terms, int start) => Enumerable.Range(0, MaxLength)
            .Where(i => ((terms >> i) & 1) != 0)
            .Aggregate(ErrorPattern.None, (pattern, i) => pattern.Prepend(n - 1 - start - i, 1));
    }
}
