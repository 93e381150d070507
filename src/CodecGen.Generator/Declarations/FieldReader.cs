using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Declarations;

/// <summary>Turns the options Field and FieldPolynomial into a field.</summary>
/// <param name="order">Field, if it is set.</param>
/// <param name="orderSite">Where that is.</param>
/// <param name="text">FieldPolynomial, if it is set.</param>
/// <param name="site">Where that is.</param>
internal sealed class FieldReader(int? order, AttributeSite orderSite, string? text, AttributeSite site)
{
    /// <summary>The field of a matrix, a polynomial or a name. A binary code's FieldPolynomial is not its own.</summary>
    public FiniteField ForAnyCode(bool hasRoots)
    {
        int q = Existing(order ?? 2, FiniteField.MaxOrder);
        return text is null || (q == 2 && hasRoots) ? FiniteField.Of(q) : FromPolynomial(q, FiniteField.MaxOrder, mustBePrimitive: false);
    }

    public FiniteField ForReedSolomon()
    {
        if (text is not null)
        {
            return FromPolynomial(
                order is { } given ? Existing(given, FiniteField.MaxWideOrder) : null, FiniteField.MaxWideOrder, mustBePrimitive: true);
        }

        int q = Existing(order ?? FiniteField.MaxOrder, FiniteField.MaxWideOrder), m = BitMath.BitLength((ulong)q) - 1;
        if (q == 2 || q != 1 << m || (q <= FiniteField.MaxOrder && FiniteField.Of(q).Modulus == PrimitivePolynomials.UsualOf(m)))
        {
            return FiniteField.Of(q);
        }

        throw new ProblemException(
            Rules.Impossible,
            orderSite,
            $"Standards differ on the polynomial of GF({q}), so there is no default. Set FieldPolynomial to your standard's; "
                + $"the usual one is \"0x{PrimitivePolynomials.UsualOf(m):X}\".");
    }

    /// <summary>The field in which a binary code's roots lie, if FieldPolynomial names one.</summary>
    public FiniteField? ForRoots(bool mustBePrimitive) => text is null ? null : FromPolynomial(null, FiniteField.MaxWideOrder, mustBePrimitive);

    private int Existing(int q, int limit)
    {
        if (q <= limit && FiniteField.ExistsWide(q))
        {
            return q;
        }

        string rule = limit == FiniteField.MaxOrder
            ? "a prime or a prime power up to 256; only [ReedSolomon] goes further"
            : "a prime or a power of 2 up to 65,536, or any prime power up to 256";
        throw q > FiniteField.MaxOrder && (q > limit || IsPrimePower(q))
            ? new ProblemException(Rules.PastLimit, orderSite, $"Field = {q} is past the limit. It must be {rule}.")
            : new ProblemException(
                Rules.Impossible, orderSite,
                $"No field has {q} elements, since a field's size is a prime or a power of one, such as 2, 3, 4, 11 or 256.");

        static bool IsPrimePower(int q) => FiniteField.SmallestFactor(q) is var p && (int)Math.Pow(p, Math.Round(Math.Log(q, p))) == q;
    }

    private FiniteField FromPolynomial(int? q, int limit, bool mustBePrimitive)
    {
        int p = q is null ? 2 : FiniteField.SmallestFactor(q.Value);
        if (p == q && p > 2)
        {
            throw Error($"GF({q}) is the integers modulo {q}, and has no polynomial. Remove FieldPolynomial.");
        }

        Word modulus = Polynomial.Monic(PolynomialReader.Read(text, site, FiniteField.Of(p)));
        int degree = modulus.Length - 1;
        double size = Math.Pow(p, degree);
        if (degree < 2 || size > limit || (q is not null && size != q))
        {
            string cause = q is null ? Text.Of($"it must have degree 2 to {Math.Round(Math.Log(limit, p))}")
                : q == 2 && degree > 1 && size <= limit ? Text.Of($"this code is binary. Set Field = {size}, or remove it")
                : Text.Of($"GF({q}) needs degree {Math.Round(Math.Log(q.Value, p))}. Write it with its top term");
            throw Error($"FieldPolynomial has degree {degree}, but {cause}.");
        }

        string usual = p == 2 ? Text.Of($" The usual one of degree {degree} is \"0x{PrimitivePolynomials.UsualOf(degree):X}\".") : "";
        if (Polynomial.FindFactor(modulus) is { } factor)
        {
            throw Error($"FieldPolynomial has the factor {Polynomial.Show(factor)}, so it gives no field. Is its top term missing?{usual}");
        }

        var field = FiniteField.Of((int)size, Polynomial.ToDigits(modulus));
        return field.IsModulusPrimitive || !mustBePrimitive ? field : throw Error(
            $"FieldPolynomial is not primitive: the powers of x repeat after {RootRun.OrderOf(field, field.Log(p))}, not {field.Period}.{usual}");
    }

    private ProblemException Error(Text message) => new(Rules.Impossible, site, message);
}
