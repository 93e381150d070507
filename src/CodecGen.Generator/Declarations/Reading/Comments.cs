using System.Text.RegularExpressions;

namespace CodecGen.Generator.Declarations.Reading;

internal static class Comments
{
    // A spreadsheet's error is no comment: taking it for one would drop its row.
    private static readonly Regex Start = PastedText.Pattern(@"\G(#(?!N/A|[A-Z/0]{3,6}[!?])|%|//|/\*|(?<=[ \t,)""])-- (?=[A-Za-z]))");
    private static readonly char[] Marks = ['#', '%', '/', '-'];

    public static void Blank(PastedText pasted)
    {
        string[] strings = pasted.Strings();
        for (int index = 0; index < strings.Length; index++)
        {
            Blank(pasted, strings[index], pasted.StartOf(index));
        }
    }

    private static void Blank(PastedText pasted, string text, int offset)
    {
        for (Match match = Find(text, 0); match.Success;)
        {
            int end = match.Index;
            if (match.Value == "/*" && (end = text.IndexOf("*/", end + 2, StringComparison.Ordinal) + 2) < 2)
            {
                return;
            }

            while (match.Value != "/*" && end < text.Length && !Characters.IsLineBreak(text[end]))
            {
                end++;
            }

            // The line breaks within a comment end no row.
            for (int i = match.Index; i < end; i++)
            {
                pasted.Set(offset + i, ' ');
            }

            match = Find(text, end);
        }
    }

    // A file may hold megabytes of numbers, which this passes far faster than the pattern would.
    private static Match Find(string text, int from)
    {
        for (int i = from; (i = text.IndexOfAny(Marks, i)) >= 0; i++)
        {
            if (Start.Match(text, i) is { Success: true } match)
            {
                return match;
            }
        }

        return Match.Empty;
    }
}
