namespace CodecGen.Algebra.Cosets;

/// <summary>A sparse word: its first non-zero symbol, and the rest. Patterns share their tails.</summary>
internal sealed class ErrorPattern
{
    private ErrorPattern(int position, int value, ErrorPattern? rest)
    {
        (Position, Value, Rest) = (position, value, rest ?? this);
        Weight = rest is null ? 0 : rest.Weight + 1;
    }

    public static ErrorPattern None { get; } = new(int.MaxValue, 0, null);

    public int Position { get; }

    public int Value { get; }

    public ErrorPattern Rest { get; }

    public int Weight { get; }

    /// <summary>Adds an error to the left of all others.</summary>
    public ErrorPattern Prepend(int position, int value) => new(position, value, this);

    public IEnumerable<(int Position, int Value)> Errors()
    {
        for (ErrorPattern pattern = this; pattern.Weight > 0; pattern = pattern.Rest)
        {
            yield return (pattern.Position, pattern.Value);
        }
    }

    public Word ToWord(FiniteField field, int length)
    {
        var word = new Word(field, length);
        foreach ((int position, int value) in Errors())
        {
            word[position] = value;
        }

        return word;
    }

    /// <summary>The sum of the rows that the errors select: with Hᵀ, the syndrome.</summary>
    public Word Times(Matrix matrix)
    {
        var sum = new Word(matrix.Field, matrix.ColumnCount);
        foreach ((int position, int value) in Errors())
        {
            sum.Add(matrix[position], value);
        }

        return sum;
    }
}
