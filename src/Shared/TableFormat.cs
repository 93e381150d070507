using System.Runtime.CompilerServices;

namespace CodecGen.Algebra;

/// <summary>What the generator writes and the library reads. Compiled codecs hold such tables, so none of this may change.</summary>
internal static class TableFormat
{
    /// <summary>The outcome of a block that cannot be corrected.</summary>
    public const int Uncorrectable = 2;

    /// <summary>A linear map on bytes: its values on the 16 low nibbles, on the 16 high nibbles, and its matrix for GFNI.</summary>
    public const int MapBytes = 40, MapHighOffset = 16, MapMatrixOffset = 32;

    /// <summary>What follows a table of errors, since an entry is read with what comes after it.</summary>
    public const int ErrorTablePadding = 32;

    /// <summary>Fills a long word's list of positions.</summary>
    public const int NoPosition = 0x8000;

    /// <summary>
    /// An error over another field is two bytes of position, and a value. Up to this length the second byte has room for the top bits
    /// of the other two, as its bits 5 and 6. A table that moves them there has only bytes below 128.
    /// </summary>
    public const int SevenBitLength = 8192;

    /// <summary>Marks a row of a packed matrix that has no unit column.</summary>
    public const int NoUnitColumn = 0xFFFF;

    /// <summary>A search has a codeword in each lane for every sum of this many rows of G.</summary>
    public const int SearchLaneRows = 8;

    public const int SearchRowBytes = 16;

    /// <summary>The most planes of one kind that a kernel can keep in registers.</summary>
    public const int RegisterPlanes = 16;

    /// <summary>The most checks for which the key equation of a code over GF(256) fits one vector of 64 bytes.</summary>
    public const int MaxGfniChecks = 41;

    /// <summary>A vector of a matrix for GFNI has the factors of this many inputs, side by side, for each of 16 outputs.</summary>
    public const int GfniInputs = 4, GfniOutputs = 16;

    /// <summary>The bytes of a message that one round of carry-less multiplication takes.</summary>
    public const int FoldBytes = 512;

    /// <summary>The longest code that has rows of H for an ordered-statistics search.</summary>
    public const int SearchLength = 1024;

    /// <summary>The most rows that one step of belief propagation updates at once, where H has no circulants.</summary>
    public const int RowsInStep = 16;

    /// <summary>The outcome of a success: the status in the low two bits, and the error count above.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OutcomeOf(int errors) => (errors << 2) | (-errors >>> 31);

    /// <summary>The size of a long word's buffer, and of a table row as long as it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PaddedBytes(int bits) => (bits + 511) / 512 * 64;
}
