using System.Globalization;
using System.Text.RegularExpressions;

namespace CodecGen.Generator.Declarations.Words;

/// <summary>Reads what hexdump, xxd, od and Wireshark print. The offsets must count the bytes, and a text column must show them.</summary>
internal static class HexDump
{
    private static readonly Regex Line = Pattern(@"\A\s*(0x)?(?<offset>[0-9A-Fa-f]{3,15}):?(\s+(?<bytes>([0-9A-Fa-f]{2})+)(?=\s|\z))*");
    private static readonly int[] Radices = [16, 8, 10];

    public static IEnumerable<int[]> Read(string text)
    {
        string[] lines = [.. text.Split('\r', '\n').Where(line => line.Trim().Length > 0)];
        return Radices.Select(radix => TryRead(lines, radix)).OfType<int[]>().Take(1);
    }

    private static Regex Pattern(string pattern) => new(pattern, RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture);

    private static int[]? TryRead(string[] lines, int radix)
    {
        List<int> bytes = [];
        int[] last = [];
        long? first = null;
        for (int i = 0; i < lines.Length; i++)
        {
            if (lines[i].Trim() == "*" && last.Length > 0 && i + 1 < lines.Length)
            {
                continue;
            }

            Match line = Line.Match(lines[i]);
            if (!line.Success || OffsetOf(line.Groups["offset"].Value, radix) is not { } offset)
            {
                return null;
            }

            // A star stands for lines that repeat the one before it.
            first ??= offset;
            while (i > 0 && lines[i - 1].Trim() == "*" && first + bytes.Count < offset && bytes.Count <= Limits.PolynomialLength)
            {
                bytes.AddRange(last);
            }

            if (first + bytes.Count != offset || BytesOf(line, lines[i]) is not { } own)
            {
                return null;
            }

            bytes.AddRange(last = own);
        }

        // One line has nothing to show that its first number is an offset, unless that is zero or marked.
        return lines.Length > 1 || first == 0 || lines.Any(line => line.Contains(": ")) ? [.. bytes] : null;
    }

    private static long? OffsetOf(string digits, int radix) => digits.All(digit => Uri.FromHex(digit) < radix)
        ? radix == 10 ? long.Parse(digits, CultureInfo.InvariantCulture) : Convert.ToInt64(digits, radix)
        : null;

    /// <summary>The text column may itself look like hex, so the bytes end where the rest of the line shows them.</summary>
    private static int[]? BytesOf(Match match, string line)
    {
        List<int> bytes = [];
        foreach (Capture run in match.Groups["bytes"].Captures)
        {
            bytes.AddRange(ByteTexts.Pairs(run.Value));
            string rest = line.Substring(run.Index + run.Length).Trim();
            if (Shows(rest, bytes) || (rest is ['|', .., '|'] or ['>', .., '<'] && Shows(rest.Substring(1, rest.Length - 2), bytes)))
            {
                return [.. bytes];
            }
        }

        return line.Substring(match.Length).Trim().Length == 0 ? [.. bytes] : null;
    }

    private static bool Shows(string column, List<int> bytes)
    {
        char[] shown = [.. column.Where(c => c != ' ')];
        int[] visible = shown.Length == bytes.Count ? [.. bytes] : [.. bytes.Where(value => value != ' ')];
        return shown.Length > 0 && shown.Length == visible.Length
            && shown.Zip(visible, (c, value) => c == value || (value is <= ' ' or > '~' && c is '.' or > '~')).All(agrees => agrees);
    }
}
