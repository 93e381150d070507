namespace CodecGen;

/// <summary>The counts from decoding many blocks. Add summaries to keep a running total.</summary>
public readonly record struct DecodeSummary
{
    internal DecodeSummary(long blocks, long correctedBlocks, long correctedErrors, long uncorrectableBlocks)
    {
        Blocks = blocks;
        CorrectedBlocks = correctedBlocks;
        CorrectedErrors = correctedErrors;
        UncorrectableBlocks = uncorrectableBlocks;
    }

    /// <summary>The number of blocks decoded.</summary>
    public long Blocks { get; }

    /// <summary>The number of blocks that were corrected.</summary>
    public long CorrectedBlocks { get; }

    /// <summary>The number of errors in the corrected blocks.</summary>
    public long CorrectedErrors { get; }

    /// <summary>The number of blocks that could not be corrected.</summary>
    public long UncorrectableBlocks { get; }

    /// <summary>Whether every block was clean or has been corrected.</summary>
    public bool Success => UncorrectableBlocks == 0;

    /// <summary>Adds the counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DecodeSummary operator +(DecodeSummary left, DecodeSummary right) => new(
        left.Blocks + right.Blocks,
        left.CorrectedBlocks + right.CorrectedBlocks,
        left.CorrectedErrors + right.CorrectedErrors,
        left.UncorrectableBlocks + right.UncorrectableBlocks);

    /// <summary>The four counts in words.</summary>
    public override string ToString() => FormattableString.Invariant(
        $"{Blocks} blocks, {CorrectedBlocks} corrected ({CorrectedErrors} errors), {UncorrectableBlocks} uncorrectable");
}
