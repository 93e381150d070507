namespace CodecGen.Runtime;

/// <summary>Divides by g(x). A message may have any length up to k, since the zeros that it lacks change nothing.</summary>
internal static unsafe class ReedSolomonEncoder<TCode, TSymbol>
    where TCode : struct, IReedSolomonCode
    where TSymbol : unmanaged
{
    /// <summary>Computes the checks of a message as it stands in its word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Encode(TSymbol* message, int length, TSymbol* checks)
    {
#if NET10_0_OR_GREATER
        if (SlicedDivision<TCode>.IsWarm(length) && GfniReedSolomon<TCode>.IsSupported)
        {
            GfniReedSolomon<TCode>.Encode((byte*)message, length, (byte*)checks);
            return;
        }
#endif
        Divide(message, length, checks);
    }

    /// <summary>Computes the word's remainder, which is its checks less those of its message.</summary>
    /// <returns>Whether that is zero.</returns>
    public static bool Syndrome(TSymbol* message, int length, TSymbol* checks, TSymbol* remainder)
    {
        Encode(message, length, remainder);
        return SubtractFrom(checks, remainder, default(TCode).RootCount);
    }

    /// <summary>Turns the checks of a word's message into the word's remainder.</summary>
    /// <returns>Whether that is zero.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SubtractFrom(TSymbol* checks, TSymbol* remainder, int r)
    {
        if (new ReadOnlySpan<byte>(checks, r * sizeof(TSymbol)).SequenceEqual(new(remainder, r * sizeof(TSymbol))))
        {
            new Span<TSymbol>(remainder, r).Clear();
            return true;
        }

        for (int i = 0; i < r; i++)
        {
            remainder[i] = Symbol.Of<TSymbol>(Field<TCode>.Subtract(Symbol.ValueOf(checks[i]), Symbol.ValueOf(remainder[i])));
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddOffset(TSymbol* symbols, ReadOnlySpan<byte> offset, bool subtracts = false)
    {
        for (int i = 0; i < offset.Length / 2; i++)
        {
            int symbol = Symbol.ValueOf(symbols[i]), addend = (int)Table.Read16(offset, 2 * (ulong)i);
            symbols[i] = Symbol.Of<TSymbol>(subtracts ? Field<TCode>.Subtract(symbol, addend) : Field<TCode>.Add(symbol, addend));
        }
    }

    private static void Divide(TSymbol* message, int length, TSymbol* checks)
    {
        if (!default(TCode).Slices.IsEmpty && (sizeof(TSymbol) == 1 || BitConverter.IsLittleEndian))
        {
            byte* memory = stackalloc byte[SlicedDivision<TCode>.StateBytes + Scratch.Padding];
            byte* state = Scratch.Align(memory);
            SlicedDivision<TCode>.Divide((byte*)message, length * sizeof(TSymbol), state);
            Unsafe.CopyBlockUnaligned(checks, state, (uint)(default(TCode).RootCount * sizeof(TSymbol)));
        }
        else
        {
            ShiftRegister(message, length, checks, default(TCode).Coefficients);
        }

        AddOffset(checks, default(TCode).CheckOffset);
    }

    /// <summary>The textbook's encoder, which holds the remainder negated.</summary>
    public static void ShiftRegister(TSymbol* message, int length, TSymbol* checks, ReadOnlySpan<byte> coefficients)
    {
        nint last = coefficients.Length / 2 - 1;
        new Span<TSymbol>(checks, (int)last + 1).Clear();
        for (int i = 0; i < length; i++)
        {
            int feedback = Field<TCode>.Log(Field<TCode>.Subtract(Symbol.ValueOf(message[i]), Symbol.ValueOf(*checks)));
            for (nint j = 0; j < last; j++)
            {
                int product = Field<TCode>.Product(feedback, (int)Table.Read16(coefficients, 2 * (ulong)j));
                checks[j] = Symbol.Of<TSymbol>(Field<TCode>.Add(Symbol.ValueOf(checks[j + 1]), product));
            }

            checks[last] = Symbol.Of<TSymbol>(Field<TCode>.Product(feedback, (int)Table.Read16(coefficients, 2 * (ulong)last)));
        }
    }
}
