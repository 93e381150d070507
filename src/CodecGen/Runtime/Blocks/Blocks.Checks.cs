namespace CodecGen.Runtime;

// Checks stored apart. The layout is a stored format; see docs/using.md.
public abstract partial class Blocks<TLayout, TCode, TSymbol>
{
    // The checks that Repair computes at a time: enough for whole tiles, and few enough to stay in the nearest cache.
    private const int BatchElements = 2048;

    /// <summary>The elements of data in a block.</summary>
    private static int DataSize
    {
        [MethodImpl(Inline)]
        get => Field == 2 ? default(TLayout).Dimension / 8 : default(TLayout).Dimension;
    }

    private static int CheckSize
    {
        [MethodImpl(Inline)]
        get => Field == 2 ? (Redundancy + 7) / 8 : Redundancy;
    }

    /// <summary>The number of elements that the checks of this many take.</summary>
    public static int GetCheckLength(int dataLength)
    {
        Guard.NotNegative(dataLength, nameof(dataLength));
        return CheckLengthOf(dataLength) is var length and <= int.MaxValue ? (int)length : throw new ArgumentOutOfRangeException(
            nameof(dataLength),
            dataLength,
            FormattableString.Invariant(
                $"dataLength must be at most {int.MaxValue / CheckSize * DataSize}, or the length of the checks overflows an int."));
    }

    /// <summary>Computes the checks of the data, and returns the number of elements written.</summary>
    public static int EncodeChecks(ReadOnlySpan<TSymbol> data, Span<TSymbol> checks)
    {
        long length = CheckLengthOf(data.Length);
        Guard.Output(data, nameof(data), checks, nameof(checks), length);
        CheckStored(data, nameof(data));
        if (length > 0)
        {
            default(TCode).EncodeChecks<TLayout>(data, checks.Slice(0, (int)length));
        }

        return (int)length;
    }

    /// <summary>Repairs the data and the checks in place.</summary>
    public static DecodeSummary Repair(Span<TSymbol> data, Span<TSymbol> checks) => RepairAll(data, checks, default);

    /// <summary>Repairs the data and the checks in place, and reports the status of each block.</summary>
    public static DecodeSummary Repair(Span<TSymbol> data, Span<TSymbol> checks, Span<DecodeStatus> statuses)
    {
        Guard.Statuses<TSymbol, TSymbol>(data, nameof(data), checks, nameof(checks), statuses, BlocksOf(data.Length));
        return RepairAll(data, checks, statuses);
    }

    [MethodImpl(Inline)]
    private static int BlocksOf(int dataLength) => (int)(((uint)dataLength + (uint)DataSize - 1) / (uint)DataSize);

    [MethodImpl(Inline)]
    private static long CheckLengthOf(int dataLength) => (long)BlocksOf(dataLength) * CheckSize;

    [MethodImpl(Inline)]
    private static void CheckStored(ReadOnlySpan<TSymbol> elements, string name)
    {
        if (Field != 2)
        {
            Guard.Symbols(elements, Field, name);
        }
    }

    [MethodImpl(Inline)]
    private static DecodeSummary RepairAll(Span<TSymbol> data, Span<TSymbol> checks, Span<DecodeStatus> statuses)
    {
        Guard.Length(checks.Length, nameof(checks), CheckLengthOf(data.Length));
        Guard.Apart<TSymbol, TSymbol>(data, nameof(data), checks, nameof(checks));
        CheckStored(data, nameof(data));
        CheckStored(checks, nameof(checks));
        Tally tally = default;
        if (!default(TCode).TryRepair(data, checks, statuses, ref tally))
        {
            RepairWhereChecksDiffer(data, checks, statuses, ref tally);
        }

        return tally.ToSummary(BlocksOf(data.Length));
    }

    /// <summary>A block is clean if its checks come out the same again. So clean data passes at the speed of the encoder.</summary>
    private static void RepairWhereChecksDiffer(Span<TSymbol> data, Span<TSymbol> checks, Span<DecodeStatus> statuses, ref Tally tally)
    {
        int blocks = BlocksOf(data.Length), batch = Math.Max(BatchElements / Math.Max(CheckSize, 1), 1);
        statuses.Slice(0, statuses.IsEmpty ? 0 : blocks).Clear();
        Span<TSymbol> buffer = stackalloc TSymbol[Math.Min(batch, blocks) * CheckSize];
        for (int first = 0, count; first < blocks && CheckSize > 0; first += count)
        {
            count = Math.Min(batch, blocks - first);
            Span<TSymbol> stored = checks.Slice(first * CheckSize, count * CheckSize), computed = buffer.Slice(0, stored.Length);
            default(TCode).EncodeChecks<TLayout>(DataOf(data, first, count), computed);
            for (int next = 0; (next = Symbol.NextDifference<TSymbol>(stored, computed, next)) < stored.Length;)
            {
                int start = next / CheckSize * CheckSize, block = first + next / CheckSize;
                bool isPadding = next == start + CheckSize - 1
                    && ((Symbol.ValueOf(stored[next]) ^ Symbol.ValueOf(computed[next])) & LastMask()) == 0;
                tally.Add(isPadding ? 0 : RepairOne(DataOf(data, block, 1), stored.Slice(start, CheckSize)), statuses, block);
                next = start + CheckSize;
            }
        }
    }

    /// <summary>The bits of a block's last element of checks that are not padding.</summary>
    private static int LastMask() =>
        Field != 2 ? ~0 : default(TLayout).LsbFirst ? 0xFF >> (-Redundancy & 7) : 0xFF << (-Redundancy & 7);

    private static Span<TSymbol> DataOf(Span<TSymbol> data, int first, int count) =>
        data.Slice(first * DataSize, (int)Math.Min((long)count * DataSize, data.Length - first * DataSize));

    private static int RepairOne(Span<TSymbol> data, Span<TSymbol> checks)
    {
        TLayout layout = default;
        int k = layout.Dimension, missing = k - (Field == 2 ? 8 * data.Length : data.Length);
        Span<TSymbol> symbols = stackalloc TSymbol[layout.Length], word = stackalloc TSymbol[layout.Length];
        symbols.Slice(0, missing).Clear();
        Load(data, symbols.Slice(missing, k - missing));
        Load(checks, symbols.Slice(k));
        Runs.Scatter<TSymbol>(layout.MessageRuns, symbols, word);
        Runs.Scatter<TSymbol>(layout.CheckRuns, symbols.Slice(k), word);
        int outcome = default(TCode).Correct(word, default);
        Runs.Gather<TSymbol>(layout.MessageRuns, word, symbols);
        if (!Outcome.IsSuccess(outcome) || !Symbol.AreZero<TSymbol>(symbols.Slice(0, missing)))
        {
            return Outcome.Uncorrectable;
        }

        Runs.Gather<TSymbol>(layout.CheckRuns, word, symbols.Slice(k));
        Store(symbols.Slice(missing, k - missing), data);
        Store(symbols.Slice(k), checks);
        return outcome;
    }

    private static void Load(ReadOnlySpan<TSymbol> stored, Span<TSymbol> symbols)
    {
        if (Field == 2)
        {
            LooseBits.Unpack(MemoryMarshal.AsBytes(stored), MemoryMarshal.AsBytes(symbols), default(TLayout).LsbFirst);
        }
        else
        {
            stored.CopyTo(symbols);
        }
    }

    private static void Store(ReadOnlySpan<TSymbol> symbols, Span<TSymbol> stored)
    {
        if (Field == 2)
        {
            LooseBits.Pack(MemoryMarshal.AsBytes(symbols), MemoryMarshal.AsBytes(stored), default(TLayout).LsbFirst);
        }
        else
        {
            symbols.CopyTo(stored);
        }
    }
}
