using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;
using static CodecGen.Generator.Declarations.Tables.TableScanner;

namespace CodecGen.Generator.Declarations.Tables;

/// <summary>Collects the cells of one row, and refuses separators that could hide a cell or split one.</summary>
internal sealed class LineBuilder(PastedText pasted)
{
    private readonly List<Cell> _cells = [];

    // What stands before each cell but the first: a separator, a tab, a line break or a space.
    private readonly List<char> _gaps = [];
    private int _separators;
    private int _lastSeparator;

    public bool IsEmpty => _cells.Count == 0;

    /// <summary>The row's number in the table, for messages.</summary>
    public int Number { get; private set; } = 1;

    public void Separate(int index)
    {
        // A bar may also open a line.
        _separators += IsEmpty && _separators == 0 && !IsBar(pasted.Text[index]) ? 2 : 1;
        _lastSeparator = index;
    }

    /// <summary>Forgets the separators since the last cell, which stood between rows.</summary>
    public void Restart() => _separators = 0;

    /// <summary>Reads the number or the sum that starts here, and returns its end.</summary>
    public int Add(int start)
    {
        string text = pasted.Text;
        if (_separators > 1)
        {
            throw Error(_lastSeparator, _lastSeparator + 1, "this cell is blank. Write its number, or -1 for a zero block.");
        }

        int end = EndOfWord(text, start), value = Read(start, end);
        while (SkipSpaces(text, end) is var plus && plus < text.Length && IsPlus(text[plus]))
        {
            int next = SkipSpaces(text, plus + 1);
            if (value == Cell.None || next == text.Length || !Characters.IsDigit(text[next]))
            {
                throw Error(start, plus + 1, "a sum needs a shift on each side of its '+'.");
            }

            Read(next, end = EndOfWord(text, next));
            value = Cell.Sum;
        }

        if (!IsEmpty)
        {
            _gaps.Add(_separators > 0 ? text[_lastSeparator] : WidestSpace(text, _cells[^1].End, start));
        }

        _cells.Add(new Cell(start, end, value));
        _separators = 0;
        return end;
    }

    /// <summary>Takes the line's one number so far for its label.</summary>
    public Cell? TakeLabel()
    {
        Cell? label = _cells is [{ Value: >= 0 } only] ? only : null;
        _cells.Clear();
        _gaps.Clear();
        return label;
    }

    /// <param name="brackets">Those around the row, if it has its own.</param>
    public TableRow Build((int Start, int End)? brackets = null)
    {
        if (HasMixedGaps())
        {
            RefuseSplitNumbers();
        }

        (int start, int end) = brackets ?? (_cells[0].Start, _cells[^1].End);
        var row = new TableRow(start, end, [.. _cells], brackets is not null);
        _cells.Clear();
        _gaps.Clear();
        _separators = 0;
        Number++;
        return row;
    }

    public ProblemException Error(int start, int end, Text cause) =>
        new(Rules.Unreadable, pasted.SiteAt(start, end), $"Row {Number}, cell {_cells.Count + 1}: {cause}");

    private static char WidestSpace(string text, int start, int end)
    {
        char widest = text[end - 1];
        for (int i = start; i < end && widest != '\n'; i++)
        {
            widest = Characters.IsLineBreak(text[i]) ? '\n' : text[i] == '\t' ? '\t' : widest;
        }

        return widest;
    }

    private bool HasMixedGaps()
    {
        int same = 1;
        while (same < _gaps.Count && _gaps[same] == _gaps[0])
        {
            same++;
        }

        return same < _gaps.Count;
    }

    private int Read(int start, int end)
    {
        if (ValueOf(pasted.Text, start, end) is { } value)
        {
            return value;
        }

        // An earlier number that was split is the likelier cause.
        RefuseSplitNumbers();
        string word = pasted.Excerpt(start, end);
        string hint = word.All(Characters.IsDigit) && word.All(c => c <= '1') ? " If these are the bits of H, use LdpcForm.Matrix."
            : word.All(Characters.IsDigit) && word[0] == '0' ? " A leading zero could mean octal, or the end of a longer number."
            : word.All(Characters.IsDigit) ? " It is too large."
            : word.Contains("...") || word.Contains('…') ? " If part of the table was left out when it was printed, print all of it."
            : word is [_, .., '.', _, _, _] ? " If the point groups thousands, remove it."
            : word.Contains('\uFFFD') ? " That stands for a byte which is not UTF-8, so save the file as UTF-8."
            : IsDash(word[0]) && word.Skip(1).All(Characters.IsDigit) ? " The only negative one is -1, which stands for nothing."
            : char.IsLetter(word[0]) && IsEmpty ? " If this line is no part of the table, put # before it."
            : "";
        string found = word.FirstOrDefault(c => c is < ' ' or > '~') is not '\0' and var odd ? Characters.Describe(odd) : $"'{word}'";
        throw Error(start, end, $"found {found}, expected a whole number.{hint}");
    }

    /// <summary>Where other cells are set apart in another way, "9,318", "9 318" and "1,0" could each be one number.</summary>
    private void RefuseSplitNumbers()
    {
        // A few bars are a matrix's partition, and a line break only wraps.
        bool isRuled = 2 * _gaps.Count(IsBar) >= _gaps.Count;
        char[] kinds = [.. _gaps.Distinct().Where(gap => gap != '\n' && (isRuled || !IsBar(gap)))];
        for (int i = 1; i < _cells.Count && kinds.Length > 1; i++)
        {
            (Cell left, Cell right, char gap) = (_cells[i - 1], _cells[i], _gaps[i - 1]);
            bool couldGroup = left.Value is > 0 and < 100 && right.Value is >= 100 and < 1000;
            if (right.Start == left.End + 1 && gap is not ('\t' or '\n' or ';') && !IsBar(gap) && (couldGroup || (gap == ',' && right.Value == 0)))
            {
                throw new ProblemException(
                    Rules.Unreadable,
                    pasted.SiteAt(left.Start, right.End),
                    $"Row {Number}, cell {i}: {pasted.Excerpt(left.Start, right.End)} could be one number or two. "
                        + $"Write numbers with digits alone, and set all cells apart in the same way.");
            }
        }
    }
}
