namespace CodecGen.Algebra.Cosets;

/// <summary>The leader of every coset, by syndrome index: its lightest word, and among equals the first by <see cref="LeaderOrder"/>.</summary>
/// <remarks>A leader without its first symbol is again a leader, so the table grows one weight at a time.</remarks>
internal sealed class CosetTable
{
    private const byte Unreached = byte.MaxValue;

    private readonly byte[] _weights;
    private readonly int[] _firstErrors;

    // How many single errors lead here from a lighter coset. A unique leader of weight w accounts for exactly w.
    private readonly byte[] _arrivals;
    private readonly List<SingleError> _errors;

    public CosetTable(LinearCode code, WorkBudget budget)
    {
        Space = new SyndromeSpace(code);
        _errors = ListSingleErrors(code, budget);
        _weights = [.. Enumerable.Repeat(Unreached, Size)];
        _firstErrors = new int[Size];
        _arrivals = new byte[Size];
        _weights[0] = 0;

        List<int> counts = [1];
        for (int unreached = Size - 1; unreached > 0; unreached -= counts[^1])
        {
            int weight = counts.Count;
            if (16L * counts[^1] > unreached)
            {
                Pull(weight, budget);
            }
            else
            {
                Push(weight, budget);
            }

            counts.Add(_weights.Count(w => w == weight));
        }

        LeaderWeights = counts;
    }

    public SyndromeSpace Space { get; }

    public int Size => Space.Size;

    /// <summary>The number of leaders of each weight, up to the covering radius.</summary>
    public IReadOnlyList<int> LeaderWeights { get; }

    public int CoveringRadius => LeaderWeights.Count - 1;

    public int WeightOf(int syndrome) => _weights[syndrome];

    /// <summary>Whether no other word of the coset is as light as its leader.</summary>
    public bool IsUnique(int syndrome) => _arrivals[syndrome] == _weights[syndrome];

    public ErrorPattern LeaderOf(int syndrome)
    {
        if (syndrome == 0)
        {
            return ErrorPattern.None;
        }

        SingleError first = _errors[_firstErrors[syndrome]];
        return LeaderOf(RestOf(syndrome)).Prepend(first.Position, first.Value);
    }

    private int RestOf(int syndrome) => Space.Add(syndrome, _errors[_firstErrors[syndrome]].Negated);

    private List<SingleError> ListSingleErrors(LinearCode code, WorkBudget budget)
    {
        List<SingleError> errors = [];
        byte[] copies = new byte[Size];
        for (int position = 0; position < code.Length; position++)
        {
            // A third column with the same syndromes changes no leader and no tie.
            Word column = code.Columns[position];
            if (column.IsZero || copies[Space.IndexOf(column)] == 2)
            {
                continue;
            }

            budget.Spend((long)code.Field.Order * code.Redundancy);
            for (int value = 1; value < code.Field.Order; value++)
            {
                int syndrome = Space.IndexOf(column.Scaled(value));
                copies[syndrome]++;
                errors.Add(new SingleError(position, value, syndrome, Space.IndexOf(column.Scaled(code.Field.Negate(value)))));
            }
        }

        return errors;
    }

    /// <summary>From each coset of the last weight, outwards. Cheap while those are few.</summary>
    private void Push(int weight, WorkBudget budget)
    {
        int[] frontier = [.. Enumerable.Range(0, Size).Where(syndrome => _weights[syndrome] == weight - 1)];
        for (int e = 0; e < _errors.Count; e++)
        {
            budget.Spend((long)frontier.Length * Space.AdditionCost);
            int step = _errors[e].Syndrome;
            foreach (int rest in frontier)
            {
                int syndrome = Space.Add(rest, step);
                if (_weights[syndrome] >= weight)
                {
                    Arrive(syndrome, weight, e, rest);
                }
            }
        }
    }

    /// <summary>From each unreached coset, inwards. Cheap once most steps hit, because it can stop early.</summary>
    private void Pull(int weight, WorkBudget budget)
    {
        for (int syndrome = 1; syndrome < Size; syndrome++)
        {
            if (_weights[syndrome] != Unreached)
            {
                continue;
            }

            int e = 0;
            for (;
                e < _errors.Count && (_arrivals[syndrome] <= weight || _errors[e].Position == _errors[_firstErrors[syndrome]].Position);
                e++)
            {
                int rest = Space.Add(syndrome, _errors[e].Negated);
                if (_weights[rest] == weight - 1)
                {
                    Arrive(syndrome, weight, e, rest);
                }
            }

            budget.Spend((long)e * Space.AdditionCost);
        }
    }

    // Errors arrive in order of position, so a later one can win only at the same position.
    private void Arrive(int syndrome, int weight, int error, int rest)
    {
        if (_weights[syndrome] == Unreached
            || (_errors[error].Position == _errors[_firstErrors[syndrome]].Position
                && LeaderOrder.Precedes(new Leader(this, error, rest), new Leader(this, _firstErrors[syndrome], RestOf(syndrome)))))
        {
            _weights[syndrome] = (byte)weight;
            _firstErrors[syndrome] = error;
        }

        _arrivals[syndrome] = (byte)Math.Min(_arrivals[syndrome] + 1, weight + 1);
    }

    /// <summary>One error, and then the leader of the coset that remains.</summary>
    private struct Leader(CosetTable table, int error, int rest) : IErrorCursor
    {
        public (int Position, int Value) Next()
        {
            if (error < 0)
            {
                return default;
            }

            SingleError next = table._errors[error];
            (error, rest) = rest == 0 ? (-1, 0) : (table._firstErrors[rest], table.RestOf(rest));
            return (next.Position, next.Value);
        }
    }

    private readonly record struct SingleError(int Position, int Value, int Syndrome, int Negated);
}
