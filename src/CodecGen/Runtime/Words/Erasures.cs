namespace CodecGen.Runtime;

/// <summary>
/// Erasure decoding by two trials. One of filling the erasures with zeros and filling them with ones gets at most half wrong,
/// so an ordinary decoder finds the codeword whenever 2·errors + erasures &lt; d.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Erasures
{
    /// <summary>The mask of whether a trial succeeded, with a codeword within the bound. At most one codeword is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong IsWithinBound(int outcome, Bits128 change, Bits128 erasures, int distance) =>
        Outcome.SuccessMask(outcome) & Bits.IsAtMost(2 * ErrorsIn(change, erasures) + Bits.Weight(erasures), distance - 1);

    /// <summary>The outcome of a success: corrected if any bit changed, counting only those that were not erased.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OutcomeOf(Bits128 change, Bits128 erasures) =>
        Outcome.Of(ErrorsIn(change, erasures)) | ((int)DecodeStatus.Corrected & ~(int)Bits.IsZero(change));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ErrorsIn(Bits128 change, Bits128 erasures) => Bits.Weight(change ^ (change & erasures));
}
