using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Declarations.Tables;

/// <summary>The line right above a table's rows, which may name its columns, and so say how many there are and what the first is.</summary>
internal static class ColumnHeader
{
    private static readonly char[] Delimiters = ['|', '\t', ';', ','];

    /// <summary>Whether the first column only numbers the rows.</summary>
    /// <exception cref="ProblemException">The header does not fit the rows, or leaves that in doubt.</exception>
    public static bool HeadsRowNumbers(string line, Site site, IReadOnlyList<TableRow> rows)
    {
        bool isDelimited = line.IndexOfAny(Delimiters) >= 0;
        string[] names = isDelimited
            ? [.. line.Trim('|', ' ').TrimEnd(Delimiters).Split(Array.Find(Delimiters, line.Contains)).Select(name => name.Trim(' ', '"', '*'))]
            : line.Split([' '], StringSplitOptions.RemoveEmptyEntries);
        int width = rows.Max(row => row.Cells.Length);
        bool areAlike = names.Length > 2 && names.Skip(1).All(name => StemOf(name) == StemOf(names[^1]));
        if (names.Length < 2 || (names.Length != width && !areAlike))
        {
            return false;
        }

        if (areAlike && !AreInOrder(names))
        {
            throw new ProblemException(
                Rules.Unreadable, site, "The numbers in this header do not count up, so columns may be out of order. Sort them, or remove it.");
        }

        bool counts = ListTable.Counts([.. rows.Select(row => row.Cells is [var first, ..] ? first.Value : Cell.None)]);
        bool namesIndex = names[0].ToUpperInvariant() is "" or "ROW" or "INDEX" or "I" or "NO" or "LINE" or "CHECK";
        if (counts && (isDelimited || areAlike) && names.Length == (namesIndex ? width : width - 1))
        {
            return true;
        }

        if (names.Length != width)
        {
            throw new ProblemException(
                Rules.Unreadable, site, $"This header names {names.Length} columns, but the rows have {width}. Correct it, or remove it.");
        }

        // Words that are only spaced may be a title.
        bool isInDoubt = isDelimited || areAlike ? namesIndex || (counts && StemOf(names[0]) != StemOf(names[1])) : namesIndex && counts;
        if (isInDoubt)
        {
            throw new ProblemException(
                Rules.Unreadable, site, "Under this header the first column could be data, or could label the rows. Remove it, and any labels.");
        }

        return false;
    }

    private static bool AreInOrder(string[] names)
    {
        int[] numbers = [.. names.Where(name => StemOf(name) == StemOf(names[^1]) && name.Any(Characters.IsDigit))
            .Select(name => name.Where(Characters.IsDigit).Aggregate(0, (number, digit) => unchecked(10 * number + digit - '0')))];
        return numbers.Select((number, i) => number - i).Distinct().Count() <= 1;
    }

    private static string StemOf(string name) => string.Concat(name.TakeWhile(c => !char.IsDigit(c)));
}
