namespace CodecGen.Algebra.Sparse;

/// <summary>
/// Solves H for the checks. The steps run with a zero gap; the sums of the leftover rows then give the gap, and the steps run again.
/// </summary>
internal sealed class SparseEncoder
{
    private readonly Triangulation _bits;

    private SparseEncoder(SparseMatrix matrix, Candidate chosen, bool[] isCheck, long maxDenseBytes, WorkBudget budget)
    {
        (Lifting lifting, Triangulation blocks) = (chosen.Form.Lifting, chosen.Blocks);
        int size = lifting.Size;
        int[] gap = [.. Lanes(blocks.Gap, lifting.PositionOf)];
        _bits = new Triangulation(
            matrix,
            size == 1 ? blocks.Steps : [.. blocks.Steps.SelectMany(StepsOf)],
            Array.FindAll(gap, position => isCheck[position]),
            [.. Lanes(blocks.Leftover, lifting.RowOf)]);
        BitMatrix inverse = Echelon.LeftInverse(_bits.SchurComplement(maxDenseBytes, budget), budget);

        // Where rows are dependent, the inverse does without some layers.
        BitMatrix byRow = inverse.Transpose(budget);
        int[] used = [.. Enumerable.Range(0, blocks.Leftover.Length)
            .Where(i => Enumerable.Range(i * size, size).Any(row => byRow.Support(row).Any()))];
        inverse = new BitMatrix(inverse.RowCount, [.. Lanes(used, (i, lane) => i * size + lane).Select(row => byRow.Rows[row])]).Transpose(budget);

        int next = 0;
        ulong[] zero = new ulong[BitMatrix.LimbsFor(inverse.ColumnCount)];
        Inverse = new BitMatrix(inverse.ColumnCount, Array.ConvertAll(gap, position => isCheck[position] ? inverse.Rows[next++] : zero));
        Blocks = blocks with { Leftover = Array.ConvertAll(used, i => blocks.Leftover[i]) };
        _bits = _bits with { Gap = gap, Leftover = [.. Lanes(Blocks.Leftover, lifting.RowOf)] };
        (Form, IsInverseCirculant) = (chosen.Form, chosen.IsCirculant && used.Length == blocks.Gap.Length);

        IEnumerable<int> Lanes(int[] all, Func<int, int, int> indexOf) =>
            all.SelectMany(block => Enumerable.Range(0, size).Select(lane => indexOf(block, lane)));

        IEnumerable<(int, int)> StepsOf((int Layer, int Column) step)
        {
            int shift = Array.Find(chosen.Form.Layers[step.Layer], one => one.Column == step.Column).Shift;
            return Enumerable.Range(0, size).Select(lane => (lifting.RowOf(step.Layer, lane), lifting.PositionOf(step.Column, (lane + shift) % size)));
        }
    }

    /// <summary>The blocks that it works on: H's circulants, or single bits where those would leave too wide a gap.</summary>
    public QuasiCyclicForm Form { get; }

    /// <summary>In layers and blocks of columns. A block that holds both message and checks is in the gap.</summary>
    public Triangulation Blocks { get; }

    /// <summary>Takes the sums of the leftover rows to what must be added to the gap, both block by block.</summary>
    public BitMatrix Inverse { get; }

    /// <summary>Whether <see cref="Inverse"/> is made of circulants too, and the gap holds only checks.</summary>
    public bool IsInverseCirculant { get; }

    /// <param name="matrix">H.</param>
    /// <param name="form">Its circulants.</param>
    /// <param name="isCheck">Marks independent columns that span H.</param>
    /// <param name="maxDenseBytes">The limit on the dense part.</param>
    /// <param name="budget">For the eliminations.</param>
    /// <exception cref="DensePartException">The gap is too wide.</exception>
    public static SparseEncoder For(SparseMatrix matrix, QuasiCyclicForm form, bool[] isCheck, long maxDenseBytes, WorkBudget budget)
    {
        var chosen = Candidate.For(form, isCheck, budget);
        if (form.Lifting.Size > 1 && chosen.Cost > Candidate.CostOfOne * matrix.Rows.Sum(row => (long)row.Length))
        {
            var bitwise = Candidate.For(InBits(matrix), isCheck, budget);
            chosen = bitwise.Cost < chosen.Cost ? bitwise : chosen;
        }

        return new SparseEncoder(matrix, chosen, isCheck, maxDenseBytes, budget);
    }

    /// <summary>Fills in the checks of 64 words at once, one in each bit.</summary>
    public void Encode(ulong[] values)
    {
        _bits.Substitute(values);
        ulong[] sums = Array.ConvertAll(_bits.Leftover, row => _bits.Sum(row, values));
        for (int i = 0; i < Inverse.RowCount; i++)
        {
            values[_bits.Gap[i]] ^= Inverse.Support(i).Aggregate(0UL, (total, j) => total ^ sums[j]);
        }

        _bits.Substitute(values);
    }

    private static QuasiCyclicForm InBits(SparseMatrix matrix) => new(
        new Lifting(1, matrix.RowCount, matrix.ColumnCount, isInterleaved: false),
        [.. matrix.Rows.Select(row => Array.ConvertAll(row, column => new Circulant(column, 0, Circulant.NoRow)))]);

    /// <summary>A triangulation in whole blocks, with a rough count of the instructions that a word would take.</summary>
    private sealed record Candidate(QuasiCyclicForm Form, Triangulation Blocks, bool IsCirculant)
    {
        public const int CostOfOne = 4;

        private const int VectorBytes = 32;

        // A dense table is charged for its size too, as if its instructions took four bits and not 64.
        public long Cost
        {
            get
            {
                long size = Form.Lifting.Size, gap = Blocks.Gap.Length * size;
                return CostOfOne * Form.Layers.Sum(layer => (long)layer.Length) * BitMath.DivideRoundingUp((int)size, VectorBytes)
                    + gap * gap / (IsCirculant ? 64 : 4);
            }
        }

        public static Candidate For(QuasiCyclicForm form, bool[] isCheck, WorkBudget budget)
        {
            Lifting lifting = form.Lifting;
            int[] checks = new int[lifting.ColumnCount];
            for (int position = 0; position < isCheck.Length; position++)
            {
                checks[lifting.SplitPosition(position).Column] += isCheck[position] ? 1 : 0;
            }

            var pattern = new SparseMatrix(lifting.ColumnCount, [.. form.Layers.Select(layer => layer.Select(one => one.Column).Distinct().ToArray())]);
            var peeling = new Peeling(pattern, column => checks[column] == 0, lifting.Size == 1 ? null : IsPermutation);
            int[] mixed = [.. peeling.Unknown().Where(column => checks[column] < lifting.Size)];
            Array.ForEach(mixed, peeling.AddToGap);
            bool isWhole = lifting.Size > 1 && form.Layers.All(layer => layer.All(one => one.MissingRow == Circulant.NoRow));
            return new Candidate(form, peeling.Finish(budget), isWhole && mixed.Length == 0);

            bool IsPermutation(int layer, int column) =>
                Array.FindAll(form.Layers[layer], one => one.Column == column) is [{ MissingRow: Circulant.NoRow }];
        }
    }
}
