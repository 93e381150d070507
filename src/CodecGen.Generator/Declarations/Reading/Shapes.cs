using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Makes rows of what was not written row by row.</summary>
internal static class Shapes
{
    public static Word Join(IReadOnlyList<TypedRow> parts)
    {
        int[] symbols = [.. parts.SelectMany(part => part.Symbols.Symbols())];
        return Word.Of(parts[0].Symbols.Field, symbols.Length, i => symbols[i]);
    }

    /// <summary>Cuts a flat list into rows, by Length or by its declared size.</summary>
    public static List<TypedRow> Cut(List<TypedRow> rows, PastedText pasted, int? length, bool isFlatList)
    {
        if (rows.Count == 0 || (rows.Count > 1 && !isFlatList) || rows.Exists(row => row.IsInteger))
        {
            return rows;
        }

        // With as many lines as Length, the lines are the columns of a transposed matrix.
        int total = rows.Sum(row => row.Symbols.Length);
        (int? height, int? width) = pasted.Size;
        int? columns = width ?? (rows.Count == length ? null : length) ?? (total % height == 0 ? total / height : null);
        bool fits = total % columns == 0 && (height is null || height * columns == total);
        if (!fits && rows.Count == 1 && height > 1)
        {
            throw new ProblemException(
                Rules.Unreadable, rows[0].Site, $"The list has {total} symbols, which do not fill the {height} rows of the declared size.");
        }

        if (!fits || rows.TrueForAll(row => row.Symbols.Length == columns))
        {
            return rows;
        }

        (Word all, int n) = (Join(rows), columns!.Value);
        return [.. Enumerable.Range(0, total / n).Select(i => new TypedRow(Word.Of(all.Field, n, j => all[i * n + j]), Whole(rows[0])))];
    }

    /// <summary>Sets blocks of columns side by side.</summary>
    public static List<TypedRow> JoinBlocks(List<TypedRow> rows, PastedText pasted)
    {
        AttributeSite[] starts = [.. pasted.Blocks.Select(start => pasted.SiteAt(start, start))];
        List<TypedRow>[] blocks =
            [.. rows.GroupBy(row => starts.Count(start => PlaceOf(start).CompareTo(PlaceOf(row.Site)) < 0)).Select(block => block.ToList())];
        if (Array.Find(blocks, block => block.Count != blocks[0].Count) is { } odd)
        {
            throw new ProblemException(
                Rules.Unreadable, odd[0].Site,
                $"This block of columns has {Text.Count(odd.Count, "row")}, expected {blocks[0].Count} as in the first.");
        }

        return [.. blocks.Take(1).SelectMany(first => first).Select(
            (row, i) => new TypedRow(Join([.. blocks.Select(block => block[i])]), Whole(row)))];

        static (int?, int?) PlaceOf(AttributeSite site) => (site.Argument, site.Stretch?.Start);
    }

    /// <summary>Such a row is no one stretch of the text.</summary>
    public static AttributeSite Whole(TypedRow row) => row.Site with { Stretch = null };
}
