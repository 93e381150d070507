namespace CodecGen.Runtime;

/// <summary>The Viterbi algorithm on Wolf's trellis, whose state is the syndrome of the bits so far.</summary>
internal static unsafe class SyndromeTrellis<TCodec, TMetric, T>
    where TCodec : struct, ISoftCodec
    where TMetric : struct, IMetric<T>
    where T : unmanaged
{
    public static int ScratchBytes => States * (sizeof(T) + default(TCodec).Length * sizeof(uint));

    private static int States
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => 1 << (default(TCodec).Length - default(TCodec).Dimension);
    }

    /// <summary>Finds the cheapest path to every state, and notes each step's bit; 0 among equals.</summary>
    /// <param name="costs">For each bit of a word, the costs of 0 and of 1.</param>
    /// <param name="scratch">Gets the paths.</param>
    public static void Run(T* costs, byte* scratch)
    {
        TMetric metric = default;
        var paths = (T*)scratch;
        var decisions = (uint*)(paths + States);
        new Span<T>(paths, States).Fill(metric.Unreachable);
        paths[0] = default;
        for (int bit = 0; bit < default(TCodec).Length; bit++, decisions += States)
        {
            // A 1 swaps the states in pairs, so each pair can be updated in place. A zero column pairs a state with itself.
            nint column = ColumnOf(bit), skipped = column & -column;
            T zero = costs[2 * bit], one = costs[2 * bit + 1];
            for (nint state = 0; state < States; state = ((state | skipped) + 1) & ~skipped)
            {
                nint other = state ^ column;
                T here = paths[state], there = paths[other];
                T stay = metric.Add(here, zero), arrive = metric.Add(there, one);
                decisions[state] = metric.LanesLess(arrive, stay);
                paths[state] = metric.Min(arrive, stay);
                (stay, arrive) = (metric.Add(there, zero), metric.Add(here, one));
                decisions[other] = metric.LanesLess(arrive, stay);
                paths[other] = metric.Min(arrive, stay);
            }
        }
    }

    /// <summary>The state in which every codeword ends: the syndrome of the offset.</summary>
    public static int FinalState()
    {
        Bits128 offset = default(TCodec).Encode(0);
        int state = 0;
        for (int bit = 0; bit < default(TCodec).Length; bit++)
        {
            state ^= ColumnOf(bit) & -(int)(offset.BitsFrom(bit) & 1);
        }

        return state;
    }

    /// <summary>Follows one word's path back, and returns its message.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bits128 Trace(byte* scratch, int lane, int state)
    {
        var decisions = (uint*)((T*)scratch + States);
        ulong low = 0, high = 0;
        for (int bit = default(TCodec).Length - 1; bit >= 0; bit--)
        {
            uint decision = (decisions[bit * States + state] >> lane) & 1;
            (high, low) = ((high << 1) | (low >> 63), (low << 1) | decision);
            state ^= ColumnOf(bit) & -(int)decision;
        }

        return default(TCodec).ReadMessage(new Bits128(low, high));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ColumnOf(int bit) => (int)Table.Read16(default(TCodec).Trellis, 2 * (ulong)bit);
}
