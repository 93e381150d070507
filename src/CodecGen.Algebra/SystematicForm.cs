namespace CodecGen.Algebra;

/// <summary>A matrix of full row rank, reduced so that column <c>Pivots[i]</c> is the unit vector of row i.</summary>
/// <param name="Reduced">The reduced matrix.</param>
/// <param name="Pivots">The pivot column of each row.</param>
/// <param name="Transform">T, where Reduced = T·original; null when the original was already reduced.</param>
internal sealed record SystematicForm(Matrix Reduced, IReadOnlyList<int> Pivots, Matrix? Transform)
{
    /// <summary>The columns that are not pivots, ascending.</summary>
    public int[] OtherColumns => [.. Enumerable.Range(0, Reduced.ColumnCount).Except(Pivots)];

    /// <summary>Takes the unit columns where all are there, or else the first independent columns from that side.</summary>
    /// <exception cref="DependentRowException">The rows are dependent.</exception>
    public static SystematicForm Of(Matrix matrix, bool rightmost, WorkBudget budget)
    {
        if (matrix.FindUnitColumns(rightmost) is { } units)
        {
            return new SystematicForm(matrix, units, null);
        }

        return Reduce(matrix, row => rightmost ? row.Support().Last() : row.NextNonZero(0), budget);
    }

    public static bool HasIndependentRows(Matrix matrix, WorkBudget budget)
    {
        try
        {
            Of(matrix, rightmost: false, budget);
            return true;
        }
        catch (DependentRowException)
        {
            return false;
        }
    }

    /// <summary>Gauss-Jordan elimination, with the rows sorted by pivot. The caller picks the pivot of a non-zero row.</summary>
    /// <exception cref="DependentRowException">The rows are dependent.</exception>
    public static SystematicForm Reduce(Matrix matrix, Func<Word, int> choosePivot, WorkBudget budget)
    {
        FiniteField field = matrix.Field;
        var basis = new List<ReducedRow>();
        for (int i = 0; i < matrix.RowCount; i++)
        {
            var row = new ReducedRow(matrix[i].Clone(), Word.Unit(field, matrix.RowCount, i), Pivot: -1);
            budget.Spend(2L * i + matrix.ColumnCount);
            foreach (ReducedRow earlier in basis)
            {
                row.Eliminate(earlier, budget);
            }

            if (row.Symbols.IsZero)
            {
                row.Origin[i] = 0;
                throw new DependentRowException(i, row.Origin.Scaled(field.Negate(1)));
            }

            int pivot = choosePivot(row.Symbols);
            int scale = field.Invert(row.Symbols[pivot]);
            row = new ReducedRow(row.Symbols.Scaled(scale), row.Origin.Scaled(scale), pivot);
            foreach (ReducedRow earlier in basis)
            {
                earlier.Eliminate(row, budget);
            }

            basis.Add(row);
        }

        basis.Sort((a, b) => a.Pivot.CompareTo(b.Pivot));
        return new SystematicForm(
            new Matrix(field, matrix.ColumnCount, basis.Select(row => row.Symbols)),
            [.. basis.Select(row => row.Pivot)],
            new Matrix(field, matrix.RowCount, basis.Select(row => row.Origin)));
    }

    /// <summary>The orthogonal complement, with the identity on the other columns: [I | A] gives [−Aᵀ | I].</summary>
    public SystematicForm Dual()
    {
        FiniteField field = Reduced.Field;
        int[] others = OtherColumns;
        var rowAt = new Word?[Reduced.ColumnCount];
        foreach (int column in others)
        {
            rowAt[column] = Word.Unit(field, Reduced.ColumnCount, column);
        }

        for (int i = 0; i < Pivots.Count; i++)
        {
            foreach (int column in Reduced[i].Support())
            {
                rowAt[column]?[Pivots[i]] = field.Negate(Reduced[i][column]);
            }
        }

        return new SystematicForm(new Matrix(field, Reduced.ColumnCount, rowAt.OfType<Word>()), others, null);
    }

    /// <summary>A row, with the combination of the original rows that it is.</summary>
    private sealed record ReducedRow(Word Symbols, Word Origin, int Pivot)
    {
        public void Eliminate(ReducedRow other, WorkBudget budget)
        {
            int factor = Symbols.Field.Negate(Symbols[other.Pivot]);
            if (factor != 0)
            {
                budget.Spend(Symbols.Cost + Origin.Cost);
                Symbols.Add(other.Symbols, factor);
                Origin.Add(other.Origin, factor);
            }
        }
    }
}

/// <summary>A row is a combination of the rows above it.</summary>
internal sealed class DependentRowException(int row, Word coefficients) : Exception("The rows are dependent.")
{
    public int Row { get; } = row;

    public Word Coefficients { get; } = coefficients;
}
