namespace CodecGen.Runtime;

/// <summary>
/// The roots of a polynomial of degree up to 4 over GF(2^m). Each becomes x⁴ + ax² + bx = c, or that without x⁴, which is m linear
/// equations in the bits of x (Berlekamp, Rumsey and Solomon, 1967).
/// </summary>
internal static unsafe class ClosedForms<TField>
    where TField : struct, IFieldTables
{
    public const int MaxDegree = 4;

    /// <summary>Whether there are as many different roots as the degree.</summary>
    /// <param name="f">The coefficients below the top one, which is 1, from the constant up.</param>
    /// <param name="degree">1 to 4.</param>
    /// <param name="roots">Gets them. It may be <paramref name="f"/>.</param>
    public static bool TrySolve(ushort* f, int degree, ushort* roots)
    {
        *roots = *f;
        return degree == 1
            || (degree == 2 ? TrySolveAffine(0, Field<TField>.Power(0), f[1], f[0], roots, 1)
                : degree == 3 ? TrySolveCubic(f[2], f[1], f[0], roots)
                : TrySolveQuartic(f[3], f[2], f[1], f[0], roots));
    }

    /// <summary>Times x + a it has no cubic term. That adds the root a, the sum of the others.</summary>
    private static bool TrySolveCubic(int a, int b, int c, ushort* roots)
    {
        ulong room;
        var all = (ushort*)&room;
        if (!TrySolveAffine(Field<TField>.Power(0), Field<TField>.Multiply(a, a) ^ b, Field<TField>.Multiply(a, b) ^ c,
            Field<TField>.Multiply(a, c), all, 2))
        {
            return false;
        }

        for (int i = 0; i < 3; i++)
        {
            roots[i] = all[i] == a ? all[3] : all[i];
        }

        return true;
    }

    /// <summary>With x = √(c/a) + 1/z, the term in z³ vanishes.</summary>
    private static bool TrySolveQuartic(int a, int b, int c, int d, ushort* roots)
    {
        if (a == 0)
        {
            return TrySolveAffine(Field<TField>.Power(0), b, c, d, roots, 2);
        }

        int square = Field<TField>.Product(Field<TField>.Log(c), Field<TField>.Inverse(Field<TField>.Log(a))), log = Field<TField>.Log(square);
        int shift = square == 0 ? 0 : Field<TField>.Power((log + (Field<TField>.Period & -(log & 1))) >> 1);
        if (!TrySolveAffine(Field<TField>.Multiply(square ^ b, square) ^ d, Field<TField>.Multiply(a, shift) ^ b, a,
            Field<TField>.Power(0), roots, 2))
        {
            return false;
        }

        for (int i = 0; i < 4; i++)
        {
            roots[i] = (ushort)(Field<TField>.Power(Field<TField>.Inverse(Field<TField>.Log(roots[i]))) ^ shift);
        }

        return true;
    }

    /// <summary>Whether top · x⁴ + ax² + bx = c has exactly 2^<paramref name="nullity"/> solutions.</summary>
    private static bool TrySolveAffine(int top, int a, int b, int c, ushort* roots, int nullity)
    {
        int* rows = stackalloc int[17];
        return TrySolveAffine(top, a, b, c, roots, nullity, rows);
    }

    private static bool TrySolveAffine(int top, int a, int b, int c, ushort* roots, int nullity, int* rows)
    {
        // A row has an element in its high half, and in its low half the left side at that element.
        int m = Field<TField>.Bits;
        (top, a, b, rows[m]) = (Field<TField>.Log(top), Field<TField>.Log(a), Field<TField>.Log(b), c);
        for (int i = 0, twice = 0; i < m; i++, twice = Field<TField>.Reduce(i + i))
        {
            rows[i] = (Field<TField>.Power(i) << 16)
                | (Field<TField>.Product(top, Field<TField>.Reduce(twice + twice)) ^ Field<TField>.Product(a, twice) ^ Field<TField>.Product(b, i));
        }

        // The kernel's elements gather in the rows that are done with.
        int found = 0;
        for (nint i = 0; i < m; i++)
        {
            int row = rows[i], pivot = row & -row & 0xFFFF;
            rows[found] = row;
            found += (pivot - 1) >>> 31;
            for (nint j = i + 1; j <= m; j++)
            {
                rows[j] ^= row & (-(rows[j] & pivot) >> 31);
            }
        }

        if (found != nullity || (ushort)rows[m] != 0)
        {
            return false;
        }

        for (int i = 0; i < 1 << nullity; i++)
        {
            roots[i] = (ushort)((rows[m] ^ (rows[0] & -(i & 1)) ^ (rows[1] & -(i >> 1))) >> 16);
        }

        return true;
    }
}
