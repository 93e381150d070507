using System.Text.RegularExpressions;
using static CodecGen.Generator.Declarations.Reading.PastedText;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Reads the cells of a table that hold no digit: dots, crosses, and blanks between separators, which are zeros.</summary>
internal static class BlankCells
{
    // The line that books draw between I and P.
    private static readonly Regex Partition = Pattern(@"(?<=\b[0-9] {1,9}[0-9] {1,9})[:⋮¦](?= {1,9}[0-9] {1,9}[0-9]\b)");

    private static readonly Regex Dot = Pattern("[.·⋅]");
    private static readonly Regex DotsAsZeros = Pattern(@"\A(?!(?s:.*)(?<![^ ,\r\n\[\]])\.{3}(?![^ ,\r\n\[\]]))(?s:.*)(?<![0-9])[.·⋅]");
    private static readonly Regex Dash = Pattern(@"(?<![^\s,|&])[-–](?![^\s,|&])");
    private static readonly Regex Cross = Pattern(@"(?<![^\s,|&0])[xX×✓●•](?![^\s,|&0])");

    /// <summary>Marks stand for zeros only in a table that has no other zero, and for ones only in one that has no digit.</summary>
    public static void ReadMarks(PastedText pasted, FiniteField field)
    {
        List<Line> rows = pasted.Lines();
        if (rows.Count > 1 && rows.TrueForAll(row => Partition.IsMatch(row.Text)))
        {
            pasted.Take(Partition);
        }

        if (rows.Count > 1 && pasted.Text is var text && !text.Contains('0'))
        {
            // Dots may also be decimal points, or an ellipsis.
            bool areZeros = DotsAsZeros.IsMatch(text), hasDigits = text.Any(Characters.IsDigit);
            pasted.Rewrite(Dot, dot => areZeros ? "0" : dot.Value);
            pasted.Rewrite(Dash, dash => field.IsBinary ? "0" : dash.Value);
            pasted.Rewrite(Cross, cross => field.IsBinary && !hasDigits ? "1" : cross.Value);
        }
    }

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

        return rows.ConvertAll(row => row with
        {
            Symbols = Word.Of(row.Symbols.Field, used.Length, i => row.Cells!.BinarySearch(used[i]) is >= 0 and var at ? row.Symbols[at] : 0),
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
