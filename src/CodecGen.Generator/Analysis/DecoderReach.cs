using System.Numerics;
using CodecGen.Algebra.Cosets;

namespace CodecGen.Generator.Analysis;

/// <summary>Which radii some decoder can correct within the limits.</summary>
/// <param name="Code">The code.</param>
/// <param name="Checks">How many checks an algebraic decoder has to work from.</param>
internal sealed record DecoderReach(LinearCode Code, int Checks)
{
    public BigInteger Codewords => BigInteger.Pow(Code.Field.Order, Code.Dimension);

    /// <summary>Whether the errors can be listed, or the codewords.</summary>
    public bool Enumerates(int radius) =>
        CorrectionRules.CanList(new CorrectableErrors(Code.Length, Code.Field.Order, radius, Burst: 0)) || Codewords <= Limits.Codewords;

    public bool Solves(int radius) => 2 * radius <= Checks;

    /// <summary>Whether there are few enough sets of positions to try each. A binary error is such a set, so it is listed instead.</summary>
    public bool TriesPositions(int radius) =>
        !Code.Field.IsBinary && Code.Field.Order <= FiniteField.MaxOrder && Counting.Binomial(Code.Length, radius) <= Limits.Patterns;

    public bool Reaches(int radius) => Solves(radius) || Enumerates(radius) || TriesPositions(radius);

    public int Largest(int most) => Enumerable.Range(1, most).TakeWhile(Reaches).Count();
}
