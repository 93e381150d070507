using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using static CodecGen.Generator.Declarations.Reading.PastedText;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Rewrites the ways in which languages spell a symbol or an integer into those that <see cref="RowBuilder"/> reads.</summary>
internal static class Literals
{
    /// <summary>C++'s "0b1000'110".</summary>
    public static readonly Regex DigitSeparator = Pattern(@"'(?<=\b0[bBxX][0-9A-Fa-f']{0,200}[0-9A-Fa-f]')(?=[0-9A-Fa-f])");

    private static readonly Regex Suffix = Pattern(@"(?<=[0-9A-Fa-f])_?[ui](8|16|32|64|128)\b|(?<=\b[01])[uUL]\b|\b[Bb](?=""[01])");

    // Elsewhere 1f could be hex.
    private static readonly Regex FloatSuffix = Pattern(@"(?<=\b[01](\.0)?)[fF]\b");

    private static readonly Regex Bit =
        Pattern(@"\b(np\.)?((?<one>[Tt]rue|TRUE|1'b1)|[Ff]alse|FALSE|1'b0)_?\b|(?<one>\bZ\(2\)(\^0)?)");

    // VHDL's and Visual Basic's.
    private static readonly Regex Hex = Pattern(@"\b[xX]""(?<digits>[0-9A-Fa-f_]{1,4000})""|&H(?<digits>[0-9A-Fa-f_]{1,4000})\b");
    private static readonly Regex SizedDecimal = Pattern(@"\b(?<size>[0-9]{1,5})'[dD](?<digits>[0-9]{1,40})\b");

    private static readonly Regex Quoted = Pattern(@"(?<![\w\])])(?<quote>[""'])(?<body>(?>[0-9][0-9A-Fa-fx ;,_]*))\k<quote>");

    public static void Simplify(PastedText pasted, FiniteField field, bool hasFloats)
    {
        pasted.Rewrite(DigitSeparator, _ => "_");
        pasted.Take(Suffix);
        if (hasFloats)
        {
            pasted.Take(FloatSuffix);
        }

        if (field.IsBinary)
        {
            pasted.Rewrite(Bit, match => match.Groups["one"].Success ? "1" : "0");
            pasted.Rewrite(Hex, match => "0x" + match.Groups["digits"].Value);
            pasted.Rewrite(SizedDecimal, match => $"{match.Groups["size"].Value}'h{ToHex(match.Groups["digits"].Value)}");
        }

        Unquote(pasted, field);
    }

    private static string ToHex(string digits) =>
        Text.Of($"{BigInteger.Parse(digits, CultureInfo.InvariantCulture):X}").TrimStart('0').PadLeft(1, '0');

    /// <summary>In a list, a quoted run of symbols is a row. Any other quotes only wrap.</summary>
    private static void Unquote(PastedText pasted, FiniteField field)
    {
        int brackets = pasted.Text.Count(c => c is '[' or '{' or '(');
        bool isList = brackets == 1 || (brackets == 0 && pasted.Lines().Count == 1);
        pasted.Rewrite(Quoted, match => match.Groups["body"].Value is var body && isList && IsRow(body) ? $"({body})" : " " + body);

        bool IsRow(string body) => body.Length > 1 && body.All(c => Characters.IsDigit(c) || c == ' ') && (field.Order <= 10 || body.Contains(' '));
    }
}
