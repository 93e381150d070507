namespace CodecGen.Generator.Declarations.Reading;

/// <summary>In a table with tabs, commas, '&amp;' or '|' between its cells, a blank cell is a zero.</summary>
internal static class BlankCells
{
    /// <summary>Null if the rows are no such table.</summary>
    public static List<TypedRow>? Fill(List<TypedRow> rows)
    {
        if (rows.Count < 2 || rows.Exists(row => row.Cells is null))
        {
            return null;
        }

        // A column that is blank from top to bottom is a border or an indent.
        int[] used = [.. rows.SelectMany(row => row.Cells!).Distinct().OrderBy(cell => cell)];
        bool isRectangular = rows.TrueForAll(row => row.Separators == rows[0].Separators);
        if (rows.TrueForAll(row => row.Cells!.Count == used.Length) || (!isRectangular && !AreBlanksMeant(rows, used)))
        {
            return null;
        }

        return rows.ConvertAll(row =>
        {
            var filled = new Word(row.Symbols.Field, used.Length);
            for (int i = 0; i < row.Symbols.Length; i++)
            {
                filled[Array.BinarySearch(used, row.Cells![i])] = row.Symbols[i];
            }

            return row with { Symbols = filled };
        });
    }

    /// <summary>Rows with unequal numbers of separators may be a table whose last blanks an editor trimmed, or may be untidy.</summary>
    private static bool AreBlanksMeant(List<TypedRow> rows, int[] used)
    {
        IReadOnlyList<int>[] cells = [.. rows.Select(row => row.Cells!)];
        bool hasZeros = rows.Exists(row => row.Symbols.Weight < row.Symbols.Length);
        bool isIndented = cells.All(row => row.Count == cells[0].Count && row[^1] - row[0] < row.Count)
            && cells.Skip(1).All(row => row[0] == cells[1][0]);
        if (isIndented && (rows.Count > 2 || hasZeros))
        {
            return false;
        }

        // Among rows that spell out their zeros, a lone blank is a stray separator, unless it is that of an identity of two rows.
        IReadOnlyList<int>[] gapped = [.. cells.Where(row => Array.BinarySearch(used, row[^1]) >= row.Count)];
        bool isRagged = cells.Any(row => row[^1] != used[^1]);
        return gapped.Length > 0 && (!isRagged || !hasZeros
            || (2 * gapped.Length >= rows.Count && (gapped.Length > 1 || !gapped[0].Contains(used[^2]))));
    }
}
