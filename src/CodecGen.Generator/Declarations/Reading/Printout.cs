using System.Text.RegularExpressions;
using static CodecGen.Generator.Declarations.Reading.PastedText;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>
/// Finds a matrix inside a printed page: prompts, captions, headers, rule lines and row labels. A line that could be a row with a
/// slip in it is never dropped.
/// </summary>
internal static class Printout
{
    private const string Name = @"(?<name>[A-Za-z]{1,12}[ _]?[\[(]?[0-9]{0,3}[\])]?)";

    private static readonly Regex Prompt = Pattern(@"\A *(>>>?|>|sage:|(gap|julia|octave:[0-9]{1,5})>|In ?\[[0-9]{1,5}\]:=?)(?= |\z)");
    private static readonly Regex OutputMark = Pattern(@"^ {0,40}Out\[[0-9]{1,5}\][:=]");
    private static readonly Regex Rule = Pattern(@"\A(?=.*?([-=─━═]{3}|-:?\|:?-))(?>\s*\[[-+| ]*\]\s*|[-=+|: \t\u2500-\u257F]*)\z");
    private static readonly Regex Frame = Pattern(@"[\u239B-\u23AD\u250C-\u257F]");

    // Words with no row among them. A code's parameters may lead.
    private static readonly Regex Parameters =
        Pattern(@"\A\s*([Aa]n? )?(linear )?[\[(][0-9]{1,5}, *[0-9]{1,5}(, *[0-9.]{1,11})?[\])](?=[0-9. ]{0,12}[A-Za-z])");
    private static readonly Regex Word =
        Pattern(@"(?<![\\A-Za-z])(?!alpha|omega)(?=[A-Za-z]{0,40}[g-kmnp-zG-HJ-NP-Z])[A-Za-z]{3}|\A\s*[GH]\s*:?\s*\z");
    private static readonly Regex Symbols = Pattern(
        @"[0-9]{4}|\b0[xb]|(\b[0-9]{1,3}\b[ \t,|&]{1,40}){2}[0-9]|\\|[\[({=,+*^]\s*\z|\[\s*[\[0-9]|\b[01]{3}\b|\b[01]\b[ \t,|&]{1,40}[01]\b");
    private static readonly Regex Legend = Pattern(@"\A\s*(Fig(ure|\.)|Table) ");
    private static readonly Regex StatedSize = Pattern(@"\b(?<rows>[0-9]{1,5}) ?[x×] ?(?<columns>[0-9]{1,5})\b");
    private static readonly Regex StatedField = Pattern(@"\bGF\((?<order>[0-9]{1,5})(\^(?<power>[0-9]{1,2}))?\)");

    private static readonly Regex Columns = Pattern(@"\A\s*(Columns? [0-9]{1,5}( (through|to|and) [0-9]{1,5})?:?|(\[,[0-9]{1,5}\]\s*)+)\s*\z");
    private static readonly Regex ColumnName = Pattern(@"\A""?[A-Za-z]{1,12}[_\[]?[0-9]{0,3}\]?""?\z");
    private static readonly Regex MarkedLabel = Pattern(@"\A\s*(" + Name + @" *:(?!=)|\[[0-9]{1,5},\])");
    private static readonly Regex Label =
        Pattern(@"\A[\s|]*""?((?<name>[A-Za-z]{1,12}[ _]?[0-9]{1,2})|(?<number>[0-9]{1,4}))""?(?<colon>[:)]|\.(?![^.]*\.)(?= ))?((?<=[:)])|[ ]*[,\t|&]| )");
    private static readonly char[] Separators = [' ', '\t', ',', '|', '&'];

    /// <summary>What must go before the syntax of a language can be read.</summary>
    public static void BlankPrompts(PastedText pasted)
    {
        pasted.Blank(OutputMark);
        List<(int Start, string Text)> lines = pasted.Lines();
        int lastOutput = lines.FindLastIndex(line => !Prompt.IsMatch(line.Text));
        for (int i = 0; i < lines.Count; i++)
        {
            // A whole command stands for its output. One that is all there is, or that goes on, holds the matrix itself.
            (int start, string line) = lines[i];
            if (Prompt.Match(line) is { Success: true } prompt)
            {
                bool isWhole = line.Count(c => c is '[' or '(' or '{') == line.Count(c => c is ']' or ')' or '}');
                pasted.Blank(start, i < lastOutput && isWhole && line.Skip(prompt.Length).Any(Characters.IsLetter) ? line.Length : prompt.Length);
            }
        }
    }

    public static void BlankHeadings(PastedText pasted, FiniteField field)
    {
        pasted.Blank(Frame);
        string text = pasted.Text;
        bool hasRows = false, hasIndex = false;
        int headerCells = 0;
        List<(int Start, string Text)> lines = pasted.Lines(), rows = [];
        foreach ((int start, string line) in lines)
        {
            string[] cells = hasRows ? [] : line.Replace('│', '|').Split(Separators, StringSplitOptions.RemoveEmptyEntries);
            if (Columns.IsMatch(line))
            {
                pasted.Blocks.AddRange(hasRows ? [start] : []);
            }
            else if (lines.Count > 1 && IsHeader(cells, field))
            {
                (headerCells, hasIndex) = (cells.Length, cells[0].ToUpperInvariant() is "ROW" or "INDEX" or "I" or "NO" or "BIT" or "CHECK");
            }
            else if ((!hasRows || Legend.IsMatch(line)) && lines.Count > 1
                && Word.IsMatch(line) && !Symbols.IsMatch(Parameters.Replace(line, "")) && !line.Contains('='))
            {
                Notation.CheckField(StatedField.Match(text, start, line.Length), field, pasted);
                Match size = StatedSize.Match(line);
                pasted.Size = size.Success ? (Number(size.Groups["rows"]), Number(size.Groups["columns"])) : pasted.Size;
            }
            else if (!Rule.IsMatch(line))
            {
                hasRows = true;
                rows.Add((start, line));
                continue;
            }

            pasted.Blank(start, line.Length);
        }

        BlankLabels(pasted, rows, hasIndex ? headerCells - 1 : headerCells, field);
        ReadDots(pasted);
    }

    /// <summary>Names that all differ, or numbers that count past the field's symbols.</summary>
    private static bool IsHeader(string[] cells, FiniteField field)
    {
        if (cells.Length < 2 || cells.Distinct().Count() < cells.Length)
        {
            return false;
        }

        string[] numbers = ColumnName.IsMatch(cells[0]) ? [.. cells.Skip(1)] : cells;
        return cells.All(cell => ColumnName.IsMatch(cell))
            ? (cells.Any(cell => cell.Any(Characters.IsDigit)) || cells.Count(cell => cell.Length == 1) > 3)
                && (field.Order <= 10 || !cells.All(cell => cell.All(Uri.IsHexDigit)))
            : numbers.Length > Math.Max(field.Order, 2) && (Counts(numbers) || Counts([.. Enumerable.Reverse(numbers)]));
    }

    private static bool Counts(string[] numbers) =>
        numbers[0] is "0" or "1" && numbers.Select((number, i) => number == Text.Of($"{i + numbers[0][0] - '0'}")).All(isNext => isNext);

    /// <summary>Without a colon, a first cell is a label only if every row has one. A number must also count, beside a header.</summary>
    private static void BlankLabels(PastedText pasted, List<(int Start, string Text)> rows, int headerCells, FiniteField field)
    {
        Match[] labels = [.. rows.Select(row => Label.Match(row.Text))];
        bool areNames =
            labels.All(label => label.Groups["name"] is { Success: true, Value: var name } && (field.Order <= 10 || !name.All(Uri.IsHexDigit)));
        bool areLabels = rows.Count > 1 && (areNames || (Counts([.. labels.Select(label => label.Groups["number"].Value)])
            && (labels.All(label => label.Groups["colon"].Success) || (headerCells > 0 && rows.Max(row => CountCells(row.Text)) > headerCells))));
        for (int i = 0; i < rows.Count; i++)
        {
            pasted.Blank(rows[i].Start, (areLabels ? labels[i] : MarkedLabel.Match(rows[i].Text)).Length);
        }

        static int CountCells(string line) => line.Split(Separators, StringSplitOptions.RemoveEmptyEntries).Length;
    }

    /// <summary>Dots are zeros in a table that has no other zero, and where they are neither points nor an ellipsis.</summary>
    private static void ReadDots(PastedText pasted)
    {
        string text = pasted.Text;
        int[] dots = [.. Enumerable.Range(0, text.Contains('0') ? 0 : text.Length).Where(i => text[i] is '.' or '·' or '⋅')];
        if (dots.Any(i => i == 0 || !Characters.IsDigit(text[i - 1])) && pasted.Lines().Count > 1
            && !text.Split([' ', ',', '\n', '\r', '[', ']'], StringSplitOptions.None).Contains("..."))
        {
            Array.ForEach(dots, i => pasted.Set(i, '0'));
        }
    }
}
