namespace CodecGen.Runtime;

/// <summary>
/// Checks of the form Σ c_p · v_p · X_p^j = 0, in a field that contains the code's own. The code's check symbols come last, and H is
/// the identity on them. Tables hold logarithms, in two bytes each.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IAlternantForm : IFieldTables
{
    /// <summary>The number of checks: j runs from 0 up to this.</summary>
    int Count { get; }

    /// <summary>Whether the last row of H is all ones instead.</summary>
    bool IsExtended { get; }

    /// <summary>X, by position. One may be zero.</summary>
    ReadOnlySpan<byte> Locators { get; }

    /// <summary>v, by position. It is zero for an extended position that the checks do not cover.</summary>
    ReadOnlySpan<byte> Multipliers { get; }

    /// <summary>Each symbol as an element of this field. Empty if it is the code's own.</summary>
    ReadOnlySpan<byte> Images { get; }
}

/// <summary>
/// Corrects errors and erasures in a BCH code over any field, and in an extended or generalised Reed-Solomon code. It works with
/// σ(x) = ∏ (x − X), which is the locator of <see cref="BerlekampMassey{TField}"/> read backwards, so that X may be zero.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class AlternantDecoder<TCodec, TForm>
    where TCodec : struct, ISymbolCodec
    where TForm : struct, IAlternantForm
{
    private const int Batch = 32;

    /// <summary>Corrects a word in place, or changes nothing, and returns its <see cref="Outcome"/>.</summary>
    /// <param name="word">The word.</param>
    /// <param name="syndrome">Its syndrome, which is used up.</param>
    /// <param name="erasures">Distinct positions.</param>
    /// <param name="radius">The most errors beside them. Twice this and their number make at most <see cref="IAlternantForm.Count"/>.</param>
    public static int Correct(Span<byte> word, Span<byte> syndrome, ReadOnlySpan<int> erasures, int radius)
    {
        int count = default(TForm).Count;
        ushort* sums = stackalloc ushort[3 * count + 1];
        ushort* positions = sums + count, locator = positions + count;
        FindPowerSums(syndrome, sums);
        int erased = LocateErasures(erasures, locator), degree = BerlekampMassey<TForm>.Solve(sums, count, locator, erased, erased + radius);
        if (degree < 0 || !TryFindRoots(locator, degree, positions))
        {
            return Outcome.Uncorrectable;
        }

        Span<byte> corrected = stackalloc byte[word.Length];
        word.CopyTo(corrected);
        if (!TrySubtractErrors(corrected, sums, locator, degree, positions) || (count < syndrome.Length && !TryComplete(corrected, syndrome)))
        {
            return Outcome.Uncorrectable;
        }

        int errors = 0;
        for (int position = 0; (position = Symbol.NextDifference<byte>(word, corrected, position)) < word.Length; position++)
        {
            errors += erasures.IndexOf(position) < 0 ? 1 : 0;
        }

        return errors <= radius && corrected.TryCopyTo(word) ? Outcome.Of(errors + erasures.Length) : Outcome.Uncorrectable;
    }

    private static int Locator(int position) => (int)Table.Read16(default(TForm).Locators, 2 * (ulong)position);

    private static int Multiplier(int position) => (int)Table.Read16(default(TForm).Multipliers, 2 * (ulong)position);

    private static bool IsCovered(int position) => Multiplier(position) != Field<TForm>.LogOfZero;

    private static int ElementOf(int symbol) =>
        default(TForm).Images.IsEmpty ? symbol : Field<TForm>.Power((int)Table.Read16(default(TForm).Images, 2 * (ulong)symbol));

    /// <returns>−1 for an element outside the code's own field.</returns>
    private static int SymbolOf(int element)
    {
        int symbol = default(TForm).Images.IsEmpty ? element : default(TCodec).Field - 1;
        while (symbol >= 0 && ElementOf(symbol) != element)
        {
            symbol--;
        }

        return symbol;
    }

    /// <summary>The logarithms of the checks' values. The word that holds the syndrome in its check positions has the same.</summary>
    private static void FindPowerSums(ReadOnlySpan<byte> syndrome, ushort* sums)
    {
        int r = syndrome.Length, first = default(TCodec).Dimension, others = 0;
        ushort* terms = stackalloc ushort[r];
        for (int i = 0; i < r; i++)
        {
            int element = ElementOf(syndrome[i]);
            element = default(TForm).IsExtended && i == r - 1 ? Field<TForm>.Subtract(element, others) : element;
            others = Field<TForm>.Add(others, element);
            terms[i] = (ushort)Field<TForm>.Product(Field<TForm>.Log(element), Multiplier(first + i));
        }

        for (int j = 0; j < default(TForm).Count; j++)
        {
            int sum = 0;
            for (int i = 0; i < r; i++)
            {
                sum = Field<TForm>.Add(sum, terms[i]);
                terms[i] = (ushort)Field<TForm>.Product(Field<TForm>.Log(terms[i]), Locator(first + i));
            }

            sums[j] = (ushort)Field<TForm>.Log(sum);
        }
    }

    /// <returns>The number of erasures that the checks cover.</returns>
    private static int LocateErasures(ReadOnlySpan<int> erasures, ushort* locator)
    {
        int degree = 0;
        *locator = 1;
        foreach (int position in erasures)
        {
            if (IsCovered(position))
            {
                locator[++degree] = 0;
                for (int j = degree; j > 0; j--)
                {
                    locator[j] = (ushort)Field<TForm>.Subtract(locator[j], Field<TForm>.Product(Field<TForm>.Log(locator[j - 1]), Locator(position)));
                }
            }
        }

        return degree;
    }

    private static bool TryFindRoots(ushort* locator, int degree, ushort* positions)
    {
        ushort* points = stackalloc ushort[2 * Batch];
        ushort* values = points + Batch;
        int found = 0;
        for (int first = 0; first < default(TCodec).Length && found < degree; first += Batch)
        {
            int count = Math.Min(Batch, default(TCodec).Length - first);
            for (int i = 0; i < count; i++)
            {
                points[i] = (ushort)Locator(first + i);
            }

            Field<TForm>.Evaluate(locator, degree + 1, 1, points, values, count);
            for (int i = 0; i < count; i++)
            {
                if (values[i] == 0 && IsCovered(first + i))
                {
                    positions[found++] = (ushort)(first + i);
                }
            }
        }

        return found == degree;
    }

    /// <summary>Forney's formula: with ω(x) the whole part of σ(x) · Σ S_j / x^(j + 1), the error at X is ω(X) / (v · σ′(X)).</summary>
    private static bool TrySubtractErrors(Span<byte> word, ushort* sums, ushort* locator, int degree, ushort* positions)
    {
        ushort* evaluator = stackalloc ushort[3 * degree + 1];
        ushort* points = evaluator + degree, numerators = points + degree;
        for (int i = 0; i < degree; i++)
        {
            (evaluator[i], points[i]) = (0, (ushort)Locator(positions[i]));
            for (int j = 0; j <= i; j++)
            {
                evaluator[i] = (ushort)Field<TForm>.Add(evaluator[i], Field<TForm>.Product(Field<TForm>.Log(locator[j]), sums[i - j]));
            }
        }

        Field<TForm>.Evaluate(evaluator, degree, 1, points, numerators, degree);
        for (int i = 0; i < degree; i++)
        {
            int divisor = Multiplier(positions[i]);
            for (int j = 0; j < degree; j++)
            {
                int gap = Field<TForm>.Subtract(Field<TForm>.Power(points[i]), Field<TForm>.Power(points[j]));
                divisor = j == i ? divisor : Field<TForm>.Reduce(divisor + Field<TForm>.Log(gap));
            }

            int error = Field<TForm>.Product(Field<TForm>.Log(numerators[i]), Field<TForm>.Inverse(divisor));
            int symbol = SymbolOf(Field<TForm>.Subtract(ElementOf(word[positions[i]]), error));
            if (symbol < 0)
            {
                return false;
            }

            word[positions[i]] = (byte)symbol;
        }

        return true;
    }

    /// <summary>The code has more checks than these, which the word must pass too. An extended position follows from the sum.</summary>
    private static bool TryComplete(Span<byte> word, Span<byte> syndrome)
    {
        default(TCodec).Syndrome(word, syndrome);
        if (!IsCovered(word.Length - 1))
        {
            ref byte last = ref word[word.Length - 1], sum = ref syndrome[syndrome.Length - 1];
            (last, sum) = ((byte)SymbolOf(Field<TForm>.Subtract(ElementOf(last), ElementOf(sum))), 0);
        }

        return Symbol.AreZero<byte>(syndrome);
    }
}
