using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Reads MacKay's alist format: the size, the largest weights, all weights, then the ones of each column and of each row.</summary>
internal static class Alist
{
    private const int HeaderLines = 4;

    /// <summary>Null unless the first lines are those of an alist.</summary>
    public static List<TypedRow>? TryRead(PastedText pasted, FiniteField field)
    {
        List<(int Start, string Text)> lines = field.IsBinary ? pasted.Lines() : [];
        if (lines.Count <= HeaderLines || NumbersOn(0) is not [> 2 and <= Limits.Length and var n, > 0 and <= Limits.Length and var m]
            || NumbersOn(1).Length != 2 || NumbersOn(2).Length != n || NumbersOn(3).Length != m)
        {
            return null;
        }

        if (lines.Count != HeaderLines + n + m)
        {
            throw Error(lines.Count - 1, $"An alist of {n} columns and {m} rows has {HeaderLines + n + m} lines, but this has {lines.Count}.");
        }

        Matrix columns = ReadLists(HeaderLines, NumbersOn(2), m).Transpose(), rows = ReadLists(HeaderLines + n, NumbersOn(3), n);
        return [.. rows.Rows.Select((row, i) => row.Support().SequenceEqual(columns[i].Support())
            ? new TypedRow(row, pasted.SiteOf(0))
            : throw Error(HeaderLines + n + i, $"In this alist, row {i + 1} disagrees with the lists of the columns."))];

        int[] NumbersOn(int line) => [.. lines[line].Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(cell => cell.All(Characters.IsDigit) && int.TryParse(cell, out int number) ? number : -1)];

        Matrix ReadLists(int first, int[] weights, int length) => new(field, length, weights.Select((weight, i) =>
        {
            HashSet<int> ones = [.. NumbersOn(first + i).Where(place => place != 0)];
            return ones.Count == weight && ones.All(place => place > 0 && place <= length)
                ? Word.Of(field, length, position => ones.Contains(position + 1) ? 1 : 0)
                : throw Error(first + i, $"In this alist, expected {Text.Count(weight, "number")} from 1 to {length}.");
        }));

        ProblemException Error(int line, Text message) =>
            new(Rules.Unreadable, pasted.SiteAt(lines[line].Start, lines[line].Start + lines[line].Text.Length), message);
    }
}
