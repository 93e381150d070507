namespace CodecGen.Generator.Planning;

/// <summary>x ↦ x·Images + Constant. A codec is three of these and a way to find errors.</summary>
internal sealed record AffineMap(Matrix Images, Word Constant)
{
    public int Inputs => Images.RowCount;

    public int Outputs => Images.ColumnCount;

    public static AffineMap Encoder(LinearCode code, Word offset) => new(code.Generator, offset);

    public static AffineMap Syndrome(LinearCode code, Word offset) => LessOffset(code.Columns, offset);

    public static AffineMap MessageReader(LinearCode code, Word offset) => LessOffset(code.RightInverse(), offset);

    /// <summary>x ↦ (x − offset)·images.</summary>
    public static AffineMap LessOffset(Matrix images, Word offset) => new(images, images.Combine(offset).Scaled(images.Field.Negate(1)));

    public static AffineMap Linear(Matrix images) => new(images, new Word(images.Field, images.ColumnCount));

    public Word Apply(Word input)
    {
        Word output = Images.Combine(input);
        output.Add(Constant);
        return output;
    }

    /// <summary>The same map with both sides numbered from the other end.</summary>
    public AffineMap Reversed() =>
        new(new Matrix(Images.Field, Outputs, Images.Rows.Reverse().Select(row => row.Reversed())), Constant.Reversed());
}
