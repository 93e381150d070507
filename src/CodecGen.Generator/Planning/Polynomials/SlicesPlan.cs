namespace CodecGen.Generator.Planning.Polynomials;

/// <summary>The constants of CodecGen.Runtime.ISlicedDivisor.</summary>
internal sealed record SlicesPlan(int RowBytes, int StepBytes, int Nibbles, Table? Slices)
{
    private const int RowsPerByte = 32;
    private const int LargestTable = 64 << 10;

    public static SlicesPlan None { get; } = new(0, 0, 0, null);

    /// <summary>Takes the longest step whose table fits.</summary>
    /// <param name="remainderBytes">The size of a remainder.</param>
    /// <param name="symbolBits">The bits that a byte, or a symbol of two bytes, may have set.</param>
    /// <param name="tableBytes">How large the table should be at most.</param>
    /// <param name="longestStep">8 or 16.</param>
    /// <param name="checksOf">The checks of a message of so many bytes that has only one bit set: bit i mod 8 of byte i / 8.</param>
    /// <param name="tables">Gets the table.</param>
    public static SlicesPlan For(
        int remainderBytes, int symbolBits, int tableBytes, int longestStep, Func<int, int, byte[]> checksOf, TableSet tables)
    {
        int row = (remainderBytes + 15) & ~15;
        int step = longestStep == 16 && 16 * RowsPerByte * row <= tableBytes ? 16 : 8 * RowsPerByte * row <= tableBytes ? 8 : 2;
        if (step * RowsPerByte * row > LargestTable)
        {
            return None;
        }

        byte[] bytes = new byte[step * RowsPerByte * row];
        for (int bit = 0; bit < 8 * step; bit++)
        {
            byte[] checks = bit % (symbolBits > 8 ? 16 : 8) < symbolBits ? checksOf(step, bit) : [];
            foreach (int value in Enumerable.Range(0, 16).Where(value => ((value >> (bit % 4)) & 1) != 0))
            {
                for (int i = 0; i < checks.Length; i++)
                {
                    bytes[(bit / 4 * 16 + value) * row + i] ^= checks[i];
                }
            }
        }

        Table table =
            tables.Add("Slices", $"By nibble of {step} bytes of a message, then by its value: the checks of that, in {row} bytes.", bytes, 16);
        return new SlicesPlan(row, step, symbolBits <= 4 ? 0b0101 : symbolBits is > 8 and <= 12 ? 0b0111 : 0b1111, table);
    }
}
