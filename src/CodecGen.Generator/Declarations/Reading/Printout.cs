using System.Text.RegularExpressions;
using static CodecGen.Generator.Declarations.Reading.PastedText;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>
/// Finds a matrix inside a printed page: prompts, captions, headers and rule lines. A line that could be a row with a slip in it is
/// never dropped.
/// </summary>
internal static class Printout
{
    private static readonly Regex Prompt = Pattern(@"\A *(>>>?|>|sage:|(gap|julia|octave:[0-9]{1,5})>|In ?\[[0-9]{1,5}\]:=?)(?= |\z)");
    private static readonly Regex SecondPrompt = Pattern(@"\A *\.{3,4}:?(?= +[\[(\])])");

    // An output's number, a Markdown fence, and a line that only gives n or k.
    private static readonly Regex Margin = Pattern(
        @"^ {0,40}(Out\[[0-9]{1,5}\]([:=]|(?= {0,40}\r?\n))|```\w{0,20}(?=\s)|```\z"
        + @"|([nk] ?= ?([0-9]{1,2}|[0-9][2-9][0-9]|[0-9]{2}[2-9])[;, ]{0,9}){1,2}(?=\r?\n))");

    private static readonly Regex Rule = Pattern(@"\A(?=.*?([-=─━═]{3}|-:?\|:?-))(?>\s*\[[-+| ]*\]\s*|[-=+|: \t\u2500-\u257F]*)\z");
    private static readonly Regex Frame = Pattern(@"[\u239B-\u23AD\u250C-\u257F]");

    // A caption has words, and no row among them. A code's parameters may lead.
    private static readonly Regex Parameters =
        Pattern(@"\A\s*([Aa]n? )?(linear )?[\[(][0-9]{1,5}, *[0-9]{1,5}(, *[0-9.]{1,11})?[\])](?=[0-9. ]{0,12}[A-Za-z])");
    private static readonly Regex Word = Pattern(
        @"(?<![\\A-Za-z])(?!alpha|omega)(?=[A-Za-z]{0,40}[g-kmnp-zG-HJ-NP-Z])[A-Za-z]{3}|\A\s*([GH]\s*:?|[1-9][0-9]{0,2} ?[x×] ?[0-9]{1,3})\s*\z");
    private static readonly Regex Symbols = Pattern(
        @"[0-9]{4}|\b0[xb]|(\b[0-9]{1,3}\b[ \t,|&]{1,40}){2}[0-9]|\\|[\[({=,+*^]\s*\z|\[\s*[\[0-9]|\b[01]{3}\b|\b[01]\b[ \t,|&]{1,40}[01]\b");

    // What may also follow the rows: a legend, an equation's number, a count of rows.
    private static readonly Regex Legend = Pattern(@"\A\s*(Fig(ure|\.)|Table) ");
    private static readonly Regex Footer =
        Pattern(@"\A\s*(\([0-9]{1,2}\.[1-9][0-9]{0,2}\)|\[(?<rows>[0-9]{1,5}) rows x (?<columns>[0-9]{1,5}) columns\])\s*\z");

    private static readonly Regex StatedSize = Pattern(@"\b(?<rows>[0-9]{1,5}) ?[x×] ?(?<columns>[0-9]{1,5})\b");
    private static readonly Regex StatedField = Pattern(@"\bGF\((?<order>[0-9]{1,5})(\^(?<power>[0-9]{1,2}))?\)");

    private static readonly Regex Columns = Pattern(@"\A\s*(Columns? [0-9]{1,5}( (through|to|and) [0-9]{1,5})?:?|(\[,[0-9]{1,5}\]\s*)+)\s*\z");

    /// <summary>What must go before the syntax of a language can be read.</summary>
    public static void BlankPrompts(PastedText pasted)
    {
        pasted.Blank(Margin);
        List<(int Start, string Text)> lines = pasted.Lines();
        int[] prompts = new int[lines.Count];
        for (int i = 0; i < lines.Count; i++)
        {
            prompts[i] = (i > 0 && prompts[i - 1] > 0 && SecondPrompt.IsMatch(lines[i].Text) ? SecondPrompt : Prompt).Match(lines[i].Text).Length;
        }

        int lastOutput = Array.LastIndexOf(prompts, 0);
        for (int first = 0, end; first < lines.Count; first = end)
        {
            // A whole command stands for its output. One that is all there is, or that goes on, holds the matrix itself.
            int depth = 0;
            end = first;
            do
            {
                depth += lines[end].Text.Count(c => c is '[' or '(' or '{') - lines[end].Text.Count(c => c is ']' or ')' or '}');
            }
            while (++end < lines.Count && prompts[first] > 0 && prompts[end] > 0 && depth > 0);
            bool isCommand =
                prompts[first] > 0 && end <= lastOutput && depth == 0 && lines[first].Text.Skip(prompts[first]).Any(Characters.IsLetter);
            for (int i = first; i < end; i++)
            {
                pasted.Blank(lines[i].Start, isCommand ? lines[i].Text.Length : prompts[i]);
            }
        }
    }

    public static void BlankHeadings(PastedText pasted, FiniteField field)
    {
        pasted.Blank(Frame);
        var table = new PrintedTable(pasted, field);
        table.ReadSemicolonsAsCommas();
        string text = pasted.Text;
        List<(int Start, string Text)> lines = pasted.Lines();
        for (int i = 0; i < lines.Count; i++)
        {
            (int start, string line) = lines[i];
            if (Columns.IsMatch(line))
            {
                pasted.Blocks.AddRange(table.HasRows ? [start] : []);
            }
            else if (table.HasRows && Footer.Match(line) is { Success: true } footer)
            {
                pasted.LearnPrintedSize(footer);
            }
            else if (!table.HasRows && table.TakeHeader(lines, i))
            {
                // It only names the columns.
            }
            else if ((!table.HasRows || Legend.IsMatch(line)) && lines.Count > 1 && IsCaption(line))
            {
                pasted.CheckField(StatedField.Match(text, start, line.Length), field);
                pasted.LearnPrintedSize(StatedSize.Match(line));
            }
            else if (!Rule.IsMatch(line))
            {
                table.AddRow(start, line);
                continue;
            }

            pasted.Blank(start, line.Length);
        }

        table.KeepSymbols();
    }

    private static bool IsCaption(string line) => Word.IsMatch(line) && !Symbols.IsMatch(Parameters.Replace(line, "")) && !line.Contains('=');
}
