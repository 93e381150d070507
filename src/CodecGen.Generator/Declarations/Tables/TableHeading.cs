using System.Text.RegularExpressions;
using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;
using static CodecGen.Generator.Declarations.Reading.PastedText;
using static CodecGen.Generator.Declarations.Tables.TableScanner;

namespace CodecGen.Generator.Declarations.Tables;

/// <summary>
/// What stands above a table's first row: titles, a header, an array's declaration. Whatever it says of the table must agree. A line
/// that could be a row with a slip or a label is none of these.
/// </summary>
internal sealed class TableHeading
{
    /// <summary>A rule, or the markup around a table in Markdown or LaTeX.</summary>
    public static readonly Regex Decoration = Pattern(
        @"\G((?=[-=+|: \t\u2500-\u257F]*?([-=─━═]{3}|:-|-:|\|-\|-))(?>[-=+|: \t\u2500-\u257F]+)(?=\r|$)|```\w{0,20}"
        + @"|\\begin\{(array|tabular)\} *\{[lcr| ]+\}|\\(begin|end)\{([bp]?matrix|array|tabular)\}|\\hline)");

    private static readonly Regex Declaration = Pattern(
        @"\G[A-Za-z_](?>[^=<{\r\n]|<(?!-)){0,200}?((=|<-)(?=\s{0,200}[\[{(&\\]|\s{0,200}[A-Za-z][\w.<>, !]{0,60}[\[{(]|[ \t]*(\r|$))"
        + @"|(?<=[\w>] \w{1,60}(\[\w{0,40}\]){1,2}|> \w{1,60}) ?(?=\{))");

    private static readonly Regex Markdown = Pattern(@"\G\s{1,80}(?=[-: \t]*\|)");

    private static readonly Regex Claim = Pattern(
        @"\b((?<z>[Zz]c?)|[Nn](_?(?i:ldpc))?) ?= ?(?<value>[0-9]{1,2}[ ,\u00A0\u202F][0-9]{3}|[0-9]{1,9})\b"
        + @"|\b(?<rows>[1-9][0-9]{0,4}) ?[x×] ?(?<columns>[0-9]{1,5})\b");

    private static readonly Regex Word = Pattern(@"\p{L}{2}");
    private static readonly Regex Stem = Pattern(@"\A\D*");
    private static readonly char[] Separators = [' ', '\t', ',', ';', '|', '│', '&', '"', '[', ']', '{', '}', '(', ')'];
    private static readonly char[] Delimiters = ['|', '\t', ';', ','];

    private readonly PastedText _pasted;
    private readonly List<(int Start, int End)> _titles = [];

    public TableHeading(PastedText pasted)
    {
        _pasted = pasted;
        string text = pasted.Text;
        while ((End = SkipSpaces(text, End)) < text.Length)
        {
            int end = EndOfLine(text, End);
            if (end == End || Decoration.IsMatch(text, End))
            {
                End += Math.Max(1, Decoration.Match(text, End).Length);
            }
            else if (Declaration.Match(text, End) is { Success: true } declaration && IsTitle(declaration.Value + " array"))
            {
                Size = ArraySize.In(pasted, End, End + declaration.Length);
                End += declaration.Length;
                return;
            }
            else if (IsTitle(text.Substring(End, end - End)) || IsNumberedHeader(text, End, end))
            {
                _titles.Add((End, end));
                End = end;
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>Where the table starts.</summary>
    public int End { get; }

    /// <summary>What the array's declaration says of its size.</summary>
    public ArraySize? Size { get; }

    /// <summary>Holds the header, if the last title is one, against the rows. Tells whether it heads a first column of row numbers.</summary>
    public bool HeadsRowNumbers(IReadOnlyList<TableRow> rows)
    {
        if (_titles is not [.., var (start, end)] || Size is not null || rows[0].IsBracketed)
        {
            return false;
        }

        string line = _pasted.Text.Substring(start, end - start);
        char delimiter = Array.Find(Delimiters, line.Contains);
        string[] names = [.. line.Trim('|', ' ').TrimEnd(Delimiters).Split(delimiter == 0 ? ' ' : delimiter)
            .Select(name => name.Trim(' ', '"', '*')).Where(name => name.Length > 0 || delimiter != 0)];
        int width = rows.Max(row => row.Cells.Length);
        bool isHeader = names.Length > 1 && (names.Length == width || (names.Length > 2 && names.Skip(1).All(name => StemOf(name) == StemOf(names[^1]))));
        bool firstCounts = rows.Count > 1 && ListTable.Counts([.. rows.Select(row => row.Cells is [var first, ..] ? first.Value : Cell.None)]);
        bool isIndex = names is [var corner, ..] && corner.ToUpperInvariant() is "" or "ROW" or "INDEX" or "I" or "NO" or "LINE" or "CHECK";
        if (isHeader && firstCounts && (isIndex ? names.Length == width : names.Length == width - 1))
        {
            return true;
        }

        Text? fault = isHeader && names.Length != width ? (Text)$"This header names {names.Length} columns, but the rows have {width}. Correct or remove it."
            : isHeader && names[0].Length == 0 ? (Text)"Under this header the first column has no name, but it does not count the rows either. Remove it."
            : names.Length > 1 && (isIndex ? isHeader || firstCounts : firstCounts && isHeader && delimiter != 0 && StemOf(names[0]) != StemOf(names[1]))
                ? (Text)"Under this header the first column could be data, or could label the rows. Remove the header, and any labels."
            : (Text?)null;
        return fault is { } message ? throw new ProblemException(Rules.Unreadable, _pasted.SiteAt(start, end), message) : false;

        static string StemOf(string name) => Stem.Match(name).Value;
    }

    /// <summary>Holds the sizes that the titles state against the table and H.</summary>
    public void Check(IReadOnlyList<TableRow> rows, int checks, int length, int? blockSize)
    {
        foreach ((int start, int end) in _titles)
        {
            for (Match claim = Claim.Match(_pasted.Text, start, end - start); claim.Success; claim = claim.NextMatch())
            {
                int? value = int.TryParse(string.Concat(claim.Groups["value"].Value.Where(Characters.IsDigit)), out int number) ? number : null;
                (int?, int?) size = (Number(claim.Groups["rows"]), Number(claim.Groups["columns"]));
                int width = rows.Max(row => row.Cells.Length);
                string? fact = claim.Groups["z"].Success ? (blockSize is null || value == blockSize ? null : Text.Of($"BlockSize is {blockSize}"))
                    : value is not null ? (value == length ? null : Text.Of($"the table gives n = {length}"))
                    : size == (rows.Count, width) || size == (checks, length) || size == (length, checks) || size == (blockSize, blockSize) ? null
                    : Text.Of($"the table has {Text.Count(rows.Count, "row")} of {Text.Count(width, "cell")}, and H is {checks} × {length}");
                if (fact is not null)
                {
                    throw new ProblemException(
                        Rules.Unreadable,
                        _pasted.SiteAt(claim.Index, claim.Index + claim.Length),
                        $"The title says {claim.Value}, but {fact}. If the title is about something else, put # before it.");
                }
            }
        }
    }

    /// <summary>Words, with no run of numbers among them or at their end.</summary>
    private static bool IsTitle(string line)
    {
        string[] words = line.Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        string shape = string.Concat(words.Select(word => word.Split('+').All(IsNumber) ? 'n' : 'w'));
        bool isPair = line.TrimEnd().EndsWith(")", StringComparison.Ordinal);
        return shape.Contains('n')
            ? shape[0] == 'w' && Word.IsMatch(line) | line.Contains('=') && !shape.Contains("nnn") && (isPair || !shape.EndsWith("nn", StringComparison.Ordinal))
            : words.Length > 0 && (Word.IsMatch(line) || words.All(word => char.IsLetter(word[0]))) && !IsOpen(line[0]) && !IsCall(line);

        static bool IsNumber(string term) => term.Length > 0 && ValueOf(term, 0, term.Length) is not null;

        static bool IsCall(string line) => line.Count(IsOpen) > line.Count(IsClose);
    }

    /// <summary>Numbers that count the columns, where a blank corner or Markdown's rule shows that they are no row.</summary>
    private static bool IsNumberedHeader(string text, int start, int end)
    {
        if (text[start] is not (',' or ';') && !(Markdown.Match(text, end) is { Success: true } gap && Decoration.IsMatch(text, end + gap.Length)))
        {
            return false;
        }

        string[] cells = text.Substring(start, end - start).Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        return ListTable.Counts([.. cells.SkipWhile((cell, i) => i == 0 && char.IsLetter(cell[0])).Select(cell => ValueOf(cell, 0, cell.Length) ?? Cell.None)]);
    }
}
