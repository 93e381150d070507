namespace CodecGen.Runtime;

/// <summary>Takes the outcome of each block in turn.</summary>
internal interface ITally
{
    void Add(int outcome);
}

/// <summary>Adds up outcomes without a branch. Three sums are enough to recover the three counts.</summary>
internal struct Tally : ITally
{
    private long _outcomes;
    private long _statuses;
    private long _corrected;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int outcome) => Add((uint)outcome, (uint)outcome & Outcome.StatusMask, (uint)outcome & (int)DecodeStatus.Corrected);

    /// <summary>Counts a block, and reports its status unless <paramref name="statuses"/> is empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int outcome, Span<DecodeStatus> statuses, long block)
    {
        Add(outcome);
        if (!statuses.IsEmpty)
        {
            statuses[(int)block] = Outcome.StatusOf(outcome);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long outcomes, long statuses, long corrected)
    {
        _outcomes += outcomes;
        _statuses += statuses;
        _corrected += corrected;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly DecodeSummary ToSummary(long blocks) =>
        new(blocks, _corrected, (_outcomes - _statuses) >> 2, (_statuses - _corrected) >> 1);
}

/// <summary>The three counts of a few blocks in one register.</summary>
internal struct ShortTally : ITally
{
    public const int MostBlocks = (1 << 15) - 1;

    // The corrected blocks from bit 0, the uncorrectable ones from bit 15, and the errors from bit 31.
    private long _counts;

    // The product holds the outcome three times, and the mask keeps another part of each.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int outcome) => _counts += ((uint)outcome * (1L + (1 << 14) + (1 << 29))) & (1 + (1 << 15) + int.MinValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly DecodeSummary ToSummary(long blocks) => new(blocks, _counts & MostBlocks, _counts >> 31, (_counts >> 15) & MostBlocks);
}

/// <summary>Also writes each block's status.</summary>
internal unsafe struct ReportingTally(Tally before, DecodeStatus* statuses) : ITally
{
    private DecodeStatus* _next = statuses;
    private Tally _tally = before;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int outcome)
    {
        _tally.Add(outcome);
        *_next++ = Outcome.StatusOf(outcome);
    }

    public readonly DecodeSummary ToSummary(long blocks) => _tally.ToSummary(blocks);
}
