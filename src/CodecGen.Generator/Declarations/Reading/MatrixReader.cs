using CodecGen.Generator.Diagnostics;
using static CodecGen.Generator.Declarations.Reading.Characters;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Reads a matrix as people paste it. Text that could mean two matrices is an error, never a guess.</summary>
internal sealed class MatrixReader
{
    private readonly RowFormat _format;
    private readonly string? _rowName;
    private readonly List<TypedRow> _rows = [];
    private readonly Stack<(char Closer, AttributeSite Site, int RowsBefore)> _open = new();
    private readonly int _stringCount;

    // Rows lie this deep in brackets. If each has brackets of its own, or LaTeX ends it, a line break is only wrapping.
    private readonly int _rowDepth;
    private readonly bool _rowsAreBracketed;
    private readonly bool _hasLatexBreaks;

    private RowBuilder _row;
    private bool _afterComma;
    private int _integersInString;
    private int _rowsBeforeLine;
    private int _linesOfSeveralRows;

    private MatrixReader(IReadOnlyList<string> strings, RowFormat format, string? rowName)
    {
        (_format, _rowName, _stringCount) = (format, rowName, strings.Count);
        _row = NewRow();

        // Only square and curly brackets nest a row, unless parentheses are all there is: array([1 0; 0 1]) is still flat.
        int depth = 0, parentheses = 0, groups = 0;
        bool isFresh = false;
        foreach (string text in strings)
        {
            foreach (Token token in MatrixScanner.Scan(text))
            {
                int step = token.Kind == TokenKind.Open ? 1 : token.Kind == TokenKind.Close ? -1 : 0;
                depth += step;
                parentheses += text[token.Start] is '(' or ')' ? step : 0;
                _hasLatexBreaks |= token.Kind == TokenKind.LatexBreak;
                isFresh |= step > 0;
                if (token.Kind == TokenKind.Symbols && isFresh)
                {
                    _rowDepth = groups++ == 0 ? depth : _rowDepth;
                    _rowsAreBracketed = groups > 1 || depth - parentheses > 1;
                    isFresh = false;
                }
            }
        }
    }

    /// <summary>Reads rows of equal length.</summary>
    /// <param name="strings">The attribute's arguments.</param>
    /// <param name="attribute">Where they are.</param>
    /// <param name="format">How to read a row.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static IReadOnlyList<TypedRow> Read(
        IReadOnlyList<string?> strings, AttributeSite attribute, RowFormat format, CancellationToken cancellation)
    {
        for (int i = 0; i < strings.Count; i++)
        {
            if (strings[i] is not { } text || text.All(IsSpace))
            {
                throw new ProblemException(
                    Rules.Unreadable,
                    attribute.AtArgument(i),
                    $"Row {i + 1} is {(strings[i] is null ? "null" : "empty")}; expected symbols such as \"1000110\".");
            }
        }

        string[] texts = [.. strings.OfType<string>()];
        List<TypedRow> rows = new MatrixReader(texts, format, null).ReadRows(texts, attribute.AtArgument, cancellation);
        if (rows.Count == 0)
        {
            throw new ProblemException(Rules.Unreadable, attribute, "The matrix is empty; expected rows such as \"1000110\".");
        }

        // The odd one out is more likely to be the slip than the row that happens to come first.
        int usual = rows.GroupBy(row => row.Symbols.Length).OrderByDescending(group => group.Count()).First().Key;
        if (rows.FindIndex(row => row.Symbols.Length != usual) is var odd and >= 0)
        {
            int other = rows.FindIndex(row => row.Symbols.Length == usual);
            throw new ProblemException(
                Rules.Unreadable,
                rows[odd].Site,
                $"Row {odd + 1} has {Text.Count(rows[odd].Symbols.Length, "column")}, expected {usual} as in row {other + 1}.");
        }

        return rows;
    }

    /// <summary>Reads an option that is written like a row of <see cref="RowFormat.Length"/> symbols.</summary>
    public static Word ReadWord(
        string text, AttributeSite option, RowFormat format, CancellationToken cancellation, string expected = "as long as a codeword")
    {
        List<TypedRow> rows = new MatrixReader([text], format, option.Option).ReadRows([text], _ => option, cancellation);
        if (rows.Count != 1 || rows[0].Symbols.Length != format.Length)
        {
            string found = rows.Count == 1 ? Text.Count(rows[0].Symbols.Length, "column") : Text.Count(rows.Count, "row");
            throw new ProblemException(
                Rules.Unreadable, option, $"{option.Option} has {found}, expected one row of {format.Length}, {expected}.");
        }

        return rows[0].Symbols;
    }

    private List<TypedRow> ReadRows(string[] strings, Func<int, AttributeSite> siteOf, CancellationToken cancellation)
    {
        for (int i = 0; i < strings.Length; i++)
        {
            AttributeSite site = siteOf(i);
            (int rowsBefore, int depthBefore) = (_rows.Count, _row.IsEmpty ? _open.Count : -1);
            _integersInString = 0;
            foreach (Token token in MatrixScanner.Scan(strings[i]))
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
            case TokenKind.Symbols:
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
                EndRow();
                break;
            case TokenKind.Comma when _afterComma && !_row.IsEmpty:
                throw _row.Error(Here(), $"found nothing between two commas, expected {_row.Expected}.");
            case TokenKind.Stray:
                throw _row.Error(Here(), $"found {Describe(c)}, expected {_row.Expected}.{HintFor(c)}");
        }

        _afterComma = token.Kind == TokenKind.Comma;

        AttributeSite Here() => site.AtText(token.Start, token.End);
    }

    private void AcceptSymbols(string text, Token token, AttributeSite site)
    {
        if (_open.Count != _rowDepth && IsDigit(text[token.Start]))
        {
            throw _row.Error(site.AtText(token.Start, token.End), "these symbols are not bracketed like the other rows.");
        }

        // Within a hex number, "0b" is two digits.
        int prefix = _format.Field.IsBinary ? PrefixBits(text, token.Start) : 0;
        bool startsInteger = prefix == 4 || (prefix == 1 && (!_row.IsHex || _afterComma));
        if (_row.IsInteger && (startsInteger || _afterComma))
        {
            if (!startsInteger || _rowsAreBracketed || (_stringCount > 1 && _integersInString > 0))
            {
                throw _row.Error(site.AtText(token.Start, token.End), "a row in hex or binary is one integer, and this starts another.");
            }

            EndRow();
        }

        _integersInString += startsInteger ? 1 : 0;
        _row.Add(text, token, site);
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
    }

    private void EndRow()
    {
        if (!_row.IsEmpty)
        {
            _rows.Add(_row.Build());
            _row = NewRow();
        }
    }

    private RowBuilder NewRow() => new(_format, _rowName ?? Text.Of($"Row {_rows.Count + 1}"));

    /// <summary>"1000110, 0100101" is one row by the rules, but hardly by intent.</summary>
    private void RefuseRowsSplitByCommas(string text)
    {
        Token[] tokens = [.. MatrixScanner.Scan(text)];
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

    private string HintFor(char c) => c switch
    {
        '.' or '\u2026' => " If part of the matrix was left out when it was printed, print all of it.",
        '"' or '\'' => " Remove the quotes; a transposed matrix needs no mark.",
        '\\' => " Of LaTeX, only a plain matrix can be read, with two backslashes between rows.",
        _ when IsMinus(c) => Text.Of($" In GF({_format.Field.Order}), -1 is written {_format.Field.Negate(1)}."),
        _ => "",
    };
}
