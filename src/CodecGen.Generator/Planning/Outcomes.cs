using CodecGen.Algebra.Cosets;

namespace CodecGen.Generator.Planning;

/// <summary>Outcomes as the bytes of a table.</summary>
internal static class Outcomes
{
    public const byte Uncorrectable = TableFormat.Uncorrectable;

    public static byte Of(int errors) => (byte)TableFormat.OutcomeOf(errors);

    public static byte Of(ErrorPattern? correction) => correction is null ? Uncorrectable : Of(correction.Weight);
}
