namespace CodecGen;

/// <summary>Generates a codec of a well-known family. The matrix of each size is documented and never changes.</summary>
/// <param name="family">The family.</param>
/// <param name="length">n, before <see cref="CodeAttribute.Extended"/>.</param>
/// <param name="dimension">k.</param>
[AttributeUsage(Types, Inherited = false)]
public sealed class NamedCodeAttribute(CodeFamily family, int length, int dimension) : CodeAttribute
{
    /// <summary>The family.</summary>
    public CodeFamily Family { get; } = family;

    /// <summary>n, before <see cref="CodeAttribute.Extended"/>.</summary>
    public int Length { get; } = length;

    /// <summary>k.</summary>
    public int Dimension { get; } = dimension;
}
