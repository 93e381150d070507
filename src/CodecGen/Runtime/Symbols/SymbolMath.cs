using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>Arithmetic on symbols, and the loops for blocks that are too large to unroll.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SymbolMath
{
    /// <summary>The remainder of a value below 2^32 modulo a constant, by two multiplications.</summary>
    /// <param name="value">The value.</param>
    /// <param name="modulus">The modulus, up to 256.</param>
    /// <param name="reciprocal">⌈2^40 / modulus⌉.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Modulo(ulong value, ulong modulus, ulong reciprocal) => (((value * reciprocal) & 0xFF_FFFF_FFFF) * modulus) >> 40;

    /// <summary>Applies an affine map.</summary>
    /// <param name="map">
    /// For each output, a constant (one byte) and a number of runs (two bytes). For each run, its first input and its length (two
    /// bytes each), and a factor for each of those consecutive inputs.
    /// </param>
    /// <param name="input">The input.</param>
    /// <param name="output">Gets the output.</param>
    public static void Apply<TCodec>(ReadOnlySpan<byte> map, ReadOnlySpan<byte> input, Span<byte> output)
        where TCodec : struct, ISymbolCodec
    {
        FiniteField field = FieldOf<TCodec>.Value;
        for (int j = 0; j < output.Length; j++)
        {
            int sum = map[0], runs = (int)Table.Read16(map, 1);
            for (map = map.Slice(3); runs > 0; runs--)
            {
                int first = (int)Table.Read16(map, 0), count = (int)Table.Read16(map, 2);
                for (int i = 0; i < count; i++)
                {
                    sum = field.Add(sum, field.Multiply(map[4 + i], input[first + i]));
                }

                map = map.Slice(4 + count);
            }

            output[j] = (byte)sum;
        }
    }

    /// <summary>Reads symbols as the digits of a number, the first on top, modulo 2^64.</summary>
    public static ulong Number(ReadOnlySpan<byte> symbols, ulong radix)
    {
        ulong number = 0;
        foreach (byte symbol in symbols)
        {
            number = number * radix + symbol;
        }

        return number;
    }

    /// <summary>The mask of whether every symbol is zero.</summary>
    public static ulong IsZero(ReadOnlySpan<byte> symbols)
    {
        ulong any = 0;
        foreach (byte symbol in symbols)
        {
            any |= symbol;
        }

        return Bits.IsZero(any);
    }

    /// <summary>Corrects a word by its distance to every codeword, and returns its <see cref="Outcome"/>.</summary>
    /// <param name="word">The word.</param>
    /// <param name="rows">The rows of G, then the offset.</param>
    /// <param name="radius">The most errors to correct.</param>
    /// <param name="refuseTies">Whether two nearest codewords are a failure.</param>
    public static int Search<TCodec>(Span<byte> word, ReadOnlySpan<byte> rows, int radius, bool refuseTies)
        where TCodec : struct, ISymbolCodec
    {
        FiniteField field = FieldOf<TCodec>.Value;
        int n = word.Length, k = default(TCodec).Dimension;
        Span<byte> error = stackalloc byte[n];
        Span<byte> leader = stackalloc byte[n];
        Span<byte> digits = stackalloc byte[k * field.Degree + 1];
        word.CopyTo(error);
        digits.Clear();

        // A p-ary Gray code: each step adds one row, times a power of x.
        var race = new LeaderRace(radius);
        for (int weight = AddMultiple(field, error, rows.Slice(k * n, n), field.Negate(1)); ;)
        {
            if (race.Enter(weight) is var place && (place < 0 || (place == 0 && SymbolErrors.Compare(error, leader) < 0)))
            {
                error.CopyTo(leader);
            }

            int digit = 0, row = 0, factor = 1;
            for (; ++digits[digit] == field.Characteristic; digits[digit++] = 0)
            {
                factor *= field.Characteristic;
                (row, factor) = factor == field.Order ? (row + 1, 1) : (row, factor);
            }

            if (row == k)
            {
                break;
            }

            weight = AddMultiple(field, error, rows.Slice(row * n, n), factor);
        }

        int outcome = race.OutcomeOf(refuseTies);
        if (Outcome.IsSuccess(outcome))
        {
            AddMultiple(field, word, leader, field.Negate(1));
        }

        return outcome;
    }

    /// <returns>The weight of the sum.</returns>
    private static int AddMultiple(FiniteField field, Span<byte> word, ReadOnlySpan<byte> other, int factor)
    {
        int weight = 0;
        for (int i = 0; i < word.Length; i++)
        {
            word[i] = (byte)field.Add(word[i], field.Multiply(factor, other[i]));
            weight += (word[i] + 255) >> 8;
        }

        return weight;
    }

    private static class FieldOf<TCodec>
        where TCodec : struct, ISymbolCodec
    {
        public static readonly FiniteField Value = FiniteField.Of(default(TCodec).Field);
    }
}
