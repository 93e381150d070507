namespace CodecGen.Runtime;

/// <summary>
/// Corrects errors and erasures over any field: the syndromes from the remainder, <see cref="BerlekampMassey{TField}"/>,
/// <see cref="ChienSearch{TRoots}"/>, and the errors' values by Forney's formula (1965).
/// </summary>
/// <remarks>
/// A locator that yields all r syndromes and has all of its roots within the word describes an error with those syndromes. So a
/// success is a codeword, and nothing is written before that is certain.
/// </remarks>
internal static unsafe class ReedSolomonDecoder<TCode, TSymbol>
    where TCode : struct, IReedSolomonCode
    where TSymbol : unmanaged
{
    private static int Redundancy => default(TCode).RootCount;

    /// <returns>The <see cref="Outcome"/>, which counts the erasures too.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Correct(in StoredBlock<TSymbol> block, ReadOnlySpan<int> erasures)
    {
#if NET10_0_OR_GREATER
        if (erasures.IsEmpty && SlicedDivision<TCode>.IsWarm(block.Length) && GfniReedSolomon<TCode>.IsSupported)
        {
            return GfniReedSolomon<TCode>.Correct(in Unsafe.As<StoredBlock<TSymbol>, StoredBlock<byte>>(ref Unsafe.AsRef(in block)));
        }
#endif
        return CheckAndCorrect(in block, erasures);
    }

    /// <summary>Corrects blocks of one length that lie at even distances.</summary>
    public static void CorrectAll(
        in StoredBlock<TSymbol> first, int messageStride, int checkStride, int count, Span<DecodeStatus> statuses, ref Tally tally)
    {
#if NET10_0_OR_GREATER
        if (count > 1 && WarmUp<TCode>.IsOver((long)count * first.Length) && GfniReedSolomon<TCode>.IsSupported)
        {
            GfniReedSolomon<TCode>.CorrectAll(
                in Unsafe.As<StoredBlock<TSymbol>, StoredBlock<byte>>(ref Unsafe.AsRef(in first)), messageStride, checkStride, count, statuses,
                ref tally);
            return;
        }
#endif
        for (nint i = 0; i < count; i++)
        {
            tally.Add(Correct(first.Moved(i * messageStride, i * checkStride), default), statuses, i);
        }
    }

    private static int CheckAndCorrect(in StoredBlock<TSymbol> block, ReadOnlySpan<int> erasures)
    {
        TSymbol* remainder = stackalloc TSymbol[Redundancy];
        return ReedSolomonEncoder<TCode, TSymbol>.Syndrome(block.Message, block.Length, block.Checks, remainder) && erasures.IsEmpty
            ? Outcome.Of(0)
            : Repair(in block, remainder, Redundancy, erasures);
    }

    /// <summary>Corrects a block with the first r roots from its remainder.</summary>
    public static int Repair(in StoredBlock<TSymbol> block, TSymbol* remainder, int r, ReadOnlySpan<int> erasures)
    {
        int length = block.Length + r;

        // A method with both a loop and stackalloc is optimised at its first call, which takes milliseconds. So the steps get their room here.
        ushort* syndromes = stackalloc ushort[7 * Redundancy + 9];
        ushort* places = syndromes + r, locator = places + r, room = locator + r + 1;
        *locator = (ushort)Field<TCode>.Power(0);
        int erased = erasures.IsEmpty ? 0 : LocateErasures(erasures, length, r, locator);
        if (erased > r)
        {
            return Outcome.Uncorrectable;
        }

        FindSyndromes(remainder, r, syndromes, room);
        int limit = erased == 0 ? Math.Min(default(TCode).Radius, r / 2) : (r + erased) / 2;
        int degree = BerlekampMassey<TCode>.Solve(syndromes, r, locator, erased, limit);
        if (degree < 0 || !ChienSearch<TCode>.TryFindRoots(locator, degree, length, places))
        {
            return Outcome.Uncorrectable;
        }

        SubtractErrors(in block, r, syndromes, locator, degree, places, room);
        return Outcome.Of(degree);
    }

    /// <summary>Multiplies the locator by 1 − Xx for each erased place X.</summary>
    /// <returns>The number of distinct erasures, or r + 1 if there are more than r.</returns>
    private static int LocateErasures(ReadOnlySpan<int> erasures, int length, int r, ushort* locator)
    {
        Span<int> distinct = stackalloc int[Redundancy];
        if (!Positions.TryListOnce(erasures, length, distinct.Slice(0, r), out int count))
        {
            return r + 1;
        }

        for (int degree = 1; degree <= count; degree++)
        {
            int position = distinct[degree - 1];
            int factor = Field<TCode>.Reduce(Field<TCode>.Times(default(TCode).RootStep, length - 1 - position) + Field<TCode>.LogOfMinusOne);
            locator[degree] = 0;
            for (int j = degree; j > 0; j--)
            {
                locator[j] = (ushort)Field<TCode>.Add(locator[j], Field<TCode>.Product(Field<TCode>.Log(locator[j - 1]), factor));
            }
        }

        return count;
    }

    /// <summary>The word and its remainder have the same values at the roots of g(x). This gives their logarithms.</summary>
    private static void FindSyndromes(TSymbol* remainder, int r, ushort* syndromes, ushort* room)
    {
        ushort* roots = room, coefficients = roots + Redundancy + 8;
        for (int i = 0; i < r; i++)
        {
            coefficients[i] = (ushort)Symbol.ValueOf(remainder[i]);
        }

#if NET
        if (WarmUp<TCode>.IsOver(16L * r * r) && VectorProduct<TCode>.IsSupported)
        {
            var values = (byte*)roots;
            int rowBytes = (Redundancy + 15) & ~15;
            VectorProduct<TCode>.Compute(coefficients, r, default(TCode).SyndromeRows.Slice((Redundancy - r) * rowBytes), rowBytes, r, values);
            for (int i = 0; i < r; i++)
            {
                syndromes[i] = (ushort)Field<TCode>.Log(values[i]);
            }

            return;
        }
#endif
        for (int i = 0, root = default(TCode).FirstRoot; i < r; i++, root = Field<TCode>.Reduce(root + default(TCode).RootStep))
        {
            roots[i] = (ushort)root;
        }

        Field<TCode>.Evaluate(coefficients, r, 1, roots, syndromes, r);
        for (int i = 0; i < r; i++)
        {
            syndromes[i] = (ushort)Field<TCode>.Log(syndromes[i]);
        }
    }

    /// <summary>With Ω = SΛ mod x^r and the point P = 1/X, the error at place i is −Ω(P) / (P · Λ′(P) · α^(i · FirstRoot)).</summary>
    private static void SubtractErrors(
        in StoredBlock<TSymbol> block, int r, ushort* syndromes, ushort* locator, int degree, ushort* places, ushort* room)
    {
        ushort* evaluator = room, points = evaluator + degree, numerators = points + degree, denominators = numerators + degree;
        for (int i = 0; i < degree; i++)
        {
            (evaluator[i], points[i]) = (0, (ushort)ChienSearch<TCode>.PointOf(places[i]));
        }

        for (int j = 0; j < degree; j++)
        {
            int log = Field<TCode>.Log(locator[j]);
            for (nint i = j; i < degree; i++)
            {
                evaluator[i] = (ushort)Field<TCode>.Add(evaluator[i], Field<TCode>.Product(log, syndromes[i - j]));
            }
        }

        Field<TCode>.Evaluate(evaluator + degree - 1, degree, -1, points, numerators, degree);
        EvaluateDerivative(locator, degree, points, denominators, scratch: evaluator);
        for (int i = 0; i < degree; i++)
        {
            int place = places[i], divisor = Field<TCode>.Reduce(
                Field<TCode>.Reduce(Field<TCode>.Log(denominators[i]) + points[i]) + Field<TCode>.Times(default(TCode).FirstRoot, place));
            int negated = Field<TCode>.Product(Field<TCode>.Log(numerators[i]), Field<TCode>.Inverse(divisor));
            if (place >= r || block.RepairsChecks)
            {
                TSymbol* symbol = (place < r ? block.Checks : block.Message + block.Length) + (r - 1 - place);
                *symbol = Symbol.Of<TSymbol>(Field<TCode>.Add(Symbol.ValueOf(*symbol), negated));
            }
        }
    }

    /// <summary>Λ′ at as many points as its degree. The locator is used up.</summary>
    private static void EvaluateDerivative(ushort* locator, int degree, ushort* points, ushort* values, ushort* scratch)
    {
        if (default(TCode).Characteristic == 2)
        {
            // The even terms drop out, which leaves a polynomial in x².
            for (int i = 0; i < degree; i++)
            {
                scratch[i] = (ushort)Field<TCode>.Reduce(2 * points[i]);
            }

            Field<TCode>.Evaluate(locator + ((degree - 1) | 1), (degree + 1) / 2, -2, scratch, values, degree);
            return;
        }

        for (int j = 1; j <= degree; j++)
        {
            locator[j] = (ushort)Field<TCode>.Multiply(locator[j], j % default(TCode).Characteristic);
        }

        Field<TCode>.Evaluate(locator + degree, degree, -1, points, values, degree);
    }
}
