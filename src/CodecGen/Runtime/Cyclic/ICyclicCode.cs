namespace CodecGen.Runtime;

/// <summary>A binary polynomial code. Its syndrome is a block's checks less those of its message, as bytes in the stored form.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICyclicCode : IBinaryCode
{
    /// <summary>The degree of g(x). An extended code has one more check.</summary>
    int Degree { get; }
}

/// <summary>A binary polynomial code of more than 128 bits, which is coded by division and has no matrices.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILongCyclicCodec : ICyclicCode, ISlicedDivisor, ILongBlockCodec
{
    /// <summary>
    /// For each 64 bits of a remainder, and each 64 of 512 bytes of a message: that part of what the latter are multiplied by.
    /// Empty if carry-less multiplication is not used.
    /// </summary>
    ReadOnlySpan<byte> Folds { get; }

    /// <summary>What the offset adds to the message; empty if nothing.</summary>
    ReadOnlySpan<byte> MessageOffset { get; }

    /// <summary>What it adds to the checks of the message as that stands in the word; empty if nothing.</summary>
    ReadOnlySpan<byte> CheckOffset { get; }

    /// <summary>Proposes the error of a syndrome that is not zero, by one of <see cref="ErrorLocators"/>.</summary>
    /// <param name="syndrome">The syndrome.</param>
    /// <param name="missing">The first positions, which are shortened away.</param>
    /// <param name="toFullRadius">Whether to correct t errors, whatever the codec's own rule is. Only for erasures.</param>
    /// <param name="positions">Gets the positions. It has room for one for each check.</param>
    /// <returns>Their number; 0 for none. It is negated if the error is proved to have that syndrome.</returns>
    int Locate(ReadOnlySpan<byte> syndrome, int missing, bool toFullRadius, Span<ushort> positions);
}
