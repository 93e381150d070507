namespace CodecGen.Runtime;

/// <summary>Where a block's two parts are. They need not be side by side.</summary>
/// <param name="message">The message as it stands in the word.</param>
/// <param name="length">Its length, up to k.</param>
/// <param name="checks">The checks.</param>
/// <param name="repairsChecks">Whether the checks may be written.</param>
internal readonly unsafe struct StoredBlock<TSymbol>(TSymbol* message, int length, TSymbol* checks, bool repairsChecks)
    where TSymbol : unmanaged
{
    public readonly TSymbol* Message = message;
    public readonly TSymbol* Checks = checks;
    public readonly int Length = length;
    public readonly bool RepairsChecks = repairsChecks;

    /// <summary>The block that is so many symbols on in each part.</summary>
    public StoredBlock<TSymbol> Moved(nint messageSymbols, nint checkSymbols) =>
        new(Message + messageSymbols, Length, Checks + checkSymbols, RepairsChecks);
}
