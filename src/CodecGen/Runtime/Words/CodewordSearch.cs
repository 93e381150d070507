using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>Decodes a word of up to 128 bits by its distance to every codeword.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class CodewordSearch
{
    private const int RowBytes = TableFormat.SearchRowBytes;

    /// <summary>Finds the coset leader, and returns its <see cref="Outcome"/>.</summary>
    /// <param name="word">The word, less the offset.</param>
    /// <param name="rows">The rows of G, 16 bytes each.</param>
    /// <param name="nibbles">For each nibble of a word, its value in the 256 sums of the first eight rows; or empty.</param>
    /// <param name="radius">The most errors to correct.</param>
    /// <param name="refuseTies">Whether two nearest codewords are a failure.</param>
    /// <param name="error">The leader; zero on failure.</param>
    public static int Decode<TCode>(
        Bits128 word, ReadOnlySpan<byte> rows, ReadOnlySpan<byte> nibbles, int radius, bool refuseTies, out Bits128 error)
        where TCode : struct, IBinaryCode
    {
        var nearest = new NearestWord(radius, default(TCode).LsbFirst);
#if NET
        if (!nibbles.IsEmpty && InstructionSet.HasVectors)
        {
            fixed (byte* generator = rows, planes = nibbles)
            {
                var search = new VectorSearch<TCode>(word, generator, planes, &nearest);
                InstructionSet.Run(ref search);
            }
        }
        else
#endif
        {
            for (int step = 1, count = 1 << default(TCode).Dimension; step <= count; step++)
            {
                if (Bits.Weight(word) <= nearest.Weight)
                {
                    nearest.Offer(word);
                }

                word ^= Row(rows, BitMath.TrailingZeroCount((ulong)(step | (count >> 1))));
            }
        }

        int outcome = nearest.OutcomeOf(refuseTies);
        error = Bits.If(Outcome.SuccessMask(outcome), nearest.Error);
        return outcome;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Bits128 Row(ReadOnlySpan<byte> rows, int index) =>
        new(Table.Read64(rows, (ulong)index * RowBytes), Table.Read64(rows, (ulong)index * RowBytes + 8));
}

/// <summary>The lightest error so far, by the rule for coset leaders.</summary>
internal struct NearestWord(int radius, bool lsbFirst)
{
    private LeaderRace _race = new(radius);

    public readonly int Weight => _race.Weight;

    public Bits128 Error { get; private set; }

    public void Offer(Bits128 error)
    {
        int place = _race.Enter(Bits.Weight(error));
        if (place < 0 || (place == 0 && LeaderOrder.Precedes(new Errors(error, lsbFirst), new Errors(Error, lsbFirst))))
        {
            Error = error;
        }
    }

    public readonly int OutcomeOf(bool refuseTies) => _race.OutcomeOf(refuseTies);

    private struct Errors(Bits128 word, bool lsbFirst) : IErrorCursor
    {
        private int _next;

        // A shorter word only moves all positions by the same amount.
        public (int Position, int Value) Next()
        {
            while (_next < 128)
            {
                ulong ahead = lsbFirst ? word.BitsFrom(_next) : (_next < 64 ? word.High : word.Low) << _next;
                if (ahead != 0)
                {
                    _next += lsbFirst ? BitMath.TrailingZeroCount(ahead) : 64 - BitMath.BitLength(ahead);
                    return (_next++, 1);
                }

                _next = (_next | 63) + 1;
            }

            return default;
        }
    }
}
