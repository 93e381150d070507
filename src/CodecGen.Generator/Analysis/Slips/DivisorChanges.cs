using System.Numerics;
using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Declarations;
using CodecGen.Generator.Declarations.Reading;

namespace CodecGen.Generator.Analysis;

/// <summary>Derives g(x) from the words, of which it is a common divisor.</summary>
internal sealed class DivisorChanges(Samples samples, WorkBudget budget)
{
    // The words share a further factor by chance, but seldom one that is worth more than this many bits.
    private const int ChanceBits = 8;

    private readonly Trial _reading = samples.Reading;
    private readonly FiniteField _field = samples.Reading.Code.Field;
    private readonly PolynomialCode? _declared = samples.Reading.Code as PolynomialCode;

    /// <summary>The edit that makes a declaration that of a polynomial. Another attribute gives way to [GeneratorPolynomial].</summary>
    public static Change To(Word polynomial, double cost, Trial reading)
    {
        string text = Polynomial.Show(polynomial);
        if (reading.Definition.Kind == DefinitionKind.GeneratorPolynomial)
        {
            return Change.Of(Edit.Polynomial(text), cost) with { IsDerived = true };
        }

        bool isExtended = reading.Options.Extended || reading.Code is PolynomialCode { IsExtended: true };
        Edit attribute = Edit.Attribute(DefinitionKind.GeneratorPolynomial, text, reading.Code.Length - (isExtended ? 1 : 0));
        Edit[] edits = isExtended && !reading.Options.Extended ? [attribute, Edit.Option(nameof(CodeOptions.Extended), true, "true")] : [attribute];
        return new Change(edits, cost + 2) { IsDerived = true };
    }

    public IEnumerable<Change> Find()
    {
        if (_reading.Spec.Definitions is not [{ Kind: not (DefinitionKind.ReedSolomon or DefinitionKind.Ldpc or DefinitionKind.CheckBits) }])
        {
            return [];
        }

        int[][] common = [.. samples.Groups().Select(group => group.Select(i => samples.Polynomials[i])
            .Aggregate((a, b) => Coefficients.GreatestCommonDivisor(_field, a, b, budget)))];

        // One word has too many divisors to tell anything, unless one of them is a likely constant.
        IEnumerable<(Word Polynomial, double Cost)> likely =
            Likely().Where(guess => common.Any(divisor => Divide(divisor, guess.Polynomial).Remainder.Length == 0));
        IEnumerable<(Word Polynomial, double Cost)> derived =
            from divisor in samples.Groups().Zip(common, (words, divisor) => words.Length > 1 ? divisor : [])
            from factor in SmallPolynomials()
            where divisor.Length > factor.Length
            let division = Divide(divisor, factor)
            where division.Remainder.Length == 0
            let degree = division.Quotient.Length - 1
            select (Coefficients.ToMonic(_field, division.Quotient),
                2 + degree * Change.Bits(_field.Order) + (degree == (_declared?.Degree ?? _reading.Code.Redundancy) ? 0 : 3));
        return likely.Concat(derived).Select(guess => To(guess.Polynomial, guess.Cost, _reading));
    }

    private static Word ToPolynomial(BigInteger value) =>
        Word.Of(FiniteField.Binary, 1 + PolynomialForms.DegreeOf(value), bit => (int)((value >> bit) & 1));

    private (int[] Quotient, int[] Remainder) Divide(int[] dividend, Word divisor) =>
        Coefficients.Divide(_field, dividend, [.. divisor.Symbols().Reverse()], budget);

    private IEnumerable<Word> SmallPolynomials() => Enumerable.Range(1, Math.Max(1 << (ChanceBits + 1), 2 * _field.Order) - 1)
        .Select(digits => Polynomial.FromDigits(_field, digits))
        .Where(factor => factor[0] != 0 && factor[factor.Length - 1] == 1);

    /// <summary>Each also read backwards.</summary>
    private IEnumerable<(Word Polynomial, double Cost)> Likely() => _declared is null ? [] :
        Constants().Select(guess => (Polynomial: ToPolynomial(guess.Value), guess.Cost)).Append((Polynomial: _declared.Divisor, Cost: 0))
            .Where(guess => guess.Polynomial.Length > 1 && guess.Polynomial[0] != 0)
            .SelectMany(guess => new[] { guess, (Polynomial.Monic(guess.Polynomial.Reversed()), guess.Cost + 3) });

    /// <summary>The declared constant in another notation or with a slip in one digit, and the catalogue's.</summary>
    private IEnumerable<(BigInteger Value, double Cost)> Constants()
    {
        if (_reading.Definition is not { Kind: DefinitionKind.GeneratorPolynomial, Arguments: [string text, _] } || !_field.IsBinary
            || _declared!.Degree > 128)
        {
            return [];
        }

        BigInteger constant = PolynomialForms.ValueOf(_declared.Divisor);
        int widest = (Math.Max(PolynomialReader.WrittenBits(text) ?? 0, _declared.Degree + 1) + 7) & ~7, digits = _declared.Degree / 4 + 1;
        return
        [
            .. from degree in Enumerable.Range(_declared.Degree, Math.Min(widest - _declared.Degree, 64) + 1)
               from form in PolynomialForms.Of(constant, degree)
               select (form.Polynomial, degree % 8 == 0 ? 3.0 : 5),
            .. PolynomialForms.InOtherBases(constant).Select(value => (value, 5.0)),
            .. from digit in Enumerable.Range(0, digits)
               from slip in Enumerable.Range(1, 15)
               select (constant ^ ((BigInteger)slip << (4 * digit)), 3 + Change.Bits(15 * digits)),
            .. LikelySlips.Catalogued.Select(value => (value, 9.0)),
        ];
    }
}
