using System.Globalization;
using CodecGen.Algebra.Sparse;
using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Declarations.Tables;

/// <summary>Reads MacKay's alist format: the size, the largest weights, all weights, then the ones of each column and of each row.</summary>
internal static class Alist
{
    private const int HeaderLines = 4;

    /// <summary>Null unless the first lines are those of an alist.</summary>
    /// <param name="pasted">The text, without its comments.</param>
    /// <param name="limit">The most columns, and the most rows.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static SparseTable? TryRead(PastedText pasted, int limit, CancellationToken cancellation)
    {
        var heading = new TableHeading(pasted);
        if (!StartsLikeOne(pasted.Text, heading.End))
        {
            return null;
        }

        NumberTable table = TryReadDecimals(pasted, heading, cancellation) ?? TableParser.Read(pasted, pasted.SiteOf(0), cancellation);
        (Cell columnCount, Cell rowCount) = (table.Rows[0].Cells[0], table.Rows[0].Cells[1]);
        (int n, int m) = (columnCount.Value, rowCount.Value);
        NumberTable.CheckSize(n, "columns", table.SiteOf(columnCount), limit);
        NumberTable.CheckSize(m, "rows", table.SiteOf(rowCount), limit);
        int[] columnWeights = WeightsAt(table, 2, n, "column"), rowWeights = WeightsAt(table, 3, m, "row");
        if (table.Rows.Count != HeaderLines + n + m)
        {
            throw Error(
                table,
                table.Rows.Count - 1,
                $"An alist of {n} columns and {m} rows has {HeaderLines + n + m} lines, but this has {table.Rows.Count}.");
        }

        int[][] columns = ReadLists(table, HeaderLines, columnWeights, m, "row");
        var matrix = new SparseMatrix(n, ReadLists(table, HeaderLines + n, rowWeights, n, "column"));
        for (int column = 0; column < n; column++)
        {
            if (!columns[column].AsSpan().SequenceEqual(matrix.Columns[column]))
            {
                int row = columns[column].Except(matrix.Columns[column]).Concat(matrix.Columns[column].Except(columns[column])).First();
                throw Error(table, HeaderLines + n + row, $"In this alist, row {row + 1} disagrees with the list of column {column + 1}.");
            }
        }

        table.Heading.Check(table.Rows, m, n, blockSize: null);
        return new SparseTable(matrix, check => [table.SiteOf(table.Rows[HeaderLines + n + check])]);
    }

    /// <summary>The format's own spelling, in which leading zeros and any spaces mean nothing. Null for a text that holds more.</summary>
    private static NumberTable? TryReadDecimals(PastedText pasted, TableHeading heading, CancellationToken cancellation)
    {
        string text = pasted.Text;
        List<TableRow> rows = [];
        for (int at = heading.End; at < text.Length; at++)
        {
            cancellation.ThrowIfCancellationRequested();
            List<Cell> cells = [];
            for (int end; (at = TableScanner.SkipSpaces(text, at)) < text.Length && !Characters.IsLineBreak(text[at]); at = end)
            {
                long value = 0;
                for (end = at; end < text.Length && Characters.IsDigit(text[end]) && value <= int.MaxValue; end++)
                {
                    value = 10 * value + text[end] - '0';
                }

                if (end == at || value > int.MaxValue)
                {
                    return null;
                }

                cells.Add(new Cell(at, end, (int)value));
            }

            rows.AddRange(cells.Count > 0 ? [new TableRow(cells[0].Start, cells[^1].End, [.. cells])] : []);
        }

        return new NumberTable(pasted, rows, heading);
    }

    /// <summary>Two lines of two numbers, then longer ones: as long as the first says, or else under numbers that are no bits.</summary>
    private static bool StartsLikeOne(string text, int start)
    {
        List<int[]> lines = [];
        for (int at = start; lines.Count < HeaderLines && at < text.Length; at++)
        {
            List<int> numbers = [];
            for (int end; (at = TableScanner.SkipSpaces(text, at)) < text.Length && !Characters.IsLineBreak(text[at]); at = end)
            {
                end = TableScanner.EndOfWord(text, at);
                if (!int.TryParse(text.Substring(at, end - at), NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                    || (lines.Count < 2 && numbers.Count == 2))
                {
                    return lines.Count > 1 && AreNoBits(lines[0]) && AreNoBits(lines[1]);
                }

                numbers.Add(number);
            }

            lines.AddRange(numbers.Count > 0 ? [[.. numbers]] : []);
        }

        return lines is [[> 2 and var n, > 0 and var m], [_, _], var columns, var rows]
            && ((columns.Length == n && rows.Length == m) || (AreNoBits(lines[0]) && AreNoBits(lines[1])));

        static bool AreNoBits(int[] pair) => pair is [> 0, > 0] && Text.Of($"{pair[0]}{pair[1]}").Any(digit => digit > '1');
    }

    private static int[] WeightsAt(NumberTable table, int line, int count, string noun) =>
        line < table.Rows.Count && table.Rows[line].Cells.Length == count ? table.ListAt(line) : throw Error(
            table,
            Math.Min(line, table.Rows.Count - 1),
            $"In an alist of {Text.Count(count, noun)}, line {line + 1} holds the weight of each, "
                + $"but this has {Text.Count(line < table.Rows.Count ? table.Rows[line].Cells.Length : 0, "number")} there.");

    /// <summary>A short list may be padded with zeros, or with what it already holds.</summary>
    private static int[][] ReadLists(NumberTable table, int first, int[] weights, int count, string noun) => [.. weights.Select((weight, i) =>
        Array.FindAll(table.ListAt(first + i), index => index != 0) is var named
            && (named.Length > weight ? [.. named.Distinct()] : named) is var list && list.Length == weight
            ? table.Indices(first + i, list, 1, count, noun)
            : throw Error(table, first + i, $"In this alist, expected {Text.Count(weight, "number")} from 1 to {count}."))];

    private static ProblemException Error(NumberTable table, int line, Text message) =>
        new(Rules.Unreadable, table.SiteOf(table.Rows[line]), message);
}
