using CodecGen.Algebra.Cosets;

namespace CodecGen.Generator.Planning;

/// <summary>The values of CodecGen.Runtime.Outcome, for tables: the status in the low two bits, and the error count above.</summary>
internal static class Outcomes
{
    public const byte Uncorrectable = 2;

    public static byte Of(int errors) => (byte)(errors == 0 ? 0 : (errors << 2) | 1);

    public static byte Of(ErrorPattern? correction) => correction is null ? Uncorrectable : Of(correction.Weight);
}
