namespace CodecGen.Algebra.Polynomials;

/// <summary>The primitive polynomials of the textbooks' tables. Named BCH codes use them, so they may never change.</summary>
internal static class PrimitivePolynomials
{
    public const int LeastDegree = 2, GreatestDegree = 16;

    private static readonly int[] Usual = [0x7, 0xB, 0x13, 0x25, 0x43, 0x89, 0x11D, 0x211, 0x409, 0x805, 0x1053, 0x201B, 0x4443, 0x8003, 0x1100B];

    public static int UsualOf(int degree) => Usual[degree - LeastDegree];

    public static FiniteField UsualField(int degree) => FiniteField.Of(1 << degree, UsualOf(degree));
}
