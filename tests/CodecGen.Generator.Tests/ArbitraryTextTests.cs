using CodecGen.Algebra;
using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;
using CsCheck;

namespace CodecGen.Generator.Tests;

/// <summary>No reader fails on any text, or points outside it.</summary>
public class ArbitraryTextTests
{
    private static readonly string[] Pieces =
    [
        .. "0 1 2 10 1. 0x 0B 0o F x ^ ** + - ² , ; | _ & [ ] { } ( ) \\ \\\\ array dtype= // # /* */ ... \" . : = ' 3'b α a new p1 d[0] >>".Split(' '),
        " ", "\u00A0", "\n", "\r\n", "\t", "\\begin{bmatrix}", "\\end{bmatrix}", "G =", "\0", "\uD83D", "99999999999", "G[2][1] =", "0x80,",
        "Column 1\n", "GF(2),", "---", "1.0e+01", "p0 = d0", "^(d & 0x3)", "(x+1)", "\\[", "X", "3'd5", "sage: ", "... [", "```", "2x1", "(1)",
    ];

    [Fact]
    public void Any_text_is_read_or_refused_at_a_place_inside_it()
    {
        var random = new PCG(1, 2026);
        Gen<string> texts = Gen.OneOfConst(Pieces).Array[0, 9].Select(pieces => string.Concat(pieces));
        int accepted = 0;
        for (int trial = 0; trial < 20_000; trial++)
        {
            string text = texts.Generate(random, null, out _);
            var field = FiniteField.Of(trial % 3 == 0 ? 16 : 2);
            Try(() => ReadingTests.Read([text], new(field, false, trial % 2 == 0 ? 8 : null)));
            Try(() => PolynomialReader.Read(text, Site.Attribute(0), field));
            Try(() => EquationReader.Read([text], Site.Attribute(0), new(FiniteField.Binary, true, 4), default));

            void Try(Func<object> read)
            {
                try
                {
                    accepted += read() is null ? 0 : 1;
                }
                catch (ProblemException error)
                {
                    (int start, int end) = ((AttributeSite)error.Problem.Site).Stretch ?? (0, text.Length);
                    Assert.True(0 <= start && start <= end && end <= text.Length, text);
                }
            }
        }

        Assert.InRange(accepted, 500, 50_000);
    }

    [Fact]
    public void Long_runs_of_any_piece_finish() => Assert.All(Pieces, piece =>
    {
        string text = string.Concat(Enumerable.Repeat(piece, 20_000));
        Assert.True(Record.Exception(() => ReadingTests.Read([text])) is null or ProblemException);
        Assert.True(Record.Exception(() => EquationReader.Read([text], Site.Attribute(0), new(FiniteField.Binary, true, 4), default)) is null or ProblemException);
        Assert.True(Record.Exception(() => PolynomialReader.Read(text, Site.Attribute(0), FiniteField.Binary)) is null or ProblemException);
    });
}
