using System.Numerics;
using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Declarations;
using CodecGen.Generator.Declarations.Reading;

namespace CodecGen.Generator.Analysis;

/// <summary>The changes that undo the slips which people make in declaring a code, the likelier first.</summary>
internal sealed class UsualSlips(CodeSpec spec, CodeOptions options, LinearCode code)
{
    // Fields are kept once they are built, so a search builds only this many elements' worth.
    private const int MaxFieldElements = 1 << 19;

    private Definition First => spec.Definitions[0];

    /// <summary>Each kind of slip with its changes. Two changes of one kind exclude each other.</summary>
    public IEnumerable<IEnumerable<Edit[]>> Kinds() => [Masks(), BitOrders(), Polynomials(), Extensions(), Layouts(), FirstRoots(), Fields()];

    private static Edit Extended(bool value) => Edit.Option(nameof(CodeOptions.Extended), value, value ? "true" : "false");

    public static Edit BitOrder(bool lsbFirst) => Edit.Option("BitOrder", lsbFirst ? 1 : 0, lsbFirst ? "BitOrder.LsbFirst" : "BitOrder.MsbFirst");

    private IEnumerable<Edit[]> Masks() =>
        spec.Definitions is [{ Kind: DefinitionKind.GeneratorMatrix or DefinitionKind.ParityCheckMatrix, File: null }] && code.Field.IsBinary
            ? [[Edit.RowsToMasks(code.Length - (options.Extended ? 1 : 0))]]
            : [];

    // The order as it stands is among them, since [CheckBits] has the other default.
    private IEnumerable<Edit[]> BitOrders() => code.Field.IsBinary ? [[BitOrder(!options.LsbFirst)], [BitOrder(options.LsbFirst)]] : [];

    private IEnumerable<Edit[]> Polynomials()
    {
        if (First is not { Kind: DefinitionKind.GeneratorPolynomial, Arguments: [string text, _] }
            || code is not PolynomialCode { Field.IsBinary: true } cyclic)
        {
            return [];
        }

        BigInteger constant = PolynomialForms.ValueOf(cyclic.Divisor);
        int widest = (Math.Max(PolynomialReader.WrittenBits(text) ?? 0, cyclic.Degree + 1) + 7) & ~7;
        return Enumerable.Range(cyclic.Degree, Math.Min(widest - cyclic.Degree, 64) + 1)
            .SelectMany(degree => PolynomialForms.Of(constant, degree))
            .Select(form => new[] { Edit.Polynomial(PolynomialForms.Show(form.Polynomial)) });
    }

    private IEnumerable<Edit[]> Extensions()
    {
        Edit[] toggled = [Extended(!options.Extended)];
        if (First is not { Kind: DefinitionKind.GeneratorPolynomial or DefinitionKind.NamedCode, Arguments: [_, int length, ..] })
        {
            return [toggled];
        }

        // A standard's length counts the parity bit. A word with a leading zero fits both, so its digits decide.
        Edit[] counted = [Edit.Argument("length", 1, length - 1), Extended(true)];
        return spec.Known.Max(known => PolynomialReader.WrittenBits(known.Word ?? "")) <= length ? [counted, toggled] : [toggled, counted];
    }

    private IEnumerable<Edit[]> Layouts() => First is { Kind: DefinitionKind.NamedCode, Arguments: [int family, ..] }
        && (FamilyName)family is FamilyName.Hamming or FamilyName.Secded or FamilyName.PositionalHamming
        ? new[] { FamilyName.PositionalHamming, FamilyName.Hamming }.Select(
            name => new[] { Edit.Argument("family", 0, (int)name, $"CodeFamily.{name}") })
        : [];

    private IEnumerable<Edit[]> FirstRoots() => Enumerable.Range(0, First.Kind == DefinitionKind.ReedSolomon ? code.Field.Period : 0)
        .Select(root => new[] { Edit.Argument("firstRoot", 2, root) });

    private IEnumerable<Edit[]> Fields()
    {
        bool isBch = First is { Kind: DefinitionKind.NamedCode, Arguments: [(int)FamilyName.Bch, ..] };
        int m = isBch ? options.RootField?.Degree ?? BitMath.BitLength((ulong)First.Arguments.OfType<int>().ElementAt(1)) : code.Field.Degree;
        FiniteField prime = FiniteField.Of(code.Field.Characteristic);
        int q = (int)Math.Pow(prime.Order, m);
        return Enumerable.Range(q, m > 1 ? q : 0)
            .Select(digits => Polynomial.FromDigits(prime, digits))
            .Where(modulus => Polynomial.FindFactor(modulus) is null)
            .Take(MaxFieldElements / q)
            .Select(modulus => new[] { Edit.Option(nameof(CodeOptions.FieldPolynomial), Polynomial.Show(modulus)) });
    }
}
