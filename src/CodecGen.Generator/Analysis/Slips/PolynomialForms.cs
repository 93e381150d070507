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

    /// <summary>What the digits of a hex constant mean in octal or decimal, and the reverse.</summary>
    public static IEnumerable<BigInteger> InOtherBases(BigInteger constant) =>
        new (int Written, int Meant)[] { (16, 8), (16, 10), (8, 16), (10, 16) }.Select(bases => Reread(constant, bases.Written, bases.Meant));

    public static int DegreeOf(BigInteger value) => value > 1 ? 1 + DegreeOf(value >> 1) : 0;

    public static string Show(BigInteger value) => "0x" + Text.Of($"{value:X}").TrimStart('0').PadLeft(1, '0');

    /// <summary>The bits of a word, with position 0 in bit 0.</summary>
    public static BigInteger ValueOf(Word word) => word.Support().Aggregate(BigInteger.Zero, (value, bit) => value | (BigInteger.One << bit));

    private static BigInteger Reread(BigInteger value, int written, int meant) =>
        value.IsZero ? value : value % written + meant * Reread(value / written, written, meant);

    public static BigInteger Reflect(BigInteger value, int bits) =>
        Enumerable.Range(0, bits).Aggregate(BigInteger.Zero, (reflected, bit) => 2 * reflected + ((value >> bit) & 1));
}
