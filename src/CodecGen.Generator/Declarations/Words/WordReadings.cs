using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Declarations.Words;

/// <summary>The words that the text of a known codeword or of its message could mean: a row, or bytes.</summary>
internal static class WordReadings
{
    /// <summary>Whether a binary word is one number, whose leading zeros may be left out.</summary>
    public static bool IsInteger(string text, FiniteField field) =>
        field.IsBinary && text.TrimStart() is var start && Prefix.At(start, 0).Bits > 0 && start.IndexOf("0x", 1, StringComparison.Ordinal) < 0;

    /// <summary>At least one reading, with the likeliest first.</summary>
    /// <param name="text">As it was typed.</param>
    /// <param name="site">Where that is.</param>
    /// <param name="name">What to call it in a message.</param>
    /// <param name="format">The field, the bit order and the full length.</param>
    /// <param name="checks">
    /// The checks that tell the readings apart. With few, each reading is a fair chance for a wrong word to pass, so a row of the full
    /// length has no rivals.
    /// </param>
    /// <param name="cancellation">Stops the reading.</param>
    public static List<Word> Of(string text, AttributeSite site, string name, RowFormat format, int checks, CancellationToken cancellation)
    {
        List<Word> readings = [];
        ProblemException? unreadable = null;
        try
        {
            readings.Add(MatrixReader.ReadRow(text, site, name, format, cancellation));
        }
        catch (ProblemException error)
        {
            unreadable = error;
        }

        bool areTelling = checks * Math.Log(format.Field.Order, 2) >= 16, isWhole = readings.Exists(row => row.Length == format.Length);
        if (!isWhole || (areTelling && !IsInteger(text, format.Field)))
        {
            FiniteField field = format.Field;
            IEnumerable<int[]> digits = field.Order == 16 && ByteTexts.Nibbles(text) is { } nibbles ? [nibbles] : [];
            readings.AddRange(ByteTexts.Of(text).SelectMany(numbers => FromNumbers(numbers, format, checks)).Concat(digits)
                .Where(symbols => symbols.Length > 0 && Array.TrueForAll(symbols, symbol => symbol < field.Order))
                .Select(symbols => Word.Of(field, symbols.Length, i => symbols[i]))
                .Where(word => areTelling || unreadable is not null || word.Length == format.Length));
        }

        return readings.Count > 0
            ? [.. readings.OrderBy(word => word.Length == format.Length ? 0 : word.Length < format.Length ? 1 : 2)] : throw unreadable!;
    }

    /// <summary>A number to a symbol, or bytes that are packed as EncodeBytes or EncodeChecks packs them, or two bytes to a symbol.</summary>
    private static List<int[]> FromNumbers(int[] numbers, RowFormat format, int checks)
    {
        FiniteField field = format.Field;
        List<int[]> readings = [numbers];
        if (Array.TrueForAll(numbers, number => number <= byte.MaxValue))
        {
            readings.AddRange(field.Characteristic == 2 && field.Degree != 8 ? Unpack(numbers, format, checks) : []);
            readings.AddRange(Enumerable.Range(0, field.Order > FiniteField.MaxOrder && numbers.Length % 2 == 0 ? 2 : 0).Select(
                high => Enumerable.Range(0, numbers.Length / 2).Select(i => (numbers[2 * i + high] << 8) | numbers[2 * i + 1 - high]).ToArray()));
        }

        return readings;
    }

    private static IEnumerable<int[]> Unpack(int[] bytes, RowFormat format, int checks)
    {
        int width = format.Field.Degree, spare = 8 * bytes.Length - width * format.Length!.Value;
        int[] bits = [.. bytes.SelectMany(value => Enumerable.Range(0, 8).Select(i => (value >> (format.LsbFirst ? i : 7 - i)) & 1))];
        bool isPadded = spare is > 0 and < 8;
        if (isPadded && !bits.Take(spare).Contains(1))
        {
            yield return Symbols(spare, 0);
        }

        // Stored checks are padded to whole bytes, with zeros or with ones.
        int padding = isPadded ? spare : width == 1 ? -checks & 7 : bits.Length % width;
        if (padding < bits.Length && bits.Skip(bits.Length - padding).Sum() is var ones
            && (ones == 0 || (ones == padding && padding == (-checks & 7))))
        {
            yield return Symbols(0, padding);
        }

        if (padding > 0 && width == 1)
        {
            yield return bits;
        }

        int[] Symbols(int before, int after) => [.. Enumerable.Range(0, (bits.Length - before - after) / width)
            .Select(i => Enumerable.Range(before + i * width, width).Aggregate(0, (symbol, bit) => 2 * symbol + bits[bit]))];
    }
}
