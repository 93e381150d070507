using System.Numerics;

namespace CodecGen.Generator.Analysis;

/// <summary>The ways in which a binary polynomial is printed as a constant.</summary>
internal static class PolynomialForms
{
    /// <summary>The polynomials of this degree that the constant could stand for.</summary>
    public static IEnumerable<(string Name, BigInteger Polynomial)> Of(BigInteger constant, int degree)
    {
        BigInteger top = BigInteger.One << degree;
        if (constant < top)
        {
            yield return ("without its top term", top + constant);
            yield return ("in reflected form", top + Reflect(constant, degree));
        }

        if (constant >> (degree - 1) == 1)
        {
            yield return ("in Koopman's form", 2 * constant + 1);
        }

        if (constant >> degree == 1)
        {
            yield return ("in reflected form", Reflect(constant, degree + 1));
        }
    }

    public static string Show(BigInteger value) => "0x" + Text.Of($"{value:X}").TrimStart('0').PadLeft(1, '0');

    /// <summary>The bits of a word, with position 0 in bit 0.</summary>
    public static BigInteger ValueOf(Word word) => word.Support().Aggregate(BigInteger.Zero, (value, bit) => value | (BigInteger.One << bit));

    private static BigInteger Reflect(BigInteger value, int bits) =>
        Enumerable.Range(0, bits).Aggregate(BigInteger.Zero, (reflected, bit) => 2 * reflected + ((value >> bit) & 1));
}
