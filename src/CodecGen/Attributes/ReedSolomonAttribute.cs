namespace CodecGen;

/// <summary>
/// Generates a Reed-Solomon codec: the message, then the checks, highest power first. Its generator polynomial has the roots
/// α^(<see cref="RootStep"/> · (firstRoot + i)) for i from 0 to n − k − 1.
/// </summary>
/// <remarks><see cref="CodeAttribute.Field"/> defaults to 2 to the degree of <see cref="CodeAttribute.FieldPolynomial"/>, or else to 256.</remarks>
/// <example><code>
/// [ReedSolomon(204, 188, firstRoot: 0)]
/// public static partial class Dvb { }
/// </code></example>
[AttributeUsage(Types, Inherited = false)]
public sealed class ReedSolomonAttribute : CodeAttribute
{
    /// <summary>Declares the code.</summary>
    /// <param name="length">n, at most q − 1.</param>
    /// <param name="dimension">k. There may be up to 2,048 checks.</param>
    /// <param name="firstRoot">The first root's exponent. Standards split between 0 and 1, so look it up.</param>
    public ReedSolomonAttribute(int length, int dimension, int firstRoot) =>
        (Length, Dimension, FirstRoot, Field) = (length, dimension, firstRoot, 256);

    /// <summary>n.</summary>
    public int Length { get; }

    /// <summary>k.</summary>
    public int Dimension { get; }

    /// <summary>The first root's exponent, in steps of <see cref="RootStep"/>.</summary>
    public int FirstRoot { get; }

    /// <summary>The exponent from one root to the next. The default is 1; CCSDS uses 11.</summary>
    public int RootStep { get; set; } = 1;

    /// <summary>Over GF(2^m), how 1, α, …, α^(m − 1) are written on the wire, such as CCSDS's dual basis.</summary>
    public string? Basis { get; set; }

    /// <summary>
    /// Adds overloads of <c>EncodeBlock</c> and <c>CorrectBlock</c> that take the number of checks, from 1 to n − k, for formats such
    /// as QR Code and Aztec that choose it for each symbol.
    /// </summary>
    public bool VariableChecks { get; set; }
}
