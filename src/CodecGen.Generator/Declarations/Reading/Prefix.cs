namespace CodecGen.Generator.Declarations.Reading;

/// <summary>What marks an integer's base: 0x, 0o or 0b, or Verilog's 7'h, 7'o or 7'b.</summary>
/// <param name="Bits">The bits in a digit; 0 if there is no prefix.</param>
/// <param name="Length">Its characters.</param>
/// <param name="Size">The bits in the integer, if it states them.</param>
internal readonly record struct Prefix(int Bits, int Length, int? Size = null)
{
    public string Digit => Bits == 1 ? "0 or 1" : Bits == 3 ? "an octal digit" : "a hex digit";

    /// <summary>The bits of some digits, highest first. <paramref name="refuse"/> gets the index of a character that is none.</summary>
    public List<int> BitsOf(string digits, Func<int, Exception> refuse)
    {
        int bits = Bits;
        return [.. digits.SelectMany((c, i) => Characters.HexValue(c) is >= 0 and var digit && digit >> bits == 0
            ? Enumerable.Range(1, bits).Select(bit => (digit >> (bits - bit)) & 1) : throw refuse(i))];
    }

    public static Prefix At(string text, int index)
    {
        int end = index, size = 0;
        for (; end < text.Length && end < index + 5 && Characters.IsDigit(text[end]); end++)
        {
            size = 10 * size + text[end] - '0';
        }

        // A capital O is far more likely to be a mistyped zero.
        bool isSized = end + 1 < text.Length && text[end] == '\'', isPlain = end == index + 1 && size == 0 && end < text.Length;
        int bits = isSized ? char.ToLowerInvariant(text[end + 1]) switch { 'h' => 4, 'o' => 3, 'b' => 1, _ => 0 }
            : isPlain ? text[end] switch { 'x' or 'X' => 4, 'o' => 3, 'b' or 'B' => 1, _ => 0 }
            : 0;
        return bits == 0 ? default : new Prefix(bits, end - index + (isSized ? 2 : 1), size > 0 ? size : null);
    }
}
