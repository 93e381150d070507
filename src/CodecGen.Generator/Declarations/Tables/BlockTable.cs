using CodecGen.Algebra.Sparse;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Declarations.Tables;

/// <summary>Reads the tables in which each number stands for Z ones: a base matrix of shifts, and DVB's addresses.</summary>
internal static class BlockTable
{
    // Fewer shifts than this may count up by chance.
    private const int LeastTellingCount = 6;

    public static SparseTable ReadCirculants(NumberTable table, int size, Site sizeSite)
    {
        int width = WidthOf(table);
        RefuseHiddenCells(table);
        NumberTable.CheckSize((long)width * size, "positions", sizeSite);
        NumberTable.CheckSize((long)table.Rows.Count * size, "checks", sizeSite);
        (int Column, int Shift)[][] blocks = [.. Enumerable.Range(0, table.Rows.Count).Select(row => BlocksOf(table, row, size))];
        NumberTable.CheckSize(blocks.Sum(row => (long)row.Length) * size, "ones", sizeSite, SparseTable.MaxOnes);

        int[][] rows = new int[blocks.Length * size][];
        for (int check = 0; check < rows.Length; check++)
        {
            int i = check % size;
            rows[check] = Array.ConvertAll(blocks[check / size], block => block.Column * size + (i + block.Shift) % size);
            Array.Sort(rows[check]);
        }

        return new SparseTable(new SparseMatrix(width * size, rows), check => [table.SiteOf(table.Rows[check / size])]);
    }

    public static SparseTable ReadAccumulator(NumberTable table, int size, int length, Site lengthSite)
    {
        long messageBits = (long)size * table.Rows.Count;
        if (messageBits >= length || length % size != 0)
        {
            throw new ProblemException(
                Rules.Impossible,
                lengthSite,
                $"The table's {Text.Count(table.Rows.Count, "row")} of BlockSize = {size} make {messageBits} message bits. Length counts those and "
                    + $"the check bits, so it must be a larger multiple of {size}, and is {length}.");
        }

        int k = (int)messageBits, r = length - k, step = r / size;
        int[][] addresses = [.. Enumerable.Range(0, table.Rows.Count).Select(row => table.Indices(row, table.ListAt(row), 0, r, "check"))];
        NumberTable.CheckSize(addresses.Sum(row => (long)row.Length) * size + 2 * r - 1, "ones", lengthSite, SparseTable.MaxOnes);

        int[][] columns = new int[length][];
        for (int bit = 0; bit < k; bit++)
        {
            int advance = bit % size * step;
            columns[bit] = Array.ConvertAll(addresses[bit / size], address => (address + advance) % r);
            Array.Sort(columns[bit]);
        }

        for (int check = 0; check < r; check++)
        {
            columns[k + check] = check + 1 < r ? [check, check + 1] : [check];
        }

        SparseMatrix matrix = ListTable.FromColumns(r, columns);
        return new SparseTable(
            matrix, check => matrix.Rows[check].Where(bit => bit < k).Select(bit => table.SiteOf(table.Rows[bit / size])).Distinct());
    }

    /// <summary>The odd row out is more likely to be the slip than the one that happens to come first.</summary>
    private static int WidthOf(NumberTable table)
    {
        int[] widths = [.. table.Rows.Select(row => row.Cells.Length)];
        int usual = widths.GroupBy(width => width).OrderByDescending(group => group.Count()).First().Key;
        int odd = Array.FindIndex(widths, width => width != usual);
        if (odd < 0)
        {
            return usual;
        }

        string expected = Text.Of($"expected {usual} as in row {Array.IndexOf(widths, usual) + 1}");
        throw widths[odd] > usual
            ? table.Error(odd, usual, $"the row has {widths[odd]} cells, {expected}.")
            : table.Error(odd, $"has {Text.Count(widths[odd], "cell")}, {expected}. A zero block is written -1 or -.");
    }

    /// <summary>Outside brackets a base matrix may have blank cells, or numbers along its edges, and still have rows of one length.</summary>
    private static void RefuseHiddenCells(NumberTable table)
    {
        IReadOnlyList<TableRow> rows = table.Rows;
        if (rows[0].IsBracketed)
        {
            return;
        }

        if (!rows.Any(row => Array.Exists(row.Cells, cell => cell.Value == Cell.None)))
        {
            for (int row = 0; row < rows.Count; row++)
            {
                Cell[] cells = rows[row].Cells;
                int cell = Enumerable.Range(1, cells.Length - 1).FirstOrDefault(i => table.Between(cells[i - 1], cells[i]).Contains("\t\t"));
                if (cell > 0)
                {
                    throw table.Error(row, cell, "the two tabs before it could hold a blank cell. Write -1 for a zero block, or use one tab.");
                }
            }
        }
        else if (Counts(rows[0].Cells) || Counts([.. rows.Select(row => row.Cells[0])]))
        {
            string edge = Counts(rows[0].Cells) ? "row" : "column";
            throw table.Error(
                0, 0, $"the first {edge} counts up, so it could be shifts or only an index. Remove it, or put each row of shifts in brackets.");
        }

        static bool Counts(Cell[] cells) => cells.Length >= LeastTellingCount && ListTable.Counts(Array.ConvertAll(cells, cell => cell.Value));
    }

    private static (int Column, int Shift)[] BlocksOf(NumberTable table, int row, int size)
    {
        List<(int, int)> blocks = [];
        Cell[] cells = table.Rows[row].Cells;
        for (int column = 0; column < cells.Length; column++)
        {
            HashSet<int> shifts = [];
            foreach (int term in table.TermsOf(cells[column]))
            {
                blocks.Add(shifts.Add(term % size) ? (column, term % size) : throw table.Error(
                    row,
                    column,
                    $"{table.TextOf(cells[column])} has the shift {term % size} twice, modulo {size}. They would cancel, so look for a slip."));
            }
        }

        return [.. blocks];
    }
}
