using System.Text.RegularExpressions;
using static CodecGen.Generator.Declarations.Reading.Characters;

namespace CodecGen.Generator.Declarations.Reading;

internal enum TokenKind
{
    /// <summary>Letters and digits.</summary>
    Symbols,

    /// <summary>A power of α.</summary>
    Power,
    Comma,

    /// <summary>A tab, '&amp;' or '|'.</summary>
    Separator,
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

/// <summary>Cuts one string of a matrix into tokens.</summary>
internal static class MatrixScanner
{
    public static readonly Regex Power = PastedText.Pattern(
        @"\G(\\?alpha|\\?omega|[αωaw])(?![A-Za-z0-9])((\^|\*\*)((?<exponent>[0-9]{1,6})|\{(?<exponent>[0-9]{1,6})\})|(?<exponent>[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,6}))?");

    public static IEnumerable<Token> Scan(string text, FiniteField field)
    {
        // Over a large field, a lone a could be hex.
        bool hasPowers = field.Degree > 1 && (field.Order <= 10 || text.Any(c => c is '^' or 'α' or 'ω' or '\\' or 'w'));
        for (int i = 0; i < text.Length;)
        {
            int start = i;
            char c = text[i];
            if ((IsSpace(c) && !IsLineBreak(c) && c != '\t') || c == '_')
            {
                i++;
            }
            else if (hasPowers && !IsDigit(c) && Power.Match(text, i) is { Success: true } power)
            {
                yield return new Token(TokenKind.Power, start, i += power.Length);
            }
            else
            {
                TokenKind kind = KindAt(text, start);
                i = kind == TokenKind.Symbols ? EndOfSymbols(text, start) : kind == TokenKind.LatexBreak ? start + 2 : start + 1;
                yield return new Token(kind, start, i);
            }
        }
    }

    private static TokenKind KindAt(string text, int i) => text[i] switch
    {
        ',' => TokenKind.Comma,
        '\t' or '&' or '|' or '│' => TokenKind.Separator,
        ';' => TokenKind.Semicolon,
        '[' or '{' or '(' => TokenKind.Open,
        ']' or '}' or ')' => TokenKind.Close,
        '\\' when StartsWith(text, i, @"\\") => TokenKind.LatexBreak,
        var c when IsLineBreak(c) => TokenKind.LineBreak,
        var c when IsDigit(c) || IsLetter(c) || Prefix.At(text, i).Bits > 0 => TokenKind.Symbols,
        _ => TokenKind.Stray,
    };

    // A point and what follows it stay in the token, so that "1.0" and "1.0e+00" are never read as several symbols.
    private static int EndOfSymbols(string text, int start)
    {
        int i = start + Prefix.At(text, start).Length;
        bool isHex = i > start;
        while (i < text.Length && (IsDigit(text[i]) || IsLetter(text[i]) || (text[i] == '.' && !StartsWith(text, i, "..."))
            || (text[i] == '+' && !isHex && text[i - 1] is 'e' or 'E')))
        {
            i++;
        }

        return i;
    }

    private static bool StartsWith(string text, int i, string prefix) => string.CompareOrdinal(text, i, prefix, 0, prefix.Length) == 0;
}
