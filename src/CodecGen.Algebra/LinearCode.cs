namespace CodecGen.Algebra;

/// <summary>A linear code with its encoder and its syndrome fixed: G, H, and the positions that carry the message.</summary>
internal abstract class LinearCode(FiniteField field, int length, int dimension)
{
    public abstract Matrix Generator { get; }

    public abstract Matrix ParityCheck { get; }

    /// <summary>G reduced on the message positions. Its transform takes the symbols there back to the message.</summary>
    public abstract SystematicForm Systematic { get; }

    /// <summary>Hᵀ: row p is the syndrome of a 1 at position p.</summary>
    public abstract Matrix Columns { get; }

    public FiniteField Field { get; } = field;

    public int Length => length;

    public int Dimension => dimension;

    public int Redundancy => Length - Dimension;

    public virtual IReadOnlyList<int> MessagePositions => Systematic.Pivots;

    /// <summary>The other positions, ascending.</summary>
    public IEnumerable<int> CheckPositions => Enumerable.Range(0, Length).Except(MessagePositions);

    /// <summary>Whether each message symbol stands unchanged in the codeword.</summary>
    public virtual bool IsSystematic => Systematic.Transform is null;

    /// <exception cref="DependentRowException">The rows are dependent.</exception>
    public static LinearCode FromGenerator(Matrix generator, WorkBudget budget) =>
        FromGenerator(generator, SystematicForm.Of(generator, rightmost: false, budget));

    /// <exception cref="DependentRowException">The rows are dependent.</exception>
    public static LinearCode FromParityCheck(Matrix parityCheck, WorkBudget budget) =>
        FromParityCheck(parityCheck, SystematicForm.Of(parityCheck, rightmost: true, budget));

    /// <param name="parityCheck">H.</param>
    /// <param name="reduced">H, reduced on the positions that hold the checks.</param>
    public static LinearCode FromParityCheck(Matrix parityCheck, SystematicForm reduced)
    {
        SystematicForm generator = reduced.Dual();
        return new MatrixCode(generator.Reduced, generator, parityCheck);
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
        IReadOnlyList<int> positions = MessagePositions;
        for (int i = 0; i < Dimension; i++)
        {
            inverse[positions[i]].Add(Systematic.Transform?[i] ?? Word.Unit(Field, Dimension, i));
        }

        return inverse;
    }

    /// <summary>Appends the position that makes every codeword's sum zero. The message positions stay.</summary>
    /// <param name="keepSyndrome">Keep H and add a row of ones, instead of deriving H anew.</param>
    public virtual LinearCode Extend(bool keepSyndrome)
    {
        Word ones = Word.Of(Field, Length, _ => 1);
        Matrix generator = WithSums(Generator);
        SystematicForm systematic = Systematic with { Reduced = IsSystematic ? generator : WithSums(Systematic.Reduced) };
        if (!keepSyndrome)
        {
            return FromGenerator(generator, systematic);
        }

        IEnumerable<Word> checks = ParityCheck.Rows.Select(row => row.Resized(Length + 1)).Append(Word.Of(Field, Length + 1, _ => 1));
        return new MatrixCode(generator, systematic, new Matrix(Field, Length + 1, checks));

        Matrix WithSums(Matrix matrix) => new(Field, Length + 1, matrix.Rows.Select(row =>
        {
            Word extended = row.Resized(Length + 1);
            extended[Length] = Field.Negate(row.Dot(ones));
            return extended;
        }));
    }

    public virtual Word Encode(Word message) => Generator.Combine(message);

    /// <summary>The message that stands in a word, without correction.</summary>
    public Word MessageOf(Word word)
    {
        IReadOnlyList<int> positions = MessagePositions;
        Word symbols = Word.Of(Field, Dimension, i => word[positions[i]]);
        return IsSystematic ? symbols : Systematic.Transform!.Combine(symbols);
    }

    public virtual Word Syndrome(Word word) => Columns.Combine(word);

    public virtual bool IsSelfDual(CancellationToken cancellation) =>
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

    private static MatrixCode FromGenerator(Matrix generator, SystematicForm systematic) =>
        new(generator, systematic, systematic.Dual().Reduced);
}

/// <summary>A code that is given by its matrices.</summary>
internal sealed class MatrixCode(Matrix generator, SystematicForm systematic, Matrix parityCheck)
    : LinearCode(generator.Field, generator.ColumnCount, generator.RowCount)
{
    private readonly Lazy<Matrix> _columns = new(() => parityCheck.Transpose());

    public override Matrix Generator => generator;

    public override Matrix ParityCheck => parityCheck;

    public override SystematicForm Systematic => systematic;

    public override Matrix Columns => _columns.Value;
}
