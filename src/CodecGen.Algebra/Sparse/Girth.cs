namespace CodecGen.Algebra.Sparse;

/// <summary>The length of the shortest cycle in H's Tanner graph.</summary>
/// <param name="Length">No cycle is shorter; <see cref="NoCycle"/> for a forest.</param>
/// <param name="IsExact">Whether it is more than a bound.</param>
internal sealed record Girth(int Length, bool IsExact)
{
    public const int NoCycle = int.MaxValue;

    private const int Shortest = 4, LongestStage = 12;
    private const long Work = 1L << 25;

    /// <summary>Looks for ever longer cycles, so that what is proven stands when the budget runs out.</summary>
    public static Girth Of(SparseMatrix matrix, QuasiCyclicForm form, CancellationToken cancellation)
    {
        var budget = new WorkBudget(Work, cancellation);
        int proven = Shortest;
        try
        {
            for (; proven <= LongestStage; proven += 2)
            {
                if (new Search(matrix, budget).Shortest(form, proven, below: proven + 2) == proven)
                {
                    return new Girth(proven, IsExact: true);
                }
            }

            return new Girth(new Search(matrix, budget).Shortest(form, proven, below: NoCycle), IsExact: true);
        }
        catch (WorkBudgetExceededException)
        {
            return new Girth(proven, IsExact: false);
        }
    }

    /// <summary>Breadth-first search. The nodes are the columns and then the rows.</summary>
    private sealed class Search(SparseMatrix matrix, WorkBudget budget)
    {
        private const int Unseen = 0, Removed = -1;

        // The distance from the start, plus one.
        private readonly int[] _level = new int[matrix.ColumnCount + matrix.RowCount];
        private readonly int[] _degree = [.. matrix.Columns.Concat(matrix.Rows).Select(neighbours => neighbours.Length)];
        private readonly List<int> _queue = [];

        /// <summary>The shortest cycle, given that none is shorter than <paramref name="least"/>; at most <paramref name="below"/>.</summary>
        public int Shortest(QuasiCyclicForm form, int least, int below)
        {
            foreach (int leaf in Enumerable.Range(0, _level.Length).Where(node => _degree[node] < 2 && _level[node] != Removed))
            {
                Remove(leaf);
            }

            // A cycle has Z rotations, so one passes through lane 0 of a block; but each missing one can break a rotation for every other edge.
            long missing = form.Layers.Sum(layer => layer.Count(one => one.MissingRow != Circulant.NoRow));
            for (int lane = 0; lane < form.Lifting.Size && lane <= missing * below / 2; lane++)
            {
                for (int column = 0; column < form.Lifting.ColumnCount && below > least; column++)
                {
                    int start = form.Lifting.PositionOf(column, lane);
                    if (_level[start] != Removed)
                    {
                        below = From(start, below);
                        Remove(start);
                    }
                }
            }

            return below;
        }

        private int From(int start, int below)
        {
            _queue.Clear();
            _queue.Add(start);
            _level[start] = 1;
            for (int i = 0; i < _queue.Count && 2 * _level[_queue[i]] < below; i++)
            {
                int next = _level[_queue[i]] + 1;
                (int[] neighbours, int offset) = NeighboursOf(_queue[i]);
                budget.Spend(neighbours.Length);
                foreach (int neighbour in neighbours)
                {
                    int node = offset + neighbour;
                    if (_level[node] == Unseen)
                    {
                        _level[node] = next;
                        _queue.Add(node);
                    }
                    else if (_level[node] == next)
                    {
                        below = 2 * (next - 1);
                    }
                }
            }

            _queue.ForEach(node => _level[node] = Unseen);
            return below;
        }

        /// <summary>Takes out a node whose cycles are known, and then every node that this leaves on no cycle.</summary>
        private void Remove(int start)
        {
            _queue.Clear();
            _queue.Add(start);
            _level[start] = Removed;
            for (int i = 0; i < _queue.Count; i++)
            {
                (int[] neighbours, int offset) = NeighboursOf(_queue[i]);
                foreach (int neighbour in neighbours)
                {
                    int node = offset + neighbour;
                    if (--_degree[node] < 2 && _level[node] != Removed)
                    {
                        _level[node] = Removed;
                        _queue.Add(node);
                    }
                }
            }
        }

        private (int[] Neighbours, int Offset) NeighboursOf(int node) =>
            node < matrix.ColumnCount ? (matrix.Columns[node], matrix.ColumnCount) : (matrix.Rows[node - matrix.ColumnCount], 0);
    }
}
