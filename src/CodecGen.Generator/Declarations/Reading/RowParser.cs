using System.Text.RegularExpressions;
using CodecGen.Generator.Diagnostics;
using static CodecGen.Generator.Declarations.Reading.Characters;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Groups cells into rows, by their brackets, semicolons and lines.</summary>
internal sealed class RowParser
{
    private static readonly Regex TabAfterSymbol = PastedText.Pattern(@"[0-9] {0,8}\t");

    private readonly PastedText _pasted;
    private readonly List<Token> _tokens;
    private readonly RowFormat _format;
    private readonly string? _rowName;
    private readonly List<TypedRow> _rows = [];
    private readonly Stack<(char Closer, Token Token, int RowsBefore)> _open = new();

    // What stands between the cells of a table.
    private readonly char _separator;

    // Rows lie this deep in brackets. If each has brackets of its own, or LaTeX ends it, a line break is only wrapping.
    private readonly int _rowDepth;
    private readonly bool _rowsAreBracketed, _hasLatexBreaks;

    private RowBuilder _row;
    private bool _afterComma, _hasInnerBreaks, _hasEnded;
    private int _cell, _integersInString;

    public RowParser(PastedText pasted, List<Token> tokens, RowFormat format, string? rowName)
    {
        (_pasted, _tokens, _format, _rowName) = (pasted, tokens, format, rowName);
        _separator = "&,\t|│ ".First(c => c == '\t' ? TabAfterSymbol.IsMatch(pasted.Text) : c == ' ' || pasted.Text.Contains(c));
        _row = NewRow();

        // Only square and curly brackets nest a row, unless parentheses are all there is: array([1 0; 0 1]) is still flat.
        (int depth, int parentheses, int groups, bool isFresh) = (0, 0, 0, false);
        foreach (Token token in tokens)
        {
            int step = token.Mark is '[' or '{' or '(' ? 1 : token.Mark is ']' or '}' or ')' ? -1 : 0;
            (depth, parentheses, isFresh) = (depth + step, parentheses + (token.Mark is '(' or ')' ? step : 0), isFresh || step > 0);
            _hasLatexBreaks |= token.Mark == '\\';
            if (token.IsCell && (isFresh || (groups == 0 && IsDigit(pasted.Text[token.Start]))))
            {
                _rowDepth = groups++ == 0 ? depth : _rowDepth;
                (_rowsAreBracketed, isFresh) = (_rowDepth > 0 && (groups > 1 || depth - parentheses > 1), false);
            }
        }
    }

    /// <summary>Whether this is one list in brackets, whose line breaks may be only wrapping.</summary>
    public bool IsFlatList => !_rowsAreBracketed && _rowDepth > 0 && _separator == ',' && !_hasInnerBreaks;

    /// <summary>Two commas with nothing between, which only a table with blank cells may have.</summary>
    public ProblemException? Gap { get; private set; }

    public List<TypedRow> Read(CancellationToken cancellation)
    {
        (int next, int rowsBefore, int depthBefore) = (1, 0, 0);
        foreach (Token token in _tokens)
        {
            cancellation.ThrowIfCancellationRequested();
            Accept(token);
            if (token.Start == _pasted.StartOf(next) - 1)
            {
                if (_rows.Count == rowsBefore + 1 && _open.Count == depthBefore && _row.IsEmpty)
                {
                    _rows[^1] = _rows[^1] with { IsWholeString = true };
                }

                (next, rowsBefore, depthBefore, _integersInString) = (next + 1, _rows.Count, _row.IsEmpty ? _open.Count : -1, 0);
            }
        }

        EndRow();
        return _open.FirstOrDefault() is ( > '\0' and var closer, var opener, _)
            ? throw _pasted.Error(opener.Start, opener.End, $"This bracket is never closed; expected '{closer}'.") : _rows;
    }

    private void Accept(Token token)
    {
        switch (token.Mark)
        {
            case '\0':
                AcceptCell(token);
                break;
            case '[' or '{' or '(':
                _open.Push(("]})"["[{(".IndexOf(token.Mark)], token, _rows.Count));
                break;
            case ']' or '}' or ')' when _open.Count == 0 || _open.Peek().Closer != token.Mark:
                throw _pasted.Error(token.Start, token.End, _open.Count == 0
                    ? Text.Of($"'{token.Mark}' closes no bracket.") : Text.Of($"Found '{token.Mark}', expected '{_open.Peek().Closer}'."));
            case ']' or '}' or ')':
                EndRow();
                int held = _rows.Count - _open.Pop().RowsBefore;
                _hasEnded |= held > 0 ? held > 1 && _rowName is null : throw Error(token, $"the brackets are empty, expected {_row.Expected}.");
                break;
            case ';' when _rowsAreBracketed && _open.Count >= _rowDepth:
                throw Error(token, "found ';' inside a row's brackets. Blocks cannot be joined; write out each whole row.");
            case ';' or '\\':
            case '\n' when !_rowsAreBracketed && !_hasLatexBreaks:
                _hasInnerBreaks |= _open.Count > 0 && token.Mark != '\n';
                EndRow();
                break;
            case ',' when _afterComma && !_row.IsEmpty:
                Gap ??= Error(token, $"found nothing between two commas, expected {_row.Expected}.");
                break;
        }

        bool isSeparator = token.Mark is ',' or '\t' or '&' or '|' or '│';
        _afterComma = token.Mark == ',' || (_afterComma && isSeparator);
        _cell = token.Mark == _separator ? _cell + 1 : _row.IsEmpty && !isSeparator ? 0 : _cell;
    }

    private void AcceptCell(Token token)
    {
        if (IsDigit(_pasted.Text[token.Start]) && (_open.Count != _rowDepth || _hasEnded))
        {
            throw Error(token, _hasEnded ? "these symbols follow the last bracket." : "these symbols are not bracketed like the other rows.");
        }

        // Within a hex number, "0b" is two digits.
        Prefix prefix = _format.Field.IsBinary ? Prefix.At(_pasted.Text, token.Start) : default;
        bool startsInteger = prefix.Bits > 1 || prefix.Length > 2 || (prefix.Bits == 1 && (_row.Prefix.Bits < 4 || _afterComma));
        if (_row.Prefix.Bits > 0 && (startsInteger || _afterComma))
        {
            if (!startsInteger || _rowsAreBracketed || (_pasted.Count > 1 && _integersInString > 0))
            {
                throw Error(token, "a row in hex or binary is one integer, and this starts another.");
            }

            EndRow();
        }

        _integersInString += startsInteger ? 1 : 0;
        _row.Add(token, _cell);
    }

    private void EndRow()
    {
        if (!_row.IsEmpty)
        {
            _rows.Add(_row.Build(_cell));
            _row = NewRow();
        }
    }

    private RowBuilder NewRow() => new(_pasted, _format, _rowName ?? Text.Of($"Row {_rows.Count + 1}"));

    private ProblemException Error(Token token, Text cause) => _row.Error(token.Start, token.End, cause);
}
