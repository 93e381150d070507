namespace CodecGen.Runtime;

/// <summary>
/// Corrects any code by trying sets of positions, whatever the errors' values. The syndrome depends on the columns of H at the
/// erasures and the errors, and fewer than d columns are independent, so the first dependence that holds it is the error.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe ref struct PositionSearch<TField>
    where TField : struct, IFieldTables
{
    private readonly ReadOnlySpan<byte> _columns;
    private readonly Span<byte> _word;
    private readonly int _redundancy, _width, _erased;

    // In echelon form: the erasures' columns, the syndrome, and the columns on trial. Each is followed by the combination that it is.
    private readonly byte* _basis;
    private readonly int* _pivots, _positions;

    private PositionSearch(Span<byte> word, ReadOnlySpan<byte> columns, int erased, int levels, byte* basis, int* numbers)
    {
        (_redundancy, _erased) = (columns.Length / word.Length, erased);
        _width = _redundancy + levels;
        _word = word;
        _columns = columns;
        _basis = basis;
        _pivots = numbers;
        _positions = numbers + levels;
    }

    /// <summary>Corrects a word in place, or changes nothing, and returns its <see cref="Outcome"/>.</summary>
    /// <param name="word">The word.</param>
    /// <param name="syndrome">Its syndrome.</param>
    /// <param name="erasures">Distinct positions.</param>
    /// <param name="radius">The most errors beside them. Twice this and their number make less than d.</param>
    /// <param name="columns">The columns of H.</param>
    public static int Correct(Span<byte> word, ReadOnlySpan<byte> syndrome, ReadOnlySpan<int> erasures, int radius, ReadOnlySpan<byte> columns)
    {
        int levels = erasures.Length + 1 + radius;
        byte* basis = stackalloc byte[levels * (syndrome.Length + levels)];
        int* numbers = stackalloc int[2 * levels];
        var search = new PositionSearch<TField>(word, columns, erasures.Length, levels, basis, numbers);
        for (int level = 0; level < erasures.Length; level++)
        {
            search.TryAdd(level, erasures[level]);
        }

        if (!search.TryAdd(erasures.Length, syndrome))
        {
            return search.Subtract(erasures.Length);
        }

        for (int last = erasures.Length + 1; last < levels; last++)
        {
            if (search.Try(erasures.Length + 1, last, first: 0))
            {
                return search.Subtract(last);
            }
        }

        return Outcome.Uncorrectable;
    }

    private static int Invert(int a) => Field<TField>.Power(Field<TField>.Inverse(Field<TField>.Log(a)));

    /// <summary>Tries the positions from <paramref name="first"/> on at this level and those after it.</summary>
    private bool Try(int level, int last, int first)
    {
        if (level == last)
        {
            return TryLast(level, first);
        }

        for (int position = first; position < _word.Length - (last - level); position++)
        {
            if (TryAdd(level, position) && Try(level + 1, last, position + 1))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>One linear form that is zero on the basis rules out most columns in a few products.</summary>
    private bool TryLast(int level, int first)
    {
        int* logs = stackalloc int[level];
        int free = 0;
        while (new ReadOnlySpan<int>(_pivots, level).IndexOf(free) >= 0)
        {
            free++;
        }

        for (int i = level - 1; i >= 0; i--)
        {
            logs[i] = Field<TField>.Log(Field<TField>.Subtract(0, Form(new(_basis + i * _width, _redundancy), free, logs, i + 1, level)));
        }

        for (int position = first; position < _word.Length; position++)
        {
            // An erased position is dependent without the syndrome.
            if (Form(Column(position), free, logs, 0, level) == 0 && !TryAdd(level, position) && Combination(level)[_erased] != 0)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Form(ReadOnlySpan<byte> vector, int free, int* logs, int from, int to)
    {
        int sum = vector[free];
        for (int i = from; i < to; i++)
        {
            sum = Field<TField>.Add(sum, Field<TField>.Product(logs[i], Field<TField>.Log(vector[_pivots[i]])));
        }

        return sum;
    }

    private ReadOnlySpan<byte> Column(int position) => _columns.Slice(position * _redundancy, _redundancy);

    private byte* Combination(int level) => _basis + level * _width + _redundancy;

    private bool TryAdd(int level, int position) => TryAdd(level, Column(_positions[level] = position));

    /// <returns>Whether the vector is independent of the levels before.</returns>
    private bool TryAdd(int level, ReadOnlySpan<byte> vector)
    {
        var row = new Span<byte>(_basis + level * _width, _width);
        vector.CopyTo(row);
        row.Slice(_redundancy).Clear();
        row[_redundancy + level] = 1;
        for (int i = 0; i < level; i++)
        {
            SymbolLoops.AddMultiple<TField>(row, new(_basis + i * _width, _width), Field<TField>.Subtract(0, row[_pivots[i]]));
        }

        int pivot = _pivots[level] = Symbol.IndexOfAtLeast<byte>(row.Slice(0, _redundancy), 1);
        if (pivot >= 0)
        {
            SymbolLoops.AddMultiple<TField>(row, row, Field<TField>.Subtract(Invert(row[pivot]), 1));
        }

        return pivot >= 0;
    }

    /// <summary>The combination at this level is zero. Scaled to hold the syndrome once, its columns are the error negated.</summary>
    private int Subtract(int level)
    {
        byte* combination = Combination(level);
        int scale = Invert(combination[_erased]);
        for (int i = 0; i <= level; i++)
        {
            if (i != _erased)
            {
                _word[_positions[i]] = (byte)Field<TField>.Add(_word[_positions[i]], Field<TField>.Multiply(scale, combination[i]));
            }
        }

        return Outcome.Of(level);
    }
}
