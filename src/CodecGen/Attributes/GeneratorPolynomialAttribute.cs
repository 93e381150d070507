namespace CodecGen;

/// <summary>Generates a systematic cyclic, shortened cyclic or CRC codec: the message, then the remainder.</summary>
/// <param name="polynomial"><c>"0x537"</c>, <c>"0b10100110111"</c> or <c>"x^10+x^8+x^5+x^4+x^2+x+1"</c>, the top term included.</param>
/// <param name="length">n, before <see cref="CodeAttribute.Extended"/>.</param>
[AttributeUsage(Types, Inherited = false)]
public sealed class GeneratorPolynomialAttribute(string polynomial, int length) : CodeAttribute
{
    /// <summary>The polynomial as it was written.</summary>
    public string Polynomial { get; } = polynomial;

    /// <summary>n, before <see cref="CodeAttribute.Extended"/>.</summary>
    public int Length { get; } = length;
}
