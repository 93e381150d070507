using System.Numerics;
using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Analysis;

/// <summary>Finds text that is legal, but almost surely means another code.</summary>
internal static class LikelySlips
{
    // A shorter constant could be anyone's polynomial, unless its zeros show the width.
    private const int LeastTellingBits = 13;

    // The polynomials of 15 bits and more in Greg Cook's catalogue of CRC algorithms, without their top terms.
    private static readonly (int Width, ulong[] Constants)[] Catalogue =
    [
        (15, [0x4599, 0x6815]),
        (16, [0x0589, 0x080B, 0x1021, 0x1DCF, 0x3D65, 0x5935, 0x6F63, 0x755B, 0x8005, 0x8BB7, 0xA097, 0xC867]),
        (17, [0x1685B]),
        (21, [0x102899]),
        (24, [0x00065B, 0x328B63, 0x5D6DCB, 0x800063, 0x864CFB, 0xB2B117, 0xFFF409]),
        (30, [0x2030B9C7]),
        (31, [0x04C11DB7]),
        (32, [0x000000AF, 0x04C11DB7, 0x1EDC6F41, 0x741B8CD7, 0x8001801B, 0x814141AB, 0xA833982B, 0xF4ACFB13]),
        (40, [0x0004820009]),
        (64, [0x000000000000001B, 0x259C84CBA6426349, 0x42F0E1EBA9EA3693, 0xAD93D23594C935A9, 0xAD93D23594C93659]),
    ];

    public static IEnumerable<BigInteger> Catalogued =>
        Catalogue.SelectMany(entry => entry.Constants.Select(constant => (BigInteger.One << entry.Width) + constant));

    public static Problem? InPolynomial(Word polynomial, string text, int length, Site site)
    {
        if (!polynomial.Field.IsBinary || polynomial.Length > 64 || PolynomialReader.WrittenBits(text) is not { } written)
        {
            return null;
        }

        // A catalogue's polynomial is complete as it stands, and so is its reciprocal.
        BigInteger value = polynomial.Limb(0);
        if (Catalogued.Any(whole => whole == value || whole == PolynomialForms.Reflect(value, polynomial.Length)))
        {
            return null;
        }

        var meanings =
            from entry in Catalogue.OrderByDescending(entry => entry.Width)
            where length > entry.Width && (polynomial.Length >= LeastTellingBits || written >= entry.Width)
            from form in PolynomialForms.Of(value, entry.Width)
            where entry.Constants.Any(constant => form.Polynomial == (BigInteger.One << entry.Width) + constant)
            select (entry.Width, form.Name, Text: PolynomialForms.Show(form.Polynomial));
        return meanings.FirstOrDefault() is not ( > 0 and var width, var name, var meant) ? null : new Problem(
            Rules.ProbablyAnotherCode,
            site,
            $"{Polynomial.Show(polynomial)} is a well-known CRC-{width} constant {name}, but is taken as a polynomial of degree "
                + $"{polynomial.Length - 1}. You probably mean \"{meant}\". If not, write the terms.")
            .WithFix(FixProperties.Edits, Edit.Describe([Edit.Polynomial(meant)]));
    }

    /// <summary>One row with zeros in it is no code that anyone uses, and often several rows run together.</summary>
    public static Problem? InMatrix(Matrix matrix, Site site, WorkBudget budget)
    {
        int total = matrix.ColumnCount;
        if (matrix.RowCount > 1 || matrix[0].Weight == total)
        {
            return null;
        }

        IEnumerable<Matrix> shapes =
            from k in Enumerable.Range(2, (int)Math.Sqrt(total))
            let n = total / k
            where k * n == total && k < n
            let shape = new Matrix(matrix.Field, n, Enumerable.Range(0, k).Select(i => Word.Of(matrix.Field, n, j => matrix[0][i * n + j])))
            where IsSound(shape, budget)
            orderby shape.FindUnitColumns(rightmost: false) is null, k descending
            select shape;
        return shapes.FirstOrDefault() is not { } meant ? null : new Problem(
            Rules.ProbablyAnotherCode,
            site,
            $"This is one row of {total} columns, but probably {meant.RowCount} rows of {meant.ColumnCount} that lost their line breaks. "
                + $"Put ';' between the rows, or set Length = {meant.ColumnCount}.");
    }

    /// <summary>Datasheets often list the highest check first, which would put it in the lowest bit.</summary>
    public static Problem? InChecks(IReadOnlyList<TypedCheck> checks, int dataBits) =>
        checks.Count < 2 || !checks.Select((check, i) => check.Stem == checks[0].Stem && check.Index + i == checks[0].Index).All(counts => counts)
            || checks[0].Index is not { } highest ? null : new Problem(
                Rules.ProbablyAnotherCode,
                checks[0].Site!,
                $"The checks count down, but they take their bits in the order written, so check {highest} is bit {dataBits}, the lowest. "
                    + $"You probably mean check {checks[^1].Index} there: write them from that one up. If not, add a [KnownCodeword].");

    private static bool IsSound(Matrix matrix, WorkBudget budget) =>
        !matrix.Transpose().Rows.Any(column => column.IsZero) && SystematicForm.HasIndependentRows(matrix, budget);
}
