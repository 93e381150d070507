using System.Globalization;
using System.Text.RegularExpressions;

namespace CodecGen.Generator.Declarations.Words;

/// <summary>The numbers that a text could stand for, when it holds bytes as programs print them. The likelier come first.</summary>
internal static class ByteTexts
{
    private static readonly Regex Literal = Pattern(@"\b[bB]('(?<body>(?>[^'\\]|\\.)*)'|""(?<body>(?>[^""\\]|\\.)*)"")");
    private static readonly Regex Escaped = Pattern(@"\A(?>[\s""']*\\x[0-9A-Fa-f]{2})+[\s""';]*\z");
    private static readonly Regex Character = Pattern(@"\\x(?<hex>[0-9A-Fa-f]{2})|\\(?<octal>[0-7]{1,3})|\\(?<letter>.)|.");
    private static readonly Regex Around = Pattern(@"\A(\w+\s*=|bytearray|bytes|[\s()+;])*\z");

    // What a list may hold beside its numbers, and the statement with which xxd ends its array.
    private static readonly Regex Remark = Pattern(@"//.*|/\*.*?\*/|\((s?byte|char)\)");
    private static readonly Regex List = Pattern(@"[{\[(](?<items>[^{}\[\]()]+)[}\])][\s;)]*(unsigned int \w+_len = (?<count>[0-9]{1,6});\s*)?\z");
    private static readonly Regex Separator = Pattern(@"[\s,;:._|""'-]+");
    private static readonly Regex Hex = Pattern(@"\A(0[xX]|\$)?(?<digits>[0-9A-Fa-f]+)[hH]?\z");
    private static readonly Regex Decimal = Pattern(@"\A-?[0-9]{1,5}\z");

    public static IEnumerable<int[]> Of(string text)
    {
        if (Literal.IsMatch(text) && Around.IsMatch(Literal.Replace(text, "")))
        {
            return [[.. Literal.Matches(text).Cast<Match>().SelectMany(literal => Unescape(literal.Groups["body"].Value))]];
        }

        if (Escaped.IsMatch(text))
        {
            return [Unescape(string.Concat(text.Where(c => !char.IsWhiteSpace(c) && c is not ('"' or '\'' or ';'))))];
        }

        string items = Remark.Replace(text, " ");
        Match list = List.Match(items);
        items = list.Success ? list.Groups["items"].Value : items;
        IEnumerable<int[]> lists = AsDecimals(items).Concat(AsHex(items))
            .Where(numbers => !list.Groups["count"].Success || list.Groups["count"].Value == Text.Of($"{numbers.Length}"));
        return HexDump.Read(text).Concat(lists).Where(numbers => numbers.Length > 0);
    }

    /// <summary>The digits of a text that is one run of them, which may be too many or too few for whole bytes.</summary>
    public static int[]? Nibbles(string text) =>
        Hex.Match(text.Trim()) is { Success: true } run ? [.. run.Groups["digits"].Value.Select(Uri.FromHex)] : null;

    private static int ParseHex(string digits) => int.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);

    public static IEnumerable<int> Pairs(string digits) => Enumerable.Range(0, digits.Length / 2).Select(i => ParseHex(digits.Substring(2 * i, 2)));

    private static Regex Pattern(string pattern) => new(pattern, RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture);

    private static int[] Unescape(string body) => [.. Character.Matches(body).Cast<Match>().Select(match =>
        match.Groups["hex"].Success ? ParseHex(match.Groups["hex"].Value)
        : match.Groups["octal"].Success ? Convert.ToInt32(match.Groups["octal"].Value, 8)
        : match.Groups["letter"].Success && "abtnvfr".IndexOf(match.Value[1]) is >= 0 and var control ? '\a' + control
        : match.Value[^1])];

    /// <summary>Java's bytes are signed.</summary>
    private static IEnumerable<int[]> AsDecimals(string items)
    {
        string[] words = items.Split([' ', '\t', '\r', '\n', ',', ';'], StringSplitOptions.RemoveEmptyEntries);
        int[] numbers =
            Array.TrueForAll(words, Decimal.IsMatch) ? Array.ConvertAll(words, word => int.Parse(word, CultureInfo.InvariantCulture)) : [];
        if (Array.TrueForAll(numbers, number => number >= 0)
            || Array.TrueForAll(numbers, number => number is >= sbyte.MinValue and <= sbyte.MaxValue))
        {
            yield return Array.ConvertAll(numbers, number => number < 0 ? number & 0xFF : number);
        }
    }

    /// <summary>A run of digits is several bytes, or one wide symbol.</summary>
    private static IEnumerable<int[]> AsHex(string items)
    {
        Match[] words = [.. Separator.Split(items).Where(word => word.Length > 0).Select(word => Hex.Match(word))];
        string[] runs = Array.TrueForAll(words, word => word.Success) ? Array.ConvertAll(words, word => word.Groups["digits"].Value) : [];
        if (runs.Length == 1 || Array.TrueForAll(runs, run => run.Length == 1 || run.Length % 2 == 0))
        {
            yield return [.. runs.SelectMany(run => Pairs(run.Length % 2 == 0 ? run : "0" + run))];
        }

        if (runs.Length > 1 && Array.TrueForAll(runs, run => run.Length <= 4))
        {
            yield return Array.ConvertAll(runs, ParseHex);
        }
    }
}
