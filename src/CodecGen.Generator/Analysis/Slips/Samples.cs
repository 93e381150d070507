using CodecGen.Algebra.Polynomials;

namespace CodecGen.Generator.Analysis;

/// <summary>The known codewords as polynomials, from which a code is derived.</summary>
/// <param name="Reading">The declaration by which they were read.</param>
/// <param name="Polynomials">Without the extended position, and none of them zero.</param>
internal sealed record Samples(Trial Reading, int[][] Polynomials)
{
    // More add nothing to the evidence, and much to the work.
    private const int MostWords = 8;

    public static Samples Of(Trial reading) =>
        Of(reading, reading.Words.Select(word => word.Plain is { } plain ? word.Shorten(plain) : word.Written));

    /// <summary>The differences from the first word, which are codewords whatever the offset is.</summary>
    public static Samples OfDifferences(Trial reading) => Of(
        reading,
        reading.Words.Where(word => word.Written.Length == reading.Words[0].Written.Length)
            .Select(word => word.Written.Minus(reading.Words[0].Written)));

    /// <summary>All of the words, and all but any one, so that one bad word hides nothing.</summary>
    public IEnumerable<int[]> Groups() => Enumerable.Range(-1, Polynomials.Length > 1 ? Polynomials.Length + 1 : Polynomials.Length)
        .Select(skipped => Enumerable.Range(0, Polynomials.Length).Where(i => i != skipped).ToArray());

    private static Samples Of(Trial reading, IEnumerable<Word> words) => new(
        reading,
        [
            .. words.Select(word => Coefficients.Trim([.. word.Symbols().Take(word.Length - (IsExtended(reading) ? 1 : 0))]))
                .Where(polynomial => polynomial.Length > 0)
                .GroupBy(polynomial => string.Join(" ", polynomial), (_, equal) => equal.First())
                .Take(MostWords),
        ]);

    private static bool IsExtended(Trial reading) => reading.Options.Extended || reading.Code is PolynomialCode { IsExtended: true };
}
