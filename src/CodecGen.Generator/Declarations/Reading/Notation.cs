using System.Text.RegularExpressions;
using CodecGen.Generator.Diagnostics;
using static CodecGen.Generator.Declarations.Reading.PastedText;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>
/// Finds a matrix inside the syntax of a language: a declaration, a call, LaTeX. Only what is known to leave the matrix as it is
/// gets blanked, and the reader refuses the rest by name.
/// </summary>
internal static class Notation
{
    private const string Type = @"(u?int[0-9]{0,2}(_t)?|s?byte|u?short|u?long|(unsigned )?char|unsigned|[ui](8|16|32|64)|U?Int[0-9]{0,2}|Bool)";
    private const string Container = @"(as|nd)?array|(as)?matrix|Matrix(\{\w{1,20}\})?|Array|mat|tensor|list|List|vec|bytes|gf|GF2?|logical|double"
        + @"|LinearCode|DataFrame|of|asList|[a-z]{0,8}([Aa]rray|[Ll]ist)Of";

    // "G =", "\mathbf{G} :=", "const G: [[u8; 7]; 4] =", "G <-". It stops at brackets that could already hold symbols.
    private static readonly Regex Assignment = Pattern(
        @"\G(\{(?=\\)|[A-Za-z\\$])(?>\[[\w ,;:*+-]{0,24}\]|\[\[\w{1,9}; *\w{1,9}\]; *\w{1,9}\]|\[\[\w{1,9}\]\]|\([\w ,]{0,40}\)"
        + @"|(?!\\begin|<-)[^=\[(\r\n]){0,120}(=>?|<-)");

    private static readonly Regex Sum = Pattern(@"[0-9₀-₉\]] ?[+⊕^] ?[A-Za-z]_?[0-9₀-₉\[]");

    private static readonly Regex Size = Pattern(
        @"\[ *(?<rows>\w{0,9}) *(\] *\[|[,*]) *(?<columns>\w{0,9}) *\]|\[\[\w{1,9}; *(?<columns>\w{1,9})\]; *(?<rows>\w{1,9})\]");

    // What names a matrix without '=': "vector<vector<int>> G{", a key in JSON, a function in Mathematica.
    private static readonly Regex Naming =
        Pattern(@"\A\s*[A-Za-z][\w:<>, ]{0,100}> \w{1,40}(?= ?\{)|(?<=\A\s{0,9}\{\s{0,9})""[A-Za-z]\w{0,40}"" ?:|\bMatrixForm(?=\[)");

    // Other names for 0 and 1.
    private static readonly Regex Truth = Pattern(@"\b((?<one>[Tt]rue|TRUE)|[Ff]alse|FALSE)\b|(?<one>\bZ\(2\)(\^0)?)");

    // R's matrix(c(...)) fills by columns, so c is read only as a row of rbind.
    private static readonly Regex BoundRows = Pattern(@"\A\s*rbind(?=\()|(?<=[(,]\s{0,40})c(?=\()");

    private static readonly Regex Creation = Pattern(
        @"\bnew\b *([\w.]{1,40}(<[\w<>\[\], ]{1,40}>)?)? *(\(\)|(\[[\w ,]{0,20}\]){1,2})?(?=\s{0,200}\{)|(\[\w{0,9}\]){1,2}" + Type + @"(?=\{)");

    private static readonly Regex Field = Pattern(@"\b(galois\.)?(GF|FiniteField)\((?<order>[0-9]{1,5})((\^|\*\*)(?<power>[0-9]{1,2}))?\)( *,|(?=\())"
        + @"|, *order *= *(?<order>[0-9]{1,5})((\^|\*\*)(?<power>[0-9]{1,2}))?");

    private static readonly Regex Shape = Pattern(
        @"(?<=[Mm]atrix\( {0,40})(?<rows>[0-9]{1,5}) *, *(?<columns>[0-9]{1,5}) *,(?=\s{0,200}\[)"
        + @"|\.reshape\(\((?<rows>-?[0-9]{1,5}) *, *(?<columns>-?[0-9]{1,5})\)\)"
        + @"|(\.reshape|shape *= *)\((?<rows>-?[0-9]{1,5}) *, *(?<columns>-?[0-9]{1,5})\)"
        + @"|(?<=\\end\{\w{1,12}\}|\\right[\])])_\{(?<rows>\w{1,5}) *(,|\\times|×) *(?<columns>\w{1,5})\}");

    private static readonly Regex Wrapping = Pattern(
        @"\b(\w{1,12}\.){0,2}(" + Container + "|" + Type + @")(?=\()|\bvec!|&(?=\[)|\b" + Type + @"(?=\[)|\(" + Type + @"\)| as " + Type
        + @"|(?<=[0-9A-Fa-f])_?[ui](8|16|32|64|128)\b|(?<=\b[01])[uUL]\b|'(?=\{)|\b[Bb](?=""[01])"
        + @"|dtype *= *[\w.'""<>|]{1,40}|shape *= *\([0-9, ]{1,40}\)|\.astype\([\w.']{1,20}\)|\* *(Z\(2\)(\^0)?|One\(GF\(2\)\))");

    private static readonly Regex Latex = Pattern(
        @"\\begin\{(array|tabular)\} *\{[a-z| :]{1,20000}\}|\\(begin|end)\{([bpBvV]?matrix|smallmatrix|array|tabular|equation|align|displaymath)\*?\}"
        + @"|\\(left|right)(\\?[\[\](){}.|])|(?<=\\\\)\[[0-9.]{1,5}(pt|ex|em|mm)\]|\\(hline|hdashline|vline|displaystyle|q?quad|toprule|midrule|bottomrule)"
        + @"|(?<!\\)\\[\[\](),;!]|\$");

    // "\mathbf{1}", "{\color{red}1}".
    private static readonly Regex StyledSymbol = Pattern(
        @"(\\(mathbf|textbf|mathtt|textcolor\{\w{1,20}\})\{|\{\\color *\{\w{1,20}\} *)(?<symbol>[0-9]{1,5})\}|\\color *\{\w{1,20}\} *(?<symbol>[0-9])");

    // What closes a sentence, or the braces that a formula on a web page is copied with.
    private static readonly Regex AfterLatex = Pattern(@"(?<=\\end\{\w{1,12}\})(\\right[\])]|\\end\{\w{1,12}\*?\}|_\{[^{}]{1,20}\}|(?<mark>[.,}])|[\s$]|\\\]){1,40}\z");
    private static readonly Regex BeforeLatex = Pattern(@"\{(?=\\begin|\\left)");
    private static readonly Regex FullStop = Pattern(@"(?<=[\])}] ?)\.(?=\s*\z)");

    private static readonly Regex Quoted = Pattern(@"(?<![\w\])])(?<quote>[""'])(?<body>(?>[0-9][0-9A-Fa-fx ;,_]*))\k<quote>");
    private static readonly Regex Continuation = Pattern(@"(?<=[0-9;,\[] {0,20})\.\.\. *\r?\n");

    public static void Blank(PastedText pasted, FiniteField field)
    {
        string text = pasted.Text;
        if (!text.Any(c => !Characters.IsDigit(c) && c is not (' ' or '\n' or '\r' or ',')))
        {
            return;
        }

        List<Match> assignments = [];
        foreach ((int start, string line) in pasted.Lines())
        {
            int indent = line.TakeWhile(Characters.IsSpace).Count();
            if (Assignment.Match(line, indent) is { Success: true } match && !Sum.IsMatch(match.Value))
            {
                assignments.Add(match);
                pasted.Blank(start + indent, match.Length);
            }
        }

        Learn(assignments.Count == 1 ? Size.Match(assignments[0].Value) : Match.Empty);
        pasted.Blank(Creation, match => Learn(Size.Match(match.Value)));
        pasted.Blank(Field, match => CheckField(match, field, pasted));
        pasted.Blank(BeforeLatex);
        foreach (Capture mark in AfterLatex.Match(pasted.Text).Groups["mark"].Captures)
        {
            pasted.Blank(mark.Index, mark.Value == "}" && !text.Contains(@"{\") ? 0 : 1);
        }

        pasted.Blank(Shape, Learn);
        pasted.Blank(Naming);
        pasted.Blank(Wrapping);
        if (BoundRows.Match(pasted.Text).Value.EndsWith("rbind", StringComparison.Ordinal))
        {
            pasted.Blank(BoundRows);
        }

        foreach (Match match in Truth.Matches(field.IsBinary ? pasted.Text : ""))
        {
            pasted.Blank(match.Index, match.Length);
            pasted.Set(match.Index, match.Groups["one"].Success ? '1' : '0');
        }

        foreach (Match match in StyledSymbol.Matches(pasted.Text))
        {
            Group symbol = match.Groups["symbol"];
            pasted.Blank(match.Index, symbol.Index - match.Index);
            pasted.Blank(symbol.Index + symbol.Length, match.Index + match.Length - symbol.Index - symbol.Length);
        }

        pasted.Blank(Latex);
        pasted.Blank(FullStop);
        Unquote(pasted, field);
        JoinContinuedLines(pasted);

        void Learn(Match size) =>
            pasted.Size = (Number(size.Groups["rows"]) ?? pasted.Size.Rows, Number(size.Groups["columns"]) ?? pasted.Size.Columns);
    }

    /// <summary>A matrix of zeros and ones would pass over any field, and be another code.</summary>
    public static void CheckField(Match match, FiniteField field, PastedText pasted)
    {
        if (Number(match.Groups["order"]) is { } p && Math.Pow(p, Number(match.Groups["power"]) ?? 1) is var q && q != field.Order)
        {
            throw new ProblemException(
                Rules.Unreadable,
                pasted.SiteAt(match.Index, match.Index + match.Length),
                $"The text is over GF({q}), but the code is over GF({field.Order}). Set Field = {q}.");
        }
    }

    /// <summary>In a flat list, a quoted run of symbols is a row. Any other quotes only wrap.</summary>
    private static void Unquote(PastedText pasted, FiniteField field)
    {
        bool isFlatList = pasted.Text.Count(c => c is '[' or '{' or '(') == 1;
        foreach (Match match in Quoted.Matches(pasted.Text))
        {
            string body = match.Groups["body"].Value;
            bool isRow =
                isFlatList && body.Length > 1 && body.All(c => Characters.IsDigit(c) || c == ' ') && (field.Order <= 10 || body.Contains(' '));
            pasted.Set(match.Index, isRow ? '(' : ' ');
            pasted.Set(match.Index + match.Length - 1, isRow ? ')' : ' ');
        }
    }

    /// <summary>MATLAB's three dots. Within nested brackets they are NumPy's, for what it left out.</summary>
    private static void JoinContinuedLines(PastedText pasted)
    {
        if (pasted.Count == 1 && pasted.Text.Count(c => c == '[') == 1)
        {
            foreach (int index in Continuation.Matches(pasted.Text).Cast<Match>().SelectMany(match => Enumerable.Range(match.Index, match.Length)))
            {
                pasted.Set(index, ' ');
            }
        }
    }
}
