using System.Text.RegularExpressions;
using static CodecGen.Generator.Declarations.Reading.Characters;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>A cell ('\0'), a line's end ('\n'), or one mark between cells. LaTeX's two backslashes count as one.</summary>
internal readonly record struct Token(char Mark, int Start, int End)
{
    public bool IsCell => Mark == '\0';
}

/// <summary>Cuts the rows into cells. Every character but a space is in a token, so nothing is lost unseen.</summary>
internal static class Scanner
{
    public static readonly Regex Power = PastedText.Pattern(
        @"\G(\\?alpha|\\?omega|[αωaw])(?![A-Za-z0-9])"
        + @"((\^|\*\*)((?<exponent>[0-9]{1,6})|\{(?<exponent>[0-9]{1,6})\})|(?<exponent>[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,6}))?");

    public static List<Token> Scan(string text)
    {
        List<Token> tokens = [];
        for (int i = 0, start = 0; i < text.Length; start = i)
        {
            char mark = MarkAt(text, i);
            i += mark == '\\' ? 2 : mark == '\0' && !IsDigit(text[i]) ? Math.Max(Power.Match(text, i).Length, 1) : 1;
            while (mark == '\0' && i < text.Length && MarkAt(text, i) == '\0')
            {
                i++;
            }

            if (mark != ' ')
            {
                tokens.Add(new Token(mark, start, i));
            }
        }

        tokens.Add(new Token('\n', text.Length, text.Length));
        return tokens;
    }

    private static char MarkAt(string text, int i) => text[i] switch
    {
        ',' or '\t' or '&' or '|' or '│' or ';' or '[' or '{' or '(' or ']' or '}' or ')' => text[i],
        '\\' when i + 1 < text.Length && text[i + 1] == '\\' => '\\',
        var c => IsLineBreak(c) ? '\n' : IsSpace(c) || c == '_' ? ' ' : '\0',
    };
}
