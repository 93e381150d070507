namespace CodecGen.Runtime;

/// <summary>Adds up outcomes without a branch. Three sums are enough to recover the three counts.</summary>
internal struct Tally
{
    private long _outcomes;
    private long _statuses;
    private long _corrected;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int outcome) => Add(outcome, outcome & Outcome.StatusMask, outcome & (int)DecodeStatus.Corrected);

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
