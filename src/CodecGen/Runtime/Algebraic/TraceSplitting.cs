namespace CodecGen.Runtime;

/// <summary>
/// Berlekamp's trace algorithm (1970) over GF(2^m), whose cost does not grow with the word. Tr(βx) is 0 at half of the field, so its
/// greatest common divisor with f(x) has about half of the roots. Factors of low degree end in <see cref="ClosedForms{TField}"/>.
/// </summary>
/// <remarks>Polynomials run from the constant up. A monic one is stored without its top term, so its factors fit in its place.</remarks>
internal static unsafe class TraceSplitting<TField>
    where TField : struct, IFieldTables
{
    /// <summary>The squares' table grows with the square of the degree, on the stack.</summary>
    public const int MaxDegree = 128;

    /// <summary>Roughly, in cycles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CostOf(int degree) => degree * ((2 * Field<TField>.Bits + 45) * degree + 400);

    /// <summary>Replaces a monic polynomial of degree 2 or more by its roots, if it has that many different ones.</summary>
    public static bool TrySolve(ushort* f, int degree)
    {
        ushort* powers = stackalloc ushort[(Field<TField>.Bits + 5) * (degree + 1)];
        ushort* evens = stackalloc ushort[(degree / 2 + 3) * degree];
        if (!TryListPowers(f, degree, powers, evens))
        {
            return false;
        }

        SplitAll(f, degree, powers, degrees: (byte*)evens);
        return true;
    }

    /// <summary>At the start of each factor, <paramref name="degrees"/> keeps its degree.</summary>
    private static void SplitAll(ushort* f, int degree, ushort* powers, byte* degrees)
    {
        int m = Field<TField>.Bits;
        ushort* trace = powers + (m + 1) * degree, scratch = trace + degree;
        degrees[0] = (byte)degree;
        for (int basis = 0, largest = degree; largest > ClosedForms<TField>.MaxDegree; basis++)
        {
            new Span<ushort>(trace, degree).Clear();
            for (int i = 0, factor = basis; i < m; i++, factor = Field<TField>.Twice(factor))
            {
                Field<TField>.AddMultiple(trace, powers + i * degree, degree, factor);
            }

            largest = 0;
            for (int start = 0, whole; start < degree; start += whole)
            {
                whole = degrees[start];
                int part = whole > ClosedForms<TField>.MaxDegree ? Split(f + start, whole, trace, degree, scratch) : 0;
                (degrees[start], degrees[start + part]) = ((byte)part, (byte)(whole - part));
                largest = Math.Max(largest, Math.Max(part, whole - part));
            }
        }

        for (int start = 0; start < degree; start += degrees[start])
        {
            ClosedForms<TField>.TrySolve(f + start, degrees[start], f + start);
        }
    }

    /// <summary>The logarithms of x, x², x⁴ … x^q modulo f. The last is x again just if f has all of its roots, each once.</summary>
    private static bool TryListPowers(ushort* f, int degree, ushort* powers, ushort* evens)
    {
        // Squaring is linear, so only the even powers from x^degree to x^(2 · degree − 2) need reducing.
        int half = (degree + 1) / 2;
        ushort* logs = evens + (degree - half) * degree, window = logs + degree;
        ToLogs(f, logs, degree);
        new Span<ushort>(window, 2 * degree).Clear();
        window[2 * degree - 1] = (ushort)Field<TField>.Power(0);
        for (int exponent = degree; exponent <= 2 * degree - 2; exponent++)
        {
            ushort* power = window + (2 * degree - 1 - exponent);
            Field<TField>.AddMultiple(power, logs, degree, Field<TField>.Log(power[degree]));
            if ((exponent & 1) == 0)
            {
                ToLogs(power, evens + (exponent / 2 - half) * degree, degree);
            }
        }

        new Span<ushort>(powers, degree).Fill((ushort)Field<TField>.LogOfZero);
        powers[1] = 0;
        ushort* last = powers;
        for (int i = 0; i < Field<TField>.Bits; i++, last += degree)
        {
            new Span<ushort>(window, degree).Clear();
            for (int j = 0; j < half; j++)
            {
                window[2 * j] = (ushort)Field<TField>.Product(last[j], last[j]);
            }

            for (int j = half; j < degree; j++)
            {
                Field<TField>.AddMultiple(window, evens + (j - half) * degree, degree, Field<TField>.Twice(last[j]));
            }

            ToLogs(window, last + degree, degree);
        }

        return new ReadOnlySpan<ushort>(last, degree).SequenceEqual(new(powers, degree));
    }

    /// <summary>Replaces f by its common divisor with the trace, and then the quotient.</summary>
    /// <returns>The divisor's degree, or 0 if f stays whole.</returns>
    private static int Split(ushort* f, int degree, ushort* trace, int terms, ushort* scratch)
    {
        ushort* dividend = scratch, divisor = dividend + terms + 1, logs = divisor + terms + 1;
        Copy(trace, dividend, terms);
        Copy(f, divisor, degree);
        divisor[degree] = (ushort)Field<TField>.Power(0);

        // Euclid's algorithm, which ends with the logarithms of the last divisor.
        int above = terms - 1, common = degree;
        while (true)
        {
            ToLogs(divisor, logs, common + 1);
            int rest = Divide(dividend, above, logs, common);
            if (rest < 0)
            {
                break;
            }

            ushort* spare = dividend;
            dividend = divisor;
            divisor = spare;
            (above, common) = (common, rest);
        }

        if (common == 0 || common == degree)
        {
            return 0;
        }

        Copy(f, dividend, degree);
        dividend[degree] = (ushort)Field<TField>.Power(0);
        Divide(dividend, degree, logs, common);
        Copy(dividend + common, f + common, degree - common);
        for (int j = 0, inverse = Field<TField>.Inverse(logs[common]); j < common; j++)
        {
            f[j] = (ushort)Field<TField>.Product(logs[j], inverse);
        }

        return common;
    }

    /// <summary>Leaves the remainder, and above it the quotient by the divisor made monic.</summary>
    /// <returns>The remainder's degree, or −1 for zero.</returns>
    private static int Divide(ushort* dividend, int degree, ushort* divisorLogs, int divisorDegree)
    {
        for (int inverse = Field<TField>.Inverse(divisorLogs[divisorDegree]); degree >= divisorDegree; degree--)
        {
            if (dividend[degree] != 0)
            {
                int factor = Field<TField>.Reduce(Field<TField>.Log(dividend[degree]) + inverse);
                Field<TField>.AddMultiple(dividend + degree - divisorDegree, divisorLogs, divisorDegree, factor);
            }
        }

        while (degree >= 0 && dividend[degree] == 0)
        {
            degree--;
        }

        return degree;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(ushort* source, ushort* target, int count) => Unsafe.CopyBlockUnaligned(target, source, 2 * (uint)count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ToLogs(ushort* values, ushort* logs, nint count)
    {
        for (nint j = 0; j < count; j++)
        {
            logs[j] = (ushort)Field<TField>.Log(values[j]);
        }
    }
}
