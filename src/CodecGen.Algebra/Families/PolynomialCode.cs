namespace CodecGen.Algebra.Families;

internal static class PolynomialCode
{
    /// <summary>
    /// The systematic code of the multiples of g(x): the message, then the remainder negated. Position 0 is the coefficient of
    /// x^(n − 1), and a word's syndrome is its remainder, top coefficient first.
    /// </summary>
    /// <param name="polynomial">The coefficients from the constant up, ending with a non-zero one.</param>
    /// <param name="length">n.</param>
    public static LinearCode Create(Word polynomial, int length)
    {
        FiniteField field = polynomial.Field;
        int r = polynomial.Length - 1;
        int scale = field.Invert(polynomial[r]);

        // −x^r mod g(x); each row above it is the one below times x.
        Word lowTerms = Word.Of(field, r, i => field.Multiply(scale, polynomial[r - 1 - i]));
        var rows = new Word[length - r];
        rows[^1] = lowTerms;
        for (int i = rows.Length - 2; i >= 0; i--)
        {
            Word below = rows[i + 1];
            rows[i] = Word.Of(field, r, j => j + 1 < r ? below[j + 1] : 0);
            rows[i].Add(lowTerms, field.Negate(below[0]));
        }

        return LinearCode.FromCheckSymbols(new Matrix(field, r, rows));
    }
}
