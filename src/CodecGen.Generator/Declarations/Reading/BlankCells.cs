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

        // A column that is blank from top to bottom is a border or an indent. So is what all rows but the first begin with.
        IReadOnlyList<int>[] cells = [.. rows.Select(row => row.Cells!)];
        int gapped = cells.Count(row => row[^1] - row[0] >= row.Count);
        bool isIndented = gapped == 0 && cells.All(row => row.Count == cells[0].Count) && cells.Skip(1).All(row => row[0] == cells[1][0]);
        int[] used = [.. cells.SelectMany(row => row).Distinct().OrderBy(cell => cell)];
        if ((isIndented && (rows.Count > 2 || HasZeros())) || cells.All(row => row.Count == used.Length))
        {
            return null;
        }

        // Among rows that spell out their zeros, one blank alone is a stray separator or a lost symbol.
        int withBlanks = cells.Count(row => Array.BinarySearch(used, row[^1]) >= row.Count);
        bool isRagged = cells.Any(row => row[^1] != used[^1]);
        if (withBlanks == 0 || (isRagged && HasZeros() && 2 * withBlanks < rows.Count))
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

        bool HasZeros() => rows.Exists(row => row.Symbols.Weight < row.Symbols.Length);
    }
}
