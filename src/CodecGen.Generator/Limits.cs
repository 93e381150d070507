namespace CodecGen.Generator;

/// <summary>The limits of docs/declaring.md. They may rise, but never fall.</summary>
internal static class Limits
{
    public const int Length = 8192;
    public const int PolynomialLength = 65_535;
    public const int PolynomialDegree = 8191;
    public const int ReedSolomonChecks = 2048;
    public const int WordLength = 128;
    public const int Syndromes = 65_536;
    public const int Patterns = 131_072;
    public const int Codewords = 65_536;
    public const int SoftDimension = 16;
    public const int SoftRedundancy = 12;
    public const int TableBytes = 28 << 20;

    /// <summary>The steps for eliminations, and again for the tables that a codec cannot do without.</summary>
    public const long Work = 3L << 29;
}
