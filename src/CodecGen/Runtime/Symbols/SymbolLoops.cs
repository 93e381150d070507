namespace CodecGen.Runtime;

/// <summary>The loops for blocks of symbols that are too large to unroll.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SymbolLoops
{
    /// <summary>Applies an affine map.</summary>
    /// <param name="map">
    /// For each output, a constant (one byte) and a number of runs (two bytes). For each run, its first input and its length (two
    /// bytes each), and a factor for each of those consecutive inputs.
    /// </param>
    /// <param name="input">The input.</param>
    /// <param name="output">Gets the output.</param>
    public static void Apply<TField>(ReadOnlySpan<byte> map, ReadOnlySpan<byte> input, Span<byte> output)
        where TField : struct, IFieldTables
    {
        for (int j = 0; j < output.Length; j++)
        {
            int sum = map[0], runs = (int)Table.Read16(map, 1);
            for (map = map.Slice(3); runs > 0; runs--)
            {
                (int first, int count) = Runs.At(map, 0);
                for (int i = 0; i < count; i++)
                {
                    sum = Field<TField>.Add(sum, Field<TField>.Multiply(map[4 + i], input[first + i]));
                }

                map = map.Slice(4 + count);
            }

            output[j] = (byte)sum;
        }
    }

    /// <summary>Corrects a word by its distance to every codeword, and returns its <see cref="Outcome"/>.</summary>
    /// <param name="word">The word.</param>
    /// <param name="rows">The rows of G, then the offset.</param>
    /// <param name="radius">The most errors to correct.</param>
    /// <param name="refuseTies">Whether two nearest codewords are a failure.</param>
    public static int Search<TField>(Span<byte> word, ReadOnlySpan<byte> rows, int radius, bool refuseTies)
        where TField : struct, IFieldTables => Search<TField>(word, rows, default, radius, refuseTies);

    /// <summary>The same, where the distance leaves out some distinct positions. The word is no codeword, and the outcome counts one error.</summary>
    public static int Search<TField>(Span<byte> word, ReadOnlySpan<byte> rows, ReadOnlySpan<int> erasures, int radius)
        where TField : struct, IFieldTables =>
        Outcome.IsSuccess(Search<TField>(word, rows, erasures, radius, refuseTies: false)) ? Outcome.Of(1) : Outcome.Uncorrectable;

    private static int Search<TField>(Span<byte> word, ReadOnlySpan<byte> rows, ReadOnlySpan<int> erasures, int radius, bool refuseTies)
        where TField : struct, IFieldTables
    {
        int n = word.Length, k = rows.Length / n - 1, p = default(TField).Characteristic;
        Span<byte> error = stackalloc byte[n];
        Span<byte> leader = stackalloc byte[n];
        Span<byte> digits = stackalloc byte[8 * k + 1];
        word.CopyTo(error);
        digits.Clear();

        // A p-ary Gray code: each step adds one row, times a power of x.
        var race = new LeaderRace(radius);
        for (int weight = AddMultiple<TField>(error, rows.Slice(k * n, n), p - 1); ;)
        {
            foreach (int position in erasures)
            {
                weight -= error[position] == 0 ? 0 : 1;
            }

            if (race.Enter(weight) is var place && (place < 0 || (place == 0 && SymbolErrors.Compare(error, leader) < 0)))
            {
                error.CopyTo(leader);
            }

            int digit = 0, row = 0, factor = 1;
            for (; ++digits[digit] == p; digits[digit++] = 0)
            {
                factor *= p;
                (row, factor) = factor == default(TField).Order ? (row + 1, 1) : (row, factor);
            }

            if (row == k)
            {
                break;
            }

            weight = AddMultiple<TField>(error, rows.Slice(row * n, n), factor);
        }

        int outcome = race.OutcomeOf(refuseTies);
        if (Outcome.IsSuccess(outcome))
        {
            AddMultiple<TField>(word, leader, p - 1);
        }

        return outcome;
    }

    /// <returns>The weight of the sum.</returns>
    internal static int AddMultiple<TField>(Span<byte> word, ReadOnlySpan<byte> other, int factor)
        where TField : struct, IFieldTables
    {
        int weight = 0, log = Field<TField>.Log(factor);
        for (int i = 0; i < word.Length; i++)
        {
            word[i] = (byte)Field<TField>.Add(word[i], Field<TField>.Product(log, Field<TField>.Log(other[i])));
            weight += (word[i] + 255) >> 8;
        }

        return weight;
    }
}
