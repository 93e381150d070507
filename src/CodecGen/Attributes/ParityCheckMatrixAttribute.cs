namespace CodecGen;

/// <summary>
/// Generates a codec from H, (n − k) × n. Beside <see cref="GeneratorMatrixAttribute"/>, it is checked against G and fixes the
/// values of the syndrome.
/// </summary>
/// <param name="rows">One string for each row, or one for all, as typed or as pasted from MATLAB, NumPy, C or LaTeX.</param>
[AttributeUsage(Types, Inherited = false)]
public sealed class ParityCheckMatrixAttribute(params string[] rows) : CodeAttribute
{
    /// <summary>The matrix as it was written.</summary>
    public IReadOnlyList<string> Rows { get; } = rows;

    /// <summary>The number of columns, for rows written in hex and for a flat list.</summary>
    public int Length { get; set; }

    /// <summary>Without G: the n − k positions that hold the checks, counted from 0. The message fills the rest in order.</summary>
    public int[]? CheckPositions { get; set; }

    /// <summary>In place of the rows: the name, or the end of the path, of one of the project's <c>AdditionalFiles</c>.</summary>
    public string? File { get; set; }
}
