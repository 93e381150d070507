namespace CodecGen;

/// <summary>The result of correcting one block in place.</summary>
public readonly record struct BlockResult
{
    internal BlockResult(DecodeStatus status, int errorCount, int changedCount)
    {
        Status = status;
        ErrorCount = errorCount;
        ChangedCount = changedCount;
    }

    /// <summary>What the decoder found.</summary>
    public DecodeStatus Status { get; }

    /// <summary>The number of positions that changed and were not erased; 0 if the block is uncorrectable.</summary>
    public int ErrorCount { get; }

    /// <summary>The number of positions that changed; 0 if the block is uncorrectable.</summary>
    public int ChangedCount { get; }

    /// <summary>Whether the block was clean or has been corrected.</summary>
    public bool Success => Status != DecodeStatus.Uncorrectable;

    /// <summary>The status and the two counts.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Status} {{ ErrorCount = {ErrorCount}, ChangedCount = {ChangedCount} }}");
}
