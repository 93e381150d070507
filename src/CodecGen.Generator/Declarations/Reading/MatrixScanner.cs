using System.Text.RegularExpressions;
using static CodecGen.Generator.Declarations.Reading.Characters;

namespace CodecGen.Generator.Declarations.Reading;

internal enum TokenKind
{
    /// <summary>Letters and digits that start with a digit, or any letters that mean nothing else.</summary>
    Symbols,
    Comma,
    Open,
    Close,
    LineBreak,
    Semicolon,

    /// <summary>LaTeX's two backslashes.</summary>
    LatexBreak,

    /// <summary>A character that belongs in no matrix.</summary>
    Stray,
}

internal readonly record struct Token(TokenKind Kind, int Start, int End);

/// <summary>Cuts one string of a matrix into tokens, and drops what only decorates it: comments, names, LaTeX's markup.</summary>
internal static class MatrixScanner
{
    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    // "G =", "\mathbf{G} =", "int G[4][7] =". It stops at brackets that could already hold symbols.
    private static readonly Regex Assignment = new(@"\G[A-Za-z\\$](?>\[[0-9]*\]|(?!\\begin)[^=\[(\r\n#/%]){0,80}=", Options);

    // A spreadsheet's error is no comment: taking it for one would drop its row.
    private static readonly Regex CellError = new(@"\G#(N/A|[A-Z/0]{3,6}[!?])", Options);

    private static readonly Regex Decoration = new(
        @"\G(((np|numpy|sympy)\.)?(array|[Mm]atrix)(?=\()" +
        @"|dtype *= *[\w.'""<>|]{1,40}|shape *= *\([0-9, ]{1,40}\)" +
        @"|\\begin\{array\}\{[a-z| ]{1,20000}\}|\\(begin|end)\{([bpBvV]?matrix|smallmatrix|array)\}" +
        @"|\\(left|right)(\\?[\[\](){}.|])|\\hline|\\[\[\]()]|\$)",
        Options);

    public static IEnumerable<Token> Scan(string text)
    {
        bool atLineStart = true;
        for (int i = 0; i < text.Length;)
        {
            int start = i;
            char c = text[i];
            if ((IsSpace(c) && !IsLineBreak(c)) || c is '|' or '_' or '&')
            {
                i++;
                continue;
            }

            if (!IsDigit(c) && (i = Skip(text, start, atLineStart)) > start)
            {
                continue;
            }

            TokenKind kind = KindAt(text, start);
            i = kind == TokenKind.Symbols ? EndOfSymbols(text, start) : kind == TokenKind.LatexBreak ? start + 2 : start + 1;
            atLineStart = kind == TokenKind.LineBreak;
            yield return new Token(kind, start, i);
        }
    }

    private static TokenKind KindAt(string text, int i) => text[i] switch
    {
        ',' => TokenKind.Comma,
        ';' => TokenKind.Semicolon,
        '[' or '{' or '(' => TokenKind.Open,
        ']' or '}' or ')' => TokenKind.Close,
        '\\' when StartsWith(text, i, @"\\") => TokenKind.LatexBreak,
        var c when IsLineBreak(c) => TokenKind.LineBreak,
        var c when IsDigit(c) || IsLetter(c) => TokenKind.Symbols,
        _ => TokenKind.Stray,
    };

    // A point and what follows it stay in the token, so that "1.0" is never read as two symbols.
    private static int EndOfSymbols(string text, int i)
    {
        while (i < text.Length && (IsDigit(text[i]) || IsLetter(text[i]) || (text[i] == '.' && !StartsWith(text, i, "..."))))
        {
            i++;
        }

        return i;
    }

    /// <summary>The end of the comment or decoration that starts here; the start if none does.</summary>
    private static int Skip(string text, int start, bool atLineStart)
    {
        if ((text[start] == '#' && !CellError.IsMatch(text, start)) || text[start] == '%' || StartsWith(text, start, "//"))
        {
            return EndOfLine(text, start);
        }

        if (StartsWith(text, start, "/*"))
        {
            int end = text.IndexOf("*/", start + 2, StringComparison.Ordinal);
            return end < 0 ? start : end + 2;
        }

        if (!IsLetter(text[start]) && text[start] is not ('\\' or '$'))
        {
            return start;
        }

        Match match = Decoration.Match(text, start);
        return start + (match.Success || !atLineStart ? match : Assignment.Match(text, start)).Length;
    }

    private static int EndOfLine(string text, int i)
    {
        while (i < text.Length && !IsLineBreak(text[i]))
        {
            i++;
        }

        return i;
    }

    private static bool StartsWith(string text, int i, string prefix) => string.CompareOrdinal(text, i, prefix, 0, prefix.Length) == 0;
}
