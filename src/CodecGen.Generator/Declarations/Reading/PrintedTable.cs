using System.Text.RegularExpressions;
using static CodecGen.Generator.Declarations.Reading.PastedText;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Reduces a printed table to its symbols: it drops the header and the row labels, and reads dots and crosses.</summary>
internal sealed class PrintedTable(PastedText pasted, FiniteField field)
{
    private static readonly Regex ColumnName = Pattern(@"\A[A-Za-z]{1,12}[_\[]?[0-9]{0,3}\]?\z");
    private static readonly Regex Emphasis = Pattern(@"[*""`{}]|\\\\");

    // A label that says what it is: "p1:", R's "[1,]", a bullet.
    private static readonly Regex MarkedLabel =
        Pattern(@"\A\s*([A-Za-z]{1,12}[ _]?[\[(]?[0-9]{0,3}[\])]? *:(?!=)|\[[0-9]{1,5},\]|[-•](?= +\[))");

    private static readonly Regex Label = Pattern(
        @"\A\s*[\[(](?<number>[0-9]{1,4})(?<mark>[\])])(?= +[0-9])"
        + @"|\A[\s|*""]*((?<name>[A-Za-z]{1,12}[ _]?[0-9]{1,2})|(?<number>[0-9]{1,4}))[*""]{0,2}"
        + @"(?<mark>[:)]|\.(?![^.]*\.)(?= ))?((?<=[:)])|[ ]*[,\t|&]| )");

    // The line that books draw between I and P.
    private static readonly Regex Partition = Pattern(@"(?<=\b[0-9] {1,9}[0-9] {1,9})[:⋮¦](?= {1,9}[0-9] {1,9}[0-9]\b)");

    private static readonly Regex Semicolon = Pattern(";");
    private static readonly Regex Dash = Pattern(@"(?<![^\s,|&])[-–](?![^\s,|&])");
    private static readonly Regex Cross = Pattern(@"(?<![^\s,|&.])[xX×✓●•](?![^\s,|&.])");

    private static readonly char[] Separators = [' ', '\t', ',', '|', '│', '&'];

    private readonly List<(int Start, string Text)> _rows = [];
    private int _headerCells;

    public bool HasRows => _rows.Count > 0;

    /// <summary>Where each stands between single symbols on several lines, they are a spreadsheet's, and end no row.</summary>
    public void ReadSemicolonsAsCommas()
    {
        List<(int Start, string Text)> lines = pasted.Text.Contains(';') ? pasted.Lines() : [];
        if (lines.Count > 1 && lines.TrueForAll(line => line.Text.Split(';') is { Length: > 2 } cells && cells.All(IsOneCell)))
        {
            pasted.Rewrite(Semicolon, _ => ",");
        }

        bool IsOneCell(string cell) => cell.Trim() is var trimmed
            && (ColumnName.IsMatch(trimmed) || (trimmed.All(Characters.IsDigit) && (trimmed.Length < 2 || field.Order > 10)));
    }

    /// <summary>Whether this line, which no row precedes, is a header or gives the size.</summary>
    public bool TakeHeader(List<(int Start, string Text)> lines, int index)
    {
        string[] cells = CellsOf(Emphasis.Replace(lines[index].Text, ""));
        int following = lines.Count - 1 - index;
        if (following == 0 || cells.Length < 2 || cells.Distinct().Count() < cells.Length)
        {
            return false;
        }

        if (AreNames(cells) || (following > 1 && AreColumnNumbers(cells)))
        {
            _headerCells = cells.Length - (cells[0].ToUpperInvariant() is "ROW" or "INDEX" or "I" or "NO" or "BIT" or "CHECK" ? 1 : 0);
            return true;
        }

        int columns = lines[index + 1].Text.Count(Characters.IsDigit);
        (string, string) size = (Text.Of($"{following}"), Text.Of($"{columns}"));
        return cells is [var first, var second] && field.Order <= Math.Min(columns, 10) && columns > 2
            && ((first, second) == size || (second, first) == size);
    }

    public void AddRow(int start, string line) => _rows.Add((start, line));

    public void KeepSymbols()
    {
        BlankLabels();
        if (_rows.Count > 1 && _rows.TrueForAll(row => Partition.IsMatch(row.Text)))
        {
            pasted.Blank(Partition);
        }

        // Marks stand for zeros only in a table that has no other zero, and for ones only in one that has no digit.
        string text = pasted.Text;
        if (_rows.Count > 1 && !text.Contains('0'))
        {
            ReadDots(text);
            if (field.IsBinary)
            {
                pasted.Rewrite(Dash, _ => "0");
                foreach (Match cross in Cross.Matches(text.Any(Characters.IsDigit) ? "" : text))
                {
                    pasted.Set(cross.Index, '1');
                }
            }
        }
    }

    private static string[] CellsOf(string line) => line.Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    private static bool Counts(string[] numbers) =>
        numbers[0] is "0" or "1" && numbers.Select((number, i) => number == Text.Of($"{i + numbers[0][0] - '0'}")).All(isNext => isNext);

    private bool AreNames(string[] cells) => cells.All(cell => ColumnName.IsMatch(cell))
        && (cells.Any(cell => cell.Any(Characters.IsDigit)) || cells.Count(cell => cell.Length == 1) > 3)
        && (field.Order <= 10 || !cells.All(cell => cell.All(Uri.IsHexDigit)));

    /// <summary>Numbers that count up or down past the field's symbols.</summary>
    private bool AreColumnNumbers(string[] cells) => (ColumnName.IsMatch(cells[0]) ? [.. cells.Skip(1)] : cells) is var numbers
        && numbers.Length > Math.Max(field.Order, 2) && (Counts(numbers) || Counts([.. Enumerable.Reverse(numbers)]));

    /// <summary>
    /// A first cell is a label only if every row has one. Numbers must also count, and be marked, or stand outside the header, or
    /// run past the field's symbols.
    /// </summary>
    private void BlankLabels()
    {
        Match[] labels = [.. _rows.Select(row => Label.Match(row.Text))];
        bool areLabels = _rows.Count > 1 && (labels.All(IsName) || (Counts([.. labels.Select(label => label.Groups["number"].Value)])
            && (labels.All(label => label.Groups["mark"].Success)
                || (_headerCells > 0
                    ? _rows.Max(row => CellsOf(row.Text).Length) > _headerCells
                    : Number(labels[^1].Groups["number"]) >= Math.Max(field.Order, 3)))));
        for (int i = 0; i < _rows.Count; i++)
        {
            pasted.Blank(_rows[i].Start, (areLabels ? labels[i] : MarkedLabel.Match(_rows[i].Text)).Length);
        }

        bool IsName(Match label) => label.Groups["name"] is { Success: true, Value: var name } && (field.Order <= 10 || !name.All(Uri.IsHexDigit));
    }

    /// <summary>Unless they are decimal points or an ellipsis.</summary>
    private void ReadDots(string text)
    {
        int[] dots = [.. Enumerable.Range(0, text.Length).Where(i => text[i] is '.' or '·' or '⋅')];
        if (dots.Any(i => i == 0 || !Characters.IsDigit(text[i - 1]))
            && !text.Split([' ', ',', '\n', '\r', '[', ']'], StringSplitOptions.None).Contains("..."))
        {
            Array.ForEach(dots, i => pasted.Set(i, '0'));
        }
    }
}
