namespace CodecGen.Runtime;

/// <summary>A Reed-Solomon code as constants. Unless said otherwise, a table has two bytes for each symbol.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IReedSolomonCode : IRootRun, ISlicedDivisor
{
    /// <summary>n.</summary>
    int Length { get; }

    /// <summary>The most errors to correct where nothing is erased.</summary>
    int Radius { get; }

    /// <summary>The logarithms of g(x) below its top term, from the highest power down.</summary>
    ReadOnlySpan<byte> Coefficients { get; }

    /// <summary>What the offset adds to the message; empty if nothing.</summary>
    ReadOnlySpan<byte> MessageOffset { get; }

    /// <summary>What it adds to the checks of the message as that stands in the word; empty if nothing.</summary>
    ReadOnlySpan<byte> CheckOffset { get; }

    /// <summary>With <see cref="IRootRun.Products"/>, the matrix from a remainder to the syndromes, in rows padded to 16 bytes.</summary>
    ReadOnlySpan<byte> SyndromeRows { get; }

    /// <summary>Over GF(256), the matrix that takes a symbol to the same element of the field that GFNI multiplies in.</summary>
    ulong ToGfni { get; }

    /// <summary>The inverse of <see cref="ToGfni"/>.</summary>
    ulong FromGfni { get; }

    /// <summary>
    /// In that field, the matrix from a message to its checks: for each four symbols, counted from the end, and each 16 checks, the
    /// four factors of each check. Empty if GFNI does not serve this code.
    /// </summary>
    ReadOnlySpan<byte> GfniChecks { get; }

    /// <summary>In the same form, the matrix from a remainder and the zeros that fill its last four to the syndromes.</summary>
    ReadOnlySpan<byte> GfniSyndromes { get; }

    /// <summary>Rows of a byte for each position, padded to 64: Forney's factor, and then the position's point to the powers 1 to t.</summary>
    ReadOnlySpan<byte> GfniPowers { get; }
}
