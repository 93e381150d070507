using System.Text.RegularExpressions;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Reads binary rows that each take several bytes or words of a list. They join as packed bytes do.</summary>
internal sealed class ByteList
{
    private static readonly Regex Item = PastedText.Pattern(@"\b0([xX](?<hex>[0-9A-Fa-f]{1,16})|[bB](?<bits>[01]{8}))[uUlL]{0,3}\b");

    private readonly PastedText _pasted;
    private readonly RowFormat _format;
    private readonly Match[] _items;
    private readonly int _width;

    private ByteList(PastedText pasted, RowFormat format, Match[] items)
    {
        (_pasted, _format, _items) = (pasted, format, items);
        _width = items.Max(item => 4 * item.Groups["hex"].Length + item.Groups["bits"].Length);
    }

    /// <summary>Null unless Length or the declared size asks for more than one item to a row.</summary>
    public static List<TypedRow>? TryRead(PastedText pasted, RowFormat format)
    {
        if (Of(pasted, format) is not { } list)
        {
            return null;
        }

        int? columns = pasted.Size.Columns;
        int width = columns > 1 && Array.TrueForAll(list._items, item => ValueOf(item) <= 1) ? 1 : list._width;
        int length = format.Length ?? columns * width ?? 0, count = BitMath.DivideRoundingUp(length, width);
        bool isOneToAString = pasted.Count == list._items.Length;
        return count < 2 || (isOneToAString && columns is null) ? null : list.Join(count, width, length);
    }

    /// <summary>Null unless the text is such a list. Fewer bits than Length are a shortened word.</summary>
    public static Word? TryReadWord(PastedText pasted, RowFormat format)
    {
        if (Of(pasted, format) is not { } list)
        {
            return null;
        }

        int bits = list._items.Length * list._width, length = format.Length!.Value;
        return list.Join(list._items.Length, list._width, bits > length && bits - length < list._width ? length : bits)[0].Symbols;
    }

    private static ByteList? Of(PastedText pasted, RowFormat format)
    {
        Match[] items = format.Field.IsBinary ? [.. Item.Matches(pasted.Text).Cast<Match>()] : [];
        return items.Length > 1 && Item.Replace(pasted.Text, "").All(c => Characters.IsSpace(c) || ",;[]{}()".Contains(c))
            && new ByteList(pasted, format, items) is { _width: 8 or 16 or 32 or 64 } list ? list : null;
    }

    private static ulong ValueOf(Match item) =>
        item.Groups["hex"] is { Success: true } hex ? Convert.ToUInt64(hex.Value, 16) : Convert.ToUInt64(item.Groups["bits"].Value, 2);

    private List<TypedRow> Join(int count, int width, int length)
    {
        for (int i = 1; i <= _items.Length; i++)
        {
            Match last = _items[i - 1];
            bool endsRow = i == _items.Length || _pasted.Text.IndexOfAny([';', ']', '}', ')'], last.Index, _items[i].Index - last.Index) >= 0;
            if (endsRow && i % count != 0)
            {
                throw Error(last, $"A row of {length} columns takes {count} numbers of {width} bits, but this one ends after {i % count}.");
            }
        }

        ulong[] values = [.. _items.Select(ValueOf)];
        Word[] rows = [.. Enumerable.Range(0, values.Length / count).Select(row => Word.Of(_format.Field, count * width, position =>
            (int)(values[row * count + position / width] >> (_format.LsbFirst ? position % width : width - 1 - position % width)) & 1))];

        // The padding is at whichever end is zero in every row.
        int padding = count * width - length;
        bool leads = !_format.LsbFirst && Array.TrueForAll(rows, row => !row.Support().Any(position => position < padding));
        bool trails = Array.TrueForAll(rows, row => row.NextNonZero(length) < 0);
        if (padding > 0 && leads == trails)
        {
            throw Error(_items[0],
                $"The numbers have {Text.Count(padding, "bit")} more than a row of {length}, and it is not plain which. Write each row as one number.");
        }

        return [.. rows.Select((row, i) => new TypedRow(
            Word.Of(row.Field, length, position => row[position + (leads ? padding : 0)]),
            _pasted.SiteAt(_items[i * count].Index, _items[i * count].Index) with { Stretch = null }))];
    }

    private ProblemException Error(Match item, Text message) => new(Rules.Unreadable, _pasted.SiteAt(item.Index, item.Index + item.Length), message);
}
