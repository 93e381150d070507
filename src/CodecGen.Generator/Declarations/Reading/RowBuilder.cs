using System.Text.RegularExpressions;
using CodecGen.Generator.Diagnostics;
using static CodecGen.Generator.Declarations.Reading.Characters;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>A row, and where it is written.</summary>
/// <param name="Symbols">The row.</param>
/// <param name="Site">From its first symbol to its last.</param>
/// <param name="IsWholeString">Whether its string holds no other row and no unmatched bracket.</param>
/// <param name="IsInteger">Whether it is written as one.</param>
/// <param name="Cells">The cell of each symbol, if each has one to itself.</param>
/// <param name="Separators">How many stand between its cells, blank ones included.</param>
internal sealed record TypedRow(
    Word Symbols, AttributeSite Site, bool IsWholeString = false, bool IsInteger = false, IReadOnlyList<int>? Cells = null, int Separators = 0);

/// <summary>How to read the symbols of a row.</summary>
/// <param name="Field">The field.</param>
/// <param name="LsbFirst">Whether position 0 is bit 0 of a row that is written as an integer.</param>
/// <param name="Length">The length of such a row, if it is known.</param>
/// <param name="MayGrow">Whether an integer that needs more bits than Length gets them.</param>
internal sealed record RowFormat(FiniteField Field, bool LsbFirst, int? Length, bool MayGrow = false);

/// <summary>Collects the symbols of one row: either symbol by symbol, or as one integer in hex or binary.</summary>
/// <param name="format">How to read it.</param>
/// <param name="name">What to call it in a message, such as "Row 2".</param>
internal sealed class RowBuilder(RowFormat format, string name)
{
    private static readonly Regex Fraction = PastedText.Pattern(@"\G\.(?<digits>(?>[0-9]*))([eE]\+?(?<exponent>[0-9]{1,3}))?\z");

    private readonly List<ushort> _symbols = [];
    private AttributeSite? _first;
    private int _end;
    private Prefix _prefix;
    private List<int>? _cells = [];

    public bool IsEmpty => _first is null;

    public bool IsInteger => _prefix.Bits > 0;

    public bool IsHex => _prefix.Bits == 4;

    public string Expected =>
        format.Field.IsBinary ? "0 or 1" : Text.Of($"a symbol of GF({format.Field.Order}), 0 to {format.Field.Order - 1}");

    public ProblemException Error(AttributeSite site, Text cause) =>
        new(Rules.Unreadable, site, $"{name}, column {_symbols.Count + 1}: {cause}");

    public void Add(string text, Token token, AttributeSite site, int cell)
    {
        int start = token.Start, end = token.End;
        if (IsEmpty && format.Field.IsBinary)
        {
            _prefix = Prefix.At(text, start);
            start += _prefix.Length;
        }

        _first ??= site.AtText(token.Start, token.End);
        _end = site.Argument == _first.Argument ? end : _end;
        if (token.Kind == TokenKind.Power)
        {
            string exponent = MatrixScanner.Power.Match(text, start).Groups["exponent"].Value;
            int power = exponent.Length == 0 ? 1 : exponent.Aggregate(0, (number, digit) => 10 * number + DigitValue(digit));
            _symbols.Add(format.Field.IsModulusPrimitive
                ? (ushort)format.Field.Power(power)
                : throw Error(site.AtText(start, end), "the field's polynomial is not primitive, so α is in doubt. Write numbers."));
        }
        else if (IsInteger)
        {
            AddBits(text, start, end, site);
        }
        else if (!format.Field.IsBinary && Prefix.At(text, start).Bits > 0)
        {
            AddPrefixedSymbol(text, start, end, site);
        }
        else
        {
            AddSymbols(text, start, end, site);
        }

        _cells = !IsInteger && _cells?.Count == _symbols.Count - 1 && (_cells.Count == 0 || cell > _cells[^1]) ? _cells : null;
        _cells?.Add(cell);
    }

    public TypedRow Build()
    {
        AttributeSite site = _first!.AtText(_first.Stretch!.Value.Start, _end);
        if (IsInteger && _symbols.Count == 0)
        {
            throw Error(site, "expected digits after the prefix.");
        }

        return IsInteger
            ? new TypedRow(ToWord(site), site, IsInteger: true)
            : new TypedRow(Word.Of(format.Field, _symbols.Count, i => _symbols[i]), site, Cells: _cells);
    }

    private Word ToWord(AttributeSite site)
    {
        int needed = _symbols.Contains(1) ? _symbols.Count - _symbols.IndexOf(1) : 0;
        int length = format.Length ?? _prefix.Size ?? (_prefix.Bits == 1 ? _symbols.Count : throw new ProblemException(
            Rules.Unreadable,
            site,
            $"{name} is in {(IsHex ? "hex" : "octal")}, which does not show how many columns it has. Set Length to that number."));
        length = format.MayGrow ? Math.Max(length, needed) : length;
        if (length > Limits.PolynomialLength + 1 && !format.MayGrow)
        {
            throw MatrixReader.TooLong(name, length, site);
        }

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
            if (digit < 0 || digit >> _prefix.Bits != 0)
            {
                throw Error(site.AtText(i, i + 1), $"found {Describe(text[i])}, expected {_prefix.Digit}.");
            }

            _symbols.AddRange(Enumerable.Range(1, _prefix.Bits).Select(bit => (ushort)((digit >> (_prefix.Bits - bit)) & 1)));
        }
    }

    private void AddPrefixedSymbol(string text, int start, int end, AttributeSite site)
    {
        (int bits, int skipped, _) = Prefix.At(text, start);
        int value = 0, last = EndOfDigits(text, start, end);
        for (int i = start + skipped; i < last && value < format.Field.Order; i++)
        {
            value = HexValue(text[i]) is >= 0 and var digit && digit >> bits == 0 ? (value << bits) | digit : int.MaxValue;
        }

        _symbols.Add(last > start + skipped && value < format.Field.Order ? (ushort)value : throw Error(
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
        if (point >= 0 && Fraction.Match(text, point, end - point) is { Success: true } fraction)
        {
            // An exponent moves the point, and all that is left behind it must be zero.
            string digits = text.Substring(start, point - start) + fraction.Groups["digits"].Value;
            int whole = point - start + (PastedText.Number(fraction.Groups["exponent"]) ?? 0);
            if (whole > point - start && whole <= digits.Length && digits.Skip(whole).All(c => c == '0')
                && int.TryParse(digits.Substring(0, whole), out int number) && number < q)
            {
                _symbols.Add((ushort)number);
                return;
            }

            end = whole == point - start && digits.Skip(whole).All(c => c == '0') ? point : end;
        }

        for (int i = start, value = 0; i < end; i++)
        {
            value = (isOneSymbol ? 10 * value : 0) + text[i] - '0';
            if (!IsDigit(text[i]) || (!isOneSymbol && value >= q))
            {
                string hint = !IsDigit(text[i]) ? "" : end - start > 1 && format.Field.IsBinary
                    ? " A row that is one number starts with 0x, 0o or 0b; for a larger field, set Field."
                    : " For a larger field, set Field.";
                throw Error(site.AtText(i, i + 1), $"found {Describe(text[i])}, expected {Expected}.{hint}");
            }

            // "0110" could be four symbols, so a leading zero is refused rather than dropped.
            if (value >= q || (isOneSymbol && i > start && text[start] == '0'))
            {
                string shown = text.Substring(start, Math.Min(end - start, 20));
                throw Error(
                    site.AtText(start, end),
                    $"found {shown}, expected {Expected}.{(q > 10 ? " Put a space or a comma between symbols." : "")}");
            }

            if (!isOneSymbol || i == end - 1)
            {
                _symbols.Add((ushort)value);
            }
        }
    }
}
