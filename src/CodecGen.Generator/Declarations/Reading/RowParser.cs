using System.Text.RegularExpressions;
using CodecGen.Generator.Diagnostics;
using static CodecGen.Generator.Declarations.Reading.Characters;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Cuts the body of a matrix into rows, by its brackets, semicolons and lines.</summary>
internal sealed class RowParser
{
    private static readonly Regex TabAfterSymbol = PastedText.Pattern(@"[0-9] {0,8}\t");

    // A name, a call or a mark that stands for an operation.
    private static readonly Regex Operation = PastedText.Pattern(
        @"\G([.\\][A-Za-z]\w{0,30}|\^\{?\\?\w{1,12}\}?|\.?'|[A-Za-z]((?=\()|[A-Za-z_.][\w.]{0,40}|(?<=[IPAB])[0-9]?\b))");

    private readonly RowFormat _format;
    private readonly string? _rowName;
    private readonly List<TypedRow> _rows = [];
    private readonly Stack<(char Closer, AttributeSite Site, int RowsBefore)> _open = new();
    private readonly PastedText _pasted;
    private readonly string[] _strings;

    // What stands between the cells of a table.
    private readonly char _separator;

    // Rows lie this deep in brackets. If each has brackets of its own, or LaTeX ends it, a line break is only wrapping.
    private readonly int _rowDepth;
    private readonly bool _rowsAreBracketed;
    private readonly bool _hasLatexBreaks;

    private RowBuilder _row;
    private bool _afterComma;
    private int _cell;
    private bool _hasInnerBreaks;
    private int _integersInString;
    private int _rowsBeforeLine;
    private int _linesOfSeveralRows;

    public RowParser(PastedText pasted, RowFormat format, string? rowName)
    {
        (_pasted, _strings, _format, _rowName) = (pasted, pasted.Strings(), format, rowName);
        _separator = "&,\t|│".FirstOrDefault(c => c == '\t' ? TabAfterSymbol.IsMatch(pasted.Text) : pasted.Text.Contains(c));
        _row = NewRow();

        // Only square and curly brackets nest a row, unless parentheses are all there is: array([1 0; 0 1]) is still flat.
        int depth = 0, parentheses = 0, groups = 0;
        bool isFresh = false;
        foreach (string text in _strings)
        {
            foreach (Token token in MatrixScanner.Scan(text, _format.Field))
            {
                int step = token.Kind == TokenKind.Open ? 1 : token.Kind == TokenKind.Close ? -1 : 0;
                depth += step;
                parentheses += text[token.Start] is '(' or ')' ? step : 0;
                _hasLatexBreaks |= token.Kind == TokenKind.LatexBreak;
                isFresh |= step > 0;
                if (token.Kind is TokenKind.Symbols or TokenKind.Power && (isFresh || (groups == 0 && IsDigit(text[token.Start]))))
                {
                    _rowDepth = groups++ == 0 ? depth : _rowDepth;
                    _rowsAreBracketed = _rowDepth > 0 && (groups > 1 || depth - parentheses > 1);
                    isFresh = false;
                }
            }
        }
    }

    /// <summary>The rows so far.</summary>
    public IReadOnlyList<TypedRow> Rows => _rows;

    /// <summary>Whether this is one list in brackets, whose line breaks may be only wrapping.</summary>
    public bool IsFlatList => !_rowsAreBracketed && _rowDepth > 0 && _separator == ',' && !_hasInnerBreaks;

    /// <summary>Two commas with nothing between, which only a table with blank cells may have.</summary>
    public ProblemException? Gap { get; private set; }

    public List<TypedRow> Read(CancellationToken cancellation)
    {
        string[] strings = _strings;
        for (int i = 0; i < strings.Length; i++)
        {
            AttributeSite site = _pasted.SiteOf(i);
            (int rowsBefore, int depthBefore) = (_rows.Count, _row.IsEmpty ? _open.Count : -1);
            _integersInString = 0;
            foreach (Token token in MatrixScanner.Scan(strings[i], _format.Field))
            {
                cancellation.ThrowIfCancellationRequested();
                Accept(strings[i], token, site);
            }

            EndLine();
            if (_rows.Count == rowsBefore + 1 && _open.Count == depthBefore && _row.IsEmpty)
            {
                _rows[^1] = _rows[^1] with { IsWholeString = true };
            }
        }

        if (_open.Count > 0)
        {
            throw new ProblemException(
                Rules.Unreadable, _open.Peek().Site, $"This bracket is never closed; expected '{_open.Peek().Closer}'.");
        }

        EndRow();

        // A spreadsheet's "1;0;1" on each line would otherwise be one long column.
        if (_linesOfSeveralRows > 1 && _rows.TrueForAll(row => row.Symbols.Length == 1))
        {
            throw new ProblemException(
                Rules.Unreadable, _rows[0].Site, "';' ends a row, so every row here has one column. Put spaces or commas between symbols.");
        }

        if (strings.Length == 1 && _rows.Count == 1)
        {
            RefuseRowsSplitByCommas(strings[0]);
        }

        return _rows;
    }

    private void Accept(string text, Token token, AttributeSite site)
    {
        char c = text[token.Start];
        switch (token.Kind)
        {
            case TokenKind.Symbols or TokenKind.Stray when !_row.IsHex && Prefix.At(text, token.Start).Bits == 0
                && Operation.Match(text, token.Start) is { Success: true } operation:
                throw _row.Error(
                    site.AtText(token.Start, token.Start + operation.Length),
                    $"found {operation.Value}, which could change the matrix or stand for part of it. {HintFor(operation.Value, text)}");
            case TokenKind.Symbols or TokenKind.Power:
                AcceptSymbols(text, token, site);
                break;
            case TokenKind.Open:
                _open.Push((c == '[' ? ']' : c == '{' ? '}' : ')', Here(), _rows.Count));
                break;
            case TokenKind.Close:
                Close(c, Here());
                break;
            case TokenKind.LineBreak:
                EndLine();
                break;
            case TokenKind.Semicolon when _rowsAreBracketed && _open.Count >= _rowDepth:
                throw _row.Error(Here(), "found ';' inside a row's brackets. Blocks cannot be joined; write out each whole row.");
            case TokenKind.Semicolon or TokenKind.LatexBreak:
                _hasInnerBreaks |= _open.Count > 0;
                EndRow();
                break;
            case TokenKind.Comma when _afterComma && !_row.IsEmpty:
                Gap ??= _row.Error(Here(), $"found nothing between two commas, expected {_row.Expected}.");
                break;
            case TokenKind.Stray:
                throw _row.Error(Here(), $"found {Describe(c)}, expected {_row.Expected}.{HintFor(c)}");
        }

        _afterComma = token.Kind == TokenKind.Comma || (_afterComma && token.Kind == TokenKind.Separator);
        _cell = c == _separator ? _cell + 1 : _row.IsEmpty && token.Kind is not (TokenKind.Separator or TokenKind.Comma) ? 0 : _cell;

        AttributeSite Here() => site.AtText(token.Start, token.End);
    }

    private void AcceptSymbols(string text, Token token, AttributeSite site)
    {
        if (_open.Count != _rowDepth && IsDigit(text[token.Start]))
        {
            throw _row.Error(site.AtText(token.Start, token.End), "these symbols are not bracketed like the other rows.");
        }

        // Within a hex number, "0b" is two digits.
        Prefix prefix = _format.Field.IsBinary ? Prefix.At(text, token.Start) : default;
        bool startsInteger = prefix.Bits > 1 || prefix.Length > 2 || (prefix.Bits == 1 && (!_row.IsHex || _afterComma));
        if (_row.IsInteger && (startsInteger || _afterComma))
        {
            if (!startsInteger || _rowsAreBracketed || (_strings.Length > 1 && _integersInString > 0))
            {
                throw _row.Error(site.AtText(token.Start, token.End), "a row in hex or binary is one integer, and this starts another.");
            }

            EndRow();
        }

        _integersInString += startsInteger ? 1 : 0;
        _row.Add(text, token, site, _cell);
    }

    private void Close(char closer, AttributeSite site)
    {
        if (_open.Count == 0 || _open.Peek().Closer != closer)
        {
            throw new ProblemException(
                Rules.Unreadable,
                site,
                _open.Count == 0 ? $"'{closer}' closes no bracket." : $"Found '{closer}', expected '{_open.Peek().Closer}'.");
        }

        EndRow();
        if (_open.Pop().RowsBefore == _rows.Count)
        {
            throw _row.Error(site, $"the brackets are empty, expected {_row.Expected}.");
        }
    }

    private void EndLine()
    {
        if (!_rowsAreBracketed && !_hasLatexBreaks)
        {
            EndRow();
        }

        _linesOfSeveralRows += _rows.Count > _rowsBeforeLine + 1 ? 1 : 0;
        _rowsBeforeLine = _rows.Count;
        _cell = _row.IsEmpty ? 0 : _cell;
    }

    private void EndRow()
    {
        if (!_row.IsEmpty)
        {
            _rows.Add(_row.Build() with { Separators = _cell });
            _row = NewRow();
        }
    }

    private RowBuilder NewRow() => new(_format, _rowName ?? Text.Of($"Row {_rows.Count + 1}"));

    /// <summary>"1000110, 0100101" is one row by the rules, but hardly by intent.</summary>
    private void RefuseRowsSplitByCommas(string text)
    {
        Token[] tokens = [.. MatrixScanner.Scan(text, _format.Field)];
        string[] groups = [.. tokens.Where(t => t.Kind == TokenKind.Symbols).Select(t => text.Substring(t.Start, t.End - t.Start))];
        if (_rowName is null && _format.Field.Order <= 10 && groups.Distinct().Count() > 1
            && tokens.Count(t => t.Kind == TokenKind.Comma) >= groups.Length - 1
            && groups.All(group => group.Length > 2 && group.Length == groups[0].Length && group.All(IsDigit)))
        {
            throw new ProblemException(
                Rules.Unreadable,
                _rows[0].Site,
                $"This could be {groups.Length} rows or one. Put ';' between rows, or remove the commas for one row.");
        }
    }

    private static string HintFor(string operation, string text) =>
        operation is "'" or ".'" or ".T" or ".transpose" || operation[0] == '^' ? "Remove it: a transposed matrix is recognised by its shape."
        : text.Any(c => c is '⊕' or '+' or '^') ? "For equations, use [CheckBits]."
        : "Paste its result instead.";

    private string HintFor(char c) => c switch
    {
        '.' or '\u2026' => " If part of the matrix was left out when it was printed, print all of it.",
        '"' => " Remove the quotes.",
        '+' or '^' or '⊕' or '=' => " For equations, use [CheckBits].",
        '\\' => " Of LaTeX, only a plain matrix can be read, with two backslashes between rows.",
        _ when IsMinus(c) => Text.Of($" In GF({_format.Field.Order}), -1 is written {_format.Field.Negate(1)}."),
        _ => "",
    };
}
