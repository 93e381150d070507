namespace CodecGen;

/// <summary>Generates a codec from G, k × n. A codeword is m·G, with G exactly as written.</summary>
/// <param name="rows">One string for each row, or one for all, as typed or as pasted from MATLAB, NumPy, C or LaTeX.</param>
/// <example><code>
/// [GeneratorMatrix("1000 110", "0100 101", "0010 011", "0001 111")]
/// public static partial class Hamming74 { }
/// </code></example>
[AttributeUsage(Types, Inherited = false)]
public sealed class GeneratorMatrixAttribute(params string[] rows) : CodeAttribute
{
    /// <summary>The matrix as it was written.</summary>
    public IReadOnlyList<string> Rows { get; } = rows;

    /// <summary>The number of columns, for rows written in hex and for a flat list.</summary>
    public int Length { get; set; }

    /// <summary>In place of the rows: the name, or the end of the path, of one of the project's <c>AdditionalFiles</c>.</summary>
    public string? File { get; set; }
}
