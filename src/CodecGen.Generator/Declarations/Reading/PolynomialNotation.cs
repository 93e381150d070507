using System.Text.RegularExpressions;
using CodecGen.Generator.Diagnostics;
using static CodecGen.Generator.Declarations.Reading.PastedText;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Finds a polynomial inside a declaration, a caption, a call or LaTeX.</summary>
internal static class PolynomialNotation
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

    /// <summary>The text with all else blanked, so that the rest keeps its place.</summary>
    /// <param name="text">As it was typed.</param>
    /// <param name="site">Where that is.</param>
    /// <param name="field">What a field that the text names must be; null for any.</param>
    public static string BodyOf(string text, AttributeSite site, FiniteField? field)
    {
        var pasted = new PastedText([text], _ => site);
        pasted.Blank(Markup);
        pasted.Blank(Name);
        pasted.Blank(Comment);
        pasted.Blank(Field, field is null ? null : match => pasted.CheckField(match, field));
        pasted.Blank(Wrapping);
        return pasted.Text.TrimEnd() is { Length: > 0 } body ? body : text;
    }
}
