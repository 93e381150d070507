namespace CodecGen.Algebra;

/// <summary>A matrix as a list of rows. Vectors multiply it from the left.</summary>
internal sealed class Matrix(FiniteField field, int columnCount, IEnumerable<Word> rows)
{
    public FiniteField Field { get; } = field;

    public IReadOnlyList<Word> Rows { get; } = [.. rows];

    public int RowCount => Rows.Count;

    public int ColumnCount { get; } = columnCount;

    public Word this[int row] => Rows[row];

    public static Matrix Zero(FiniteField field, int rowCount, int columnCount) =>
        new(field, columnCount, Enumerable.Range(0, rowCount).Select(_ => new Word(field, columnCount)));

    public static Matrix Identity(FiniteField field, int size) =>
        new(field, size, Enumerable.Range(0, size).Select(i => Word.Unit(field, size, i)));

    public Matrix Transpose()
    {
        Matrix result = Zero(Field, ColumnCount, RowCount);
        for (int i = 0; i < RowCount; i++)
        {
            foreach (int j in Rows[i].Support())
            {
                result[j][i] = Rows[i][j];
            }
        }

        return result;
    }

    /// <summary>The combination of the rows with these coefficients.</summary>
    public Word Combine(Word coefficients)
    {
        var sum = new Word(Field, ColumnCount);
        foreach (int i in coefficients.Support())
        {
            sum.Add(Rows[i], coefficients[i]);
        }

        return sum;
    }

    /// <summary>For each row, the leftmost or rightmost column that is its unit vector; null unless every row has one.</summary>
    public int[]? FindUnitColumns(bool rightmost)
    {
        int[] weights = new int[ColumnCount];
        foreach (int column in Rows.SelectMany(row => row.Support()))
        {
            weights[column]++;
        }

        int[] columns = new int[RowCount];
        for (int i = 0; i < RowCount; i++)
        {
            Word row = Rows[i];
            int[] units = [.. row.Support().Where(j => weights[j] == 1 && row[j] == 1)];
            if (units.Length == 0)
            {
                return null;
            }

            columns[i] = units[rightmost ? units.Length - 1 : 0];
        }

        return columns;
    }
}
