using System.Text.RegularExpressions;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Reads binary rows that each take several bytes or words of a list. They join as packed bytes do.</summary>
internal sealed class ByteList(PastedText pasted, RowFormat format, Match[] items, int itemWidth)
{
    private static readonly Regex Item = PastedText.Pattern(@"\G0([xX](?<hex>[0-9A-Fa-f]{1,16})|[bB](?<bits>[01]{8}))[uUlL]{0,3}\z");

    /// <summary>Null unless the text is such a list.</summary>
    public static ByteList? Of(PastedText pasted, List<Token> tokens, RowFormat format)
    {
        Token[] cells = format.Field.IsBinary ? [.. tokens.Where(token => token.IsCell || token.Mark is '&' or '|' or '│' or '\\')] : [];
        Match[] items = [.. cells.Select(cell => Item.Match(pasted.Text, cell.Start, cell.End - cell.Start)).TakeWhile(item => item.Success)];
        return items.Length > 1 && items.Length == cells.Length
            && items.Max(item => 4 * item.Groups["hex"].Length + item.Groups["bits"].Length) is (8 or 16 or 32 or 64) and var width
            ? new ByteList(pasted, format, items, width) : null;
    }

    /// <summary>Null unless Length or the declared size asks for more than one item to a row.</summary>
    public List<TypedRow>? ToRows(int? columns)
    {
        int width = columns > 1 && Array.TrueForAll(items, item => ValueOf(item) <= 1) ? 1 : itemWidth;
        int length = format.Length ?? columns * width ?? 0, count = BitMath.DivideRoundingUp(length, width);
        return count < 2 || (pasted.Count == items.Length && columns is null) ? null : Join(count, width, length);
    }

    /// <summary>Fewer bits than Length are a shortened word.</summary>
    public Word ToWord()
    {
        int bits = items.Length * itemWidth, length = format.Length!.Value;
        return Join(items.Length, itemWidth, bits > length && bits - length < itemWidth ? length : bits)[0].Symbols;
    }

    private static ulong ValueOf(Match item) =>
        item.Groups["hex"] is { Success: true } hex ? Convert.ToUInt64(hex.Value, 16) : Convert.ToUInt64(item.Groups["bits"].Value, 2);

    private List<TypedRow> Join(int count, int width, int length)
    {
        for (int i = 1; i <= items.Length; i++)
        {
            Match last = items[i - 1];
            bool endsRow = i == items.Length || pasted.Text.IndexOfAny([';', ']', '}', ')'], last.Index, items[i].Index - last.Index) >= 0;
            if (endsRow && i % count != 0)
            {
                throw pasted.Error(last, $"A row of {length} columns takes {count} numbers of {width} bits, but this one ends after {i % count}.");
            }
        }

        ulong[] values = [.. items.Select(ValueOf)];
        Word[] rows = [.. Enumerable.Range(0, values.Length / count).Select(row => Word.Of(format.Field, count * width, position =>
            (int)(values[row * count + position / width] >> (format.LsbFirst ? position % width : width - 1 - position % width)) & 1))];

        // The padding is at whichever end is zero in every row.
        int padding = count * width - length;
        bool leads = !format.LsbFirst && Array.TrueForAll(rows, row => !row.Support().Any(position => position < padding));
        bool trails = Array.TrueForAll(rows, row => row.NextNonZero(length) < 0);
        if (padding > 0 && leads == trails)
        {
            throw pasted.Error(items[0],
                $"The numbers have {Text.Count(padding, "bit")} more than a row of {length}, and it is not plain which. Write a row as one number.");
        }

        return [.. rows.Select((row, i) => new TypedRow(
            Word.Of(row.Field, length, position => row[position + (leads ? padding : 0)]),
            pasted.SiteAt(items[i * count].Index, items[i * count].Index) with { Stretch = null },
            items[i * count].Index))];
    }
}
