using System.Text.RegularExpressions;
using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Diagnostics;
using static CodecGen.Generator.Declarations.Reading.PastedText;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Finds a polynomial inside a declaration, a caption, a call or LaTeX, and holds it against what they say.</summary>
internal sealed class PolynomialNotation
{
    private static readonly Regex Markup = Pattern(@"\\(left|right|[,;!()\[\]])|\$");

    // "g(x) =", "g_1(D) :=", "const uint Poly =", "Generator polynomial:", "#define POLY".
    private static readonly Regex Name =
        Pattern(@"\A\s*([A-Za-z][\w{}: ]{0,80}(\( ?[A-Za-z] ?\) *)?(=|:(?!:)=?)|#define +\w{1,60})");

    private static readonly Regex Comment = Pattern(@"(//|#).*|/\*.{0,200}?\*/");

    private static readonly Regex Wrapping = Pattern(
        @"\b(galois\.)?Poly(\.Str)?(?=\()|[""`]|(?<![0-9])'|'(?![A-Za-z])|(?<=\b0[xXb][0-9A-Fa-f_]{1,4000})[uUlL]{1,3}\b|[.;,](?=\s*\z)");

    private static readonly Regex Field = Pattern(
        @", *GF\((?<order>[0-9]{1,5})(\^(?<power>[0-9]{1,2}))?\)|\(mod (?<order>[0-9]{1,5})\)|\bover GF\((?<order>[0-9]{1,5})\)");

    private static readonly Regex CheckPolynomial = Pattern(
        @"(?i)\A[\s/#*]*(h(_?\{?[0-9]\}?)? *(\( ?[a-z] ?\) *)?|(?!.*(crc|generator)).{0,40}(check|parity)[ _]?poly(nomial)?( h\(.\))?)[ :=*/]*\z");
    private static readonly Regex Degree = Pattern(@"(?i)(crc[-_ ]?|degree )(?<degree>[3-9]|[1-9][0-9])(?![0-9]|\.[0-9]|gpp)");

    // Terms in a comment, unless it says that they are another polynomial's.
    private static readonly Regex Terms = Pattern(
        @"(?<![\w^])(?=[^+\n]{0,40}\+)(?=.{0,40}([A-Za-z](\^|\*\*|[⁰¹²³⁴-⁹])|[xXzD][0-9]))(?=[(01A-Za-z])"
        + @"(?>[-+*^(){} 0-9⁰¹²³⁴-⁹]|(?<![A-Za-z])[b-zA-Z](?![A-Za-z]|\([A-Za-z]\)))+");
    private static readonly Regex Other = Pattern(@"(?i)\b(mod|field|GF\((?!2\))|root|h\(|not\b|instead)");
    private static readonly Regex BareExponent = Pattern("(?<=[xXzD])(?=[0-9])");

    private readonly PastedText _pasted;
    private readonly List<Match> _remarks = [], _fields = [];

    public PolynomialNotation(string text, AttributeSite site)
    {
        _pasted = new PastedText([text], _ => site);
        _pasted.Take(Markup);
        _pasted.Take(Name, _remarks.Add);
        _pasted.Take(Comment, _remarks.Add);
        _pasted.Take(Field, _fields.Add);
        _pasted.Rewrite(Literals.DigitSeparator, _ => "_");
        _pasted.Take(Wrapping);
    }

    /// <summary>The text without all else, in its place.</summary>
    public string Body => _pasted.Text.TrimEnd() is { Length: > 0 } body ? body : _pasted.Original;

    /// <summary>The polynomial that <paramref name="read"/> finds in the body, if all that the text says agrees with it.</summary>
    public Word Read(FiniteField field, Func<string, Word> read)
    {
        _fields.ForEach(stated => _pasted.CheckField(stated, field));
        Word polynomial = read(Body);
        foreach (Match remark in _remarks)
        {
            Word[] stated = [.. Terms.Matches(remark.Value).Cast<Match>().Take(8).Where(terms => !Other.IsMatch(remark.Value.Remove(terms.Index)))
                .Select(terms => Advice.Try(() => read(BareExponent.Replace(Balanced(terms.Value), "^")))).OfType<Word>()];
            if (_pasted.SiteOf(0).Option is null && CheckPolynomial.IsMatch(remark.Value))
            {
                throw _pasted.Error(remark, "This names the check polynomial h(x), but the code is declared by g(x) = (x^n - 1) / h(x).");
            }

            // A comment may give a factor of the polynomial, or x^n + 1.
            if ((field.IsBinary && Number(Degree.Match(remark.Value).Groups["degree"]) >= polynomial.Length) || (stated.Length > 0
                && !stated.Any(other => other.Weight == 2 && other.Length > polynomial.Length
                    ? Polynomial.Remainder(other, polynomial).IsZero : Polynomial.Remainder(polynomial, other).IsZero) && field.Degree == 1))
            {
                throw _pasted.Error(remark, $"This disagrees with the polynomial, which reads as {Polynomial.Show(polynomial)}, of degree "
                    + $"{polynomial.Length - 1}. A number must include the top term.");
            }
        }

        return polynomial;

        static string Balanced(string terms) => terms.TrimEnd(' ', '(', '*', '-') is var trimmed
            && trimmed.Count(c => c == ')') > trimmed.Count(c => c == '(') ? trimmed.TrimEnd(')') : trimmed;
    }
}
