using CodecGen.Generator.Diagnostics;
using static CodecGen.Generator.Declarations.Reading.Characters;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>A row, and where it is written.</summary>
/// <param name="Symbols">The row.</param>
/// <param name="Site">From its first symbol to its last.</param>
/// <param name="IsWholeString">Whether its string holds no other row and no unmatched bracket.</param>
internal sealed record TypedRow(Word Symbols, AttributeSite Site, bool IsWholeString = false);

/// <summary>How to read the symbols of a row.</summary>
/// <param name="Field">The field.</param>
/// <param name="LsbFirst">Whether position 0 is bit 0 of a row that is written as an integer.</param>
/// <param name="Length">The length of such a row, if it is known.</param>
/// <param name="MaxLength">The limit on any row.</param>
internal sealed record RowFormat(FiniteField Field, bool LsbFirst, int? Length, int MaxLength = Limits.Length);

/// <summary>Collects the symbols of one row: either symbol by symbol, or as one integer in hex or binary.</summary>
/// <param name="format">How to read it.</param>
/// <param name="name">What to call it in a message, such as "Row 2".</param>
internal sealed class RowBuilder(RowFormat format, string name)
{
    private readonly List<ushort> _symbols = [];
    private AttributeSite? _first;
    private int _end;
    private int _bitsPerDigit;

    public bool IsEmpty => _first is null;

    public bool IsInteger => _bitsPerDigit > 0;

    public bool IsHex => _bitsPerDigit == 4;

    public string Expected =>
        format.Field.IsBinary ? "0 or 1" : Text.Of($"a symbol of GF({format.Field.Order}), 0 to {format.Field.Order - 1}");

    public ProblemException Error(AttributeSite site, Text cause) =>
        new(Rules.Unreadable, site, $"{name}, column {_symbols.Count + 1}: {cause}");

    public void Add(string text, Token token, AttributeSite site)
    {
        int start = token.Start, end = token.End;
        if (IsEmpty && format.Field.IsBinary && PrefixBits(text, start) is > 0 and var bits)
        {
            (_bitsPerDigit, start) = (bits, start + 2);
        }

        _first ??= site.AtText(token.Start, token.End);
        _end = site.Argument == _first.Argument ? end : _end;
        if (IsInteger)
        {
            AddBits(text, start, end, site);
        }
        else if (!format.Field.IsBinary && PrefixBits(text, start) > 0)
        {
            AddPrefixedSymbol(text, start, end, site);
        }
        else
        {
            AddSymbols(text, start, end, site);
        }
    }

    public TypedRow Build()
    {
        AttributeSite site = _first!.AtText(_first.Stretch!.Value.Start, _end);
        if (IsInteger && _symbols.Count == 0)
        {
            throw Error(site, "expected digits after the prefix.");
        }

        int length = !IsInteger ? _symbols.Count : format.Length ?? (_bitsPerDigit == 1 ? _symbols.Count : throw new ProblemException(
            Rules.Unreadable, site, $"{name} is in hex, which does not show how many columns it has. Set Length to that number."));
        if (length > format.MaxLength)
        {
            throw new ProblemException(
                Rules.PastLimit, site, $"{name} has {length} columns, and the limit is {format.MaxLength}. Use a shorter code.");
        }

        return new TypedRow(IsInteger ? ToWord(length, site) : Word.Of(format.Field, length, i => _symbols[i]), site);
    }

    private Word ToWord(int length, AttributeSite site)
    {
        int needed = _symbols.Contains(1) ? _symbols.Count - _symbols.IndexOf(1) : 0;
        if (needed > length)
        {
            throw new ProblemException(Rules.Unreadable, site, $"{name} needs {needed} bits, but a word has {length}.");
        }

        return Word.Of(format.Field, length, position =>
            (format.LsbFirst ? position : length - 1 - position) is var bit && bit < needed ? _symbols[_symbols.Count - 1 - bit] : 0);
    }

    private void AddBits(string text, int start, int end, AttributeSite site)
    {
        end = EndOfDigits(text, start, end);

        for (int i = start; i < end; i++)
        {
            int digit = HexValue(text[i]);
            if (digit < 0 || digit >> _bitsPerDigit != 0)
            {
                throw Error(
                    site.AtText(i, i + 1), $"found {Describe(text[i])}, expected {(_bitsPerDigit == 1 ? "0 or 1" : "a hex digit")}.");
            }

            _symbols.AddRange(Enumerable.Range(1, _bitsPerDigit).Select(bit => (ushort)((digit >> (_bitsPerDigit - bit)) & 1)));
        }
    }

    private void AddPrefixedSymbol(string text, int start, int end, AttributeSite site)
    {
        int bits = PrefixBits(text, start), value = 0, last = EndOfDigits(text, start, end);
        for (int i = start + 2; i < last && value < format.Field.Order; i++)
        {
            value = HexValue(text[i]) is >= 0 and var digit && digit >> bits == 0 ? (value << bits) | digit : int.MaxValue;
        }

        _symbols.Add(last > start + 2 && value < format.Field.Order ? (ushort)value : throw Error(
            site.AtText(start, end),
            $"found {text.Substring(start, Math.Min(end - start, 20))}, expected {Expected}. Over this field, each number is one symbol."));
    }

    /// <summary>Leaves out C's integer suffixes.</summary>
    private static int EndOfDigits(string text, int start, int end)
    {
        while (end > start && text[end - 1] is 'u' or 'U' or 'l' or 'L')
        {
            end--;
        }

        return end;
    }

    private void AddSymbols(string text, int start, int end, AttributeSite site)
    {
        int q = format.Field.Order;

        // NumPy prints a float array as "1." or "1.0". Such a number is one symbol in any field.
        int point = text.IndexOf('.', start, end - start);
        bool isOneSymbol = q > 10 || point >= 0;
        if (point >= 0 && text.Substring(point + 1, end - point - 1).All(c => c == '0'))
        {
            end = point;
        }

        for (int i = start, value = 0; i < end; i++)
        {
            value = (isOneSymbol ? 10 * value : 0) + text[i] - '0';
            if (!IsDigit(text[i]) || (!isOneSymbol && value >= q))
            {
                throw Error(site.AtText(i, i + 1), $"found {Describe(text[i])}, expected {Expected}.");
            }

            // "0110" could be four symbols, so a leading zero is refused rather than dropped.
            if (value >= q || (isOneSymbol && i > start && text[start] == '0'))
            {
                string number = text.Substring(start, Math.Min(end - start, 20));
                throw Error(
                    site.AtText(start, end),
                    $"found {number}, expected {Expected}.{(q > 10 ? " Put a space or a comma between symbols." : "")}");
            }

            if (!isOneSymbol || i == end - 1)
            {
                _symbols.Add((ushort)value);
            }
        }
    }
}
