namespace CodecGen.Algebra;

/// <summary>A linear code with its encoder and its syndrome fixed: G, H, and the positions that carry the message.</summary>
internal sealed class LinearCode
{
    private readonly Lazy<Matrix> _columns;

    public LinearCode(Matrix generator, SystematicForm systematic, Matrix parityCheck)
    {
        Generator = generator;
        Systematic = systematic;
        ParityCheck = parityCheck;
        _columns = new Lazy<Matrix>(parityCheck.Transpose);
    }

    public Matrix Generator { get; }

    public Matrix ParityCheck { get; }

    /// <summary>G reduced on the message positions. Its transform takes the symbols there back to the message.</summary>
    public SystematicForm Systematic { get; }

    /// <summary>Hᵀ: row p is the syndrome of a 1 at position p.</summary>
    public Matrix Columns => _columns.Value;

    public FiniteField Field => Generator.Field;

    public int Length => Generator.ColumnCount;

    public int Dimension => Generator.RowCount;

    public int Redundancy => Length - Dimension;

    public IReadOnlyList<int> MessagePositions => Systematic.Pivots;

    /// <summary>The other positions, ascending.</summary>
    public IEnumerable<int> CheckPositions => Enumerable.Range(0, Length).Except(MessagePositions);

    /// <summary>Whether each message symbol stands unchanged in the codeword.</summary>
    public bool IsSystematic => Systematic.Transform is null;

    /// <exception cref="DependentRowException">The rows are dependent.</exception>
    public static LinearCode FromGenerator(Matrix generator, WorkBudget budget) =>
        FromGenerator(generator, SystematicForm.Of(generator, rightmost: false, budget));

    /// <exception cref="DependentRowException">The rows are dependent.</exception>
    public static LinearCode FromParityCheck(Matrix parityCheck, WorkBudget budget)
    {
        SystematicForm generator = SystematicForm.Of(parityCheck, rightmost: true, budget).Dual();
        return new LinearCode(generator.Reduced, generator, parityCheck);
    }

    /// <summary>The code [I | A], from the rows of A.</summary>
    public static LinearCode FromCheckSymbols(Matrix checks)
    {
        int k = checks.RowCount, n = k + checks.ColumnCount;
        var generator = new Matrix(checks.Field, n, Enumerable.Range(0, k).Select(i => Word.Unit(checks.Field, n, i)));
        for (int i = 0; i < k; i++)
        {
            foreach (int j in checks[i].Support())
            {
                generator[i][k + j] = checks[i][j];
            }
        }

        return FromGenerator(generator, new SystematicForm(generator, [.. Enumerable.Range(0, k)], null));
    }

    /// <summary>The right inverse R of G, n × k: a codeword times R is its message.</summary>
    public Matrix RightInverse()
    {
        var inverse = Matrix.Zero(Field, Length, Dimension);
        for (int i = 0; i < Dimension; i++)
        {
            inverse[MessagePositions[i]].Add(Systematic.Transform?[i] ?? Word.Unit(Field, Dimension, i));
        }

        return inverse;
    }

    /// <summary>Appends the position that makes every codeword's sum zero. The message positions stay.</summary>
    /// <param name="keepSyndrome">Keep H and add a row of ones, instead of deriving H anew.</param>
    public LinearCode Extend(bool keepSyndrome)
    {
        Word ones = Word.Of(Field, Length, _ => 1);
        Matrix generator = WithSums(Generator);
        SystematicForm systematic = Systematic with { Reduced = IsSystematic ? generator : WithSums(Systematic.Reduced) };
        if (!keepSyndrome)
        {
            return FromGenerator(generator, systematic);
        }

        IEnumerable<Word> checks = ParityCheck.Rows.Select(row => row.Resized(Length + 1)).Append(Word.Of(Field, Length + 1, _ => 1));
        return new LinearCode(generator, systematic, new Matrix(Field, Length + 1, checks));

        Matrix WithSums(Matrix matrix) => new(Field, Length + 1, matrix.Rows.Select(row =>
        {
            Word extended = row.Resized(Length + 1);
            extended[Length] = Field.Negate(row.Dot(ones));
            return extended;
        }));
    }

    public Word Syndrome(Word word) => Columns.Combine(word);

    public bool IsSelfDual(CancellationToken cancellation) =>
        2 * Dimension == Length && FindClash(Generator, Generator, new WorkBudget(long.MaxValue, cancellation)) is null;

    /// <summary>The first row of each matrix whose product is not zero.</summary>
    public static (int First, int Second)? FindClash(Matrix first, Matrix second, WorkBudget budget)
    {
        Matrix columns = second.Transpose();
        for (int i = 0; i < first.RowCount; i++)
        {
            budget.Spend((long)first[i].Weight * columns[0].Cost);
            if (columns.Combine(first[i]).NextNonZero(0) is int j and >= 0)
            {
                return (i, j);
            }
        }

        return null;
    }

    private static LinearCode FromGenerator(Matrix generator, SystematicForm systematic) =>
        new(generator, systematic, systematic.Dual().Reduced);
}
