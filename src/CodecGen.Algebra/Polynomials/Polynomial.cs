namespace CodecGen.Algebra.Polynomials;

/// <summary>Arithmetic on polynomials, each a word of its coefficients from the constant up.</summary>
internal static class Polynomial
{
    /// <summary>The polynomial whose coefficients are the base-q digits of a number.</summary>
    public static Word FromDigits(FiniteField field, long digits)
    {
        List<int> coefficients = [];
        for (; digits > 0; digits /= field.Order)
        {
            coefficients.Add((int)(digits % field.Order));
        }

        return Word.Of(field, coefficients.Count, i => coefficients[i]);
    }

    public static int ToDigits(Word polynomial) => polynomial.Symbols().Reverse().Aggregate(0, (digits, c) => digits * polynomial.Field.Order + c);

    public static Word Monic(Word polynomial) => polynomial.Scaled(polynomial.Field.Invert(polynomial[polynomial.Length - 1]));

    public static Word Multiply(Word a, Word b)
    {
        var product = new Word(a.Field, a.Length + b.Length - 1);
        Word shifted = a.Resized(product.Length);
        for (int i = 0; i < b.Length; i++, shifted = shifted.Shifted())
        {
            product.Add(shifted, b[i]);
        }

        return product;
    }

    /// <summary>The product of x − root.</summary>
    public static Word FromRoots(FiniteField field, IReadOnlyList<int> roots)
    {
        int[] coefficients = new int[roots.Count + 1];
        coefficients[0] = 1;
        for (int degree = 1; degree <= roots.Count; degree++)
        {
            int factor = field.Negate(roots[degree - 1]);
            for (int i = degree; i >= 0; i--)
            {
                coefficients[i] = field.Add(i == 0 ? 0 : coefficients[i - 1], field.Multiply(factor, coefficients[i]));
            }
        }

        return Word.Of(field, coefficients.Length, i => coefficients[i]);
    }

    /// <summary>Yields 1, x, x², … modulo a monic polynomial, without end.</summary>
    public static IEnumerable<Word> PowersOfX(Word modulus)
    {
        int degree = modulus.Length - 1;
        Word lowTerms = Word.Of(modulus.Field, degree, i => modulus[i]);
        for (Word power = Word.Unit(modulus.Field, degree, 0); ;)
        {
            yield return power;
            int top = power[degree - 1];
            power = power.Shifted();
            power.Add(lowTerms, modulus.Field.Negate(top));
        }
    }

    /// <summary>Whether single errors at that many positions all leave different remainders of a monic polynomial.</summary>
    public static bool TellsApart(Word modulus, int length) => length < 2 || (modulus.Length > 1 && modulus[0] != 0
        && !PowersOfX(modulus).Take(length).Skip(1).Any(power => power[0] != 0 && power.Weight == 1));

    public static Word Remainder(Word dividend, Word modulus)
    {
        var remainder = new Word(modulus.Field, modulus.Length - 1);
        int count = dividend.Support().DefaultIfEmpty(-1).Last() + 1, exponent = 0;
        foreach (Word power in PowersOfX(modulus).Take(count))
        {
            remainder.Add(power, dividend[exponent++]);
        }

        return remainder;
    }

    /// <summary>The least monic factor of a short polynomial; null if it is irreducible.</summary>
    public static Word? FindFactor(Word polynomial)
    {
        int q = polynomial.Field.Order;
        return Enumerable.Range(1, (polynomial.Length - 1) / 2)
            .Select(degree => (int)Math.Pow(q, degree))
            .SelectMany(first => Enumerable.Range(first, first))
            .Select(digits => FromDigits(polynomial.Field, digits))
            .FirstOrDefault(factor => Remainder(polynomial, factor).IsZero);
    }

    /// <summary>Written as a user may type it: a binary one in hex, and any other by its terms.</summary>
    public static string Show(Word polynomial) => polynomial.Field.IsBinary
        ? "0x" + string.Concat(Enumerable.Range(0, (polynomial.Length + 3) / 4).Reverse()
            .Select(digit => "0123456789ABCDEF"[(int)(polynomial.Limb(digit / 16) >> (4 * digit)) & 15]))
        : ShowTerms(polynomial);

    public static string ShowTerms(Word polynomial) =>
        string.Join(" + ", polynomial.Support().Reverse().Select(exponent => ShowTerm(polynomial[exponent], exponent)));

    private static string ShowTerm(int coefficient, int exponent) =>
        (coefficient == 1 && exponent > 0 ? "" : FormattableString.Invariant($"{coefficient}"))
            + (exponent == 0 ? "" : exponent == 1 ? "x" : FormattableString.Invariant($"x^{exponent}"));
}
