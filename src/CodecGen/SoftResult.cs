namespace CodecGen;

/// <summary>The result of decoding one block from its log-likelihood ratios.</summary>
public readonly record struct SoftResult
{
    internal SoftResult(DecodeStatus status, int errorCount, float mismatch, int iterations, int failedChecks)
    {
        Status = status;
        ErrorCount = errorCount;
        Mismatch = mismatch;
        Iterations = iterations;
        FailedChecks = failedChecks;
    }

    /// <summary>What the decoder found. A codeword that equals the hard decisions is <see cref="DecodeStatus.Clean"/>.</summary>
    public DecodeStatus Status { get; }

    /// <summary>Whether the word is a codeword. A search finds one in pure noise too; see <see cref="Mismatch"/>.</summary>
    public bool Success => Status != DecodeStatus.Uncorrectable;

    /// <summary>The number of non-zero ratios that were overruled; 0 if the block is uncorrectable.</summary>
    public int ErrorCount { get; }

    /// <summary>The overruled ratios' share of the sum of all finite magnitudes. The larger it is, the less likely the word.</summary>
    public float Mismatch { get; }

    /// <summary>The iterations of belief propagation; 0 for a clean block, and for a code that is not declared as LDPC.</summary>
    public int Iterations { get; }

    /// <summary>The rows of H that failed before any search: after the last iteration, or without iterations on the hard decisions.</summary>
    public int FailedChecks { get; }

    /// <summary>The status and the four figures.</summary>
    public override string ToString() => FormattableString.Invariant(
        $"{Status} {{ ErrorCount = {ErrorCount}, Mismatch = {Mismatch:0.####}, Iterations = {Iterations}, FailedChecks = {FailedChecks} }}");
}
