namespace CodecGen.Runtime;

/// <summary>Runs a codec that needs whole blocks on shortened ones. The missing symbols are the message's first, and are zero.</summary>
internal static class Shortening<TLayout, TCode, TSymbol>
    where TLayout : struct, IBlockLayout
    where TCode : struct, IBlockCode<TSymbol>
    where TSymbol : unmanaged
{
    private static int Length => default(TLayout).Length;

    private static int Dimension => default(TLayout).Dimension;

    public static void Encode(ReadOnlySpan<TSymbol> message, Span<TSymbol> word)
    {
        int missing = Dimension - message.Length;
        Span<TSymbol> padded = stackalloc TSymbol[Dimension], whole = stackalloc TSymbol[Length];
        padded.Slice(0, missing).Clear();
        message.CopyTo(padded.Slice(missing));
        default(TCode).Encode(padded, whole);
        TryShorten(whole, word);
    }

    public static int Correct(Span<TSymbol> word, ReadOnlySpan<int> erasures)
    {
        Span<TSymbol> whole = stackalloc TSymbol[Length];
        Lengthen(word, whole);

        // A binary decoder only asks whether there are any erasures.
        int outcome = erasures.IsEmpty || default(TLayout).Field == 2
            ? default(TCode).Correct(whole, erasures)
            : default(TCode).Correct(whole, Move(erasures, word.Length, stackalloc int[Math.Min(erasures.Length, Length)]));
        return Outcome.StatusOf(outcome) != DecodeStatus.Corrected || TryShorten(whole, word) ? outcome : Outcome.Uncorrectable;
    }

    public static void ReadMessage(ReadOnlySpan<TSymbol> word, Span<TSymbol> message)
    {
        Span<TSymbol> padded = stackalloc TSymbol[Dimension], whole = stackalloc TSymbol[Length];
        Lengthen(word, whole);
        default(TCode).ReadMessage(whole, padded);
        padded.Slice(Dimension - message.Length).CopyTo(message);
    }

    public static void Lengthen(ReadOnlySpan<TSymbol> word, Span<TSymbol> whole, TSymbol filler = default)
    {
        int missing = Length - word.Length;
        if (AreFirst(missing))
        {
            whole.Slice(0, missing).Fill(filler);
            word.CopyTo(whole.Slice(missing));
            return;
        }

        Span<bool> isMissing = Mark(missing, stackalloc bool[Length]);
        for (int position = 0, next = 0; position < Length; position++)
        {
            whole[position] = isMissing[position] ? filler : word[next++];
        }
    }

    /// <summary>Leaves out the missing positions; or changes nothing, if one of them is not zero.</summary>
    public static bool TryShorten(ReadOnlySpan<TSymbol> whole, Span<TSymbol> word)
    {
        int missing = Length - word.Length;
        if (AreFirst(missing))
        {
            return Symbol.AreZero(whole.Slice(0, missing)) && whole.Slice(missing).TryCopyTo(word);
        }

        Span<bool> isMissing = Mark(missing, stackalloc bool[Length]);
        for (int position = 0; position < Length; position++)
        {
            if (isMissing[position] && Symbol.ValueOf(whole[position]) != 0)
            {
                return false;
            }
        }

        for (int position = 0, next = 0; position < Length; position++)
        {
            if (!isMissing[position])
            {
                word[next++] = whole[position];
            }
        }

        return true;
    }

    /// <summary>Positions of a shortened word, as those of the whole one.</summary>
    private static ReadOnlySpan<int> Move(ReadOnlySpan<int> positions, int length, Span<int> moved)
    {
        Span<TSymbol> marks = stackalloc TSymbol[length], whole = stackalloc TSymbol[Length];
        marks.Clear();
        foreach (int position in positions)
        {
            marks[position] = Symbol.Of<TSymbol>(1);
        }

        Lengthen(marks, whole);
        int count = 0;
        for (int position = 0; position < Length; position++)
        {
            if (Symbol.ValueOf(whole[position]) != 0)
            {
                moved[count++] = position;
            }
        }

        return moved.Slice(0, count);
    }

    private static bool AreFirst(int missing) => Runs.At(default(TLayout).MessageRuns, 0) is (0, var length) && length >= missing;

    private static Span<bool> Mark(int missing, Span<bool> isMissing)
    {
        isMissing.Clear();
        for (int run = 0; missing > 0; run++)
        {
            (int start, int length) = Runs.At(default(TLayout).MessageRuns, run);
            isMissing.Slice(start, Math.Min(length, missing)).Fill(true);
            missing -= length;
        }

        return isMissing;
    }
}
