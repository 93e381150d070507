using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>An LDPC code's H, and the order in which belief propagation updates it.</summary>
/// <remarks>
/// The table is numbers of two bytes. First come the four of the <see cref="Algebra.Lifting"/>. Each layer follows: how many circulants
/// it has, and for each its column and, if Z > 1, its shift and its missing row plus one. The rest is the steps: how many layers each
/// has, and their numbers. The layers of a step share no column, and if Z > 1 there is one.
/// </remarks>
internal sealed class TannerGraph
{
    public TannerGraph(ReadOnlySpan<byte> table)
    {
        Lifting = new Lifting(Next(ref table), Next(ref table), Next(ref table), Next(ref table) != 0);
        Layers = new Circulant[Lifting.LayerCount][];
        for (int layer = 0; layer < Layers.Length; layer++)
        {
            Circulant[] circulants = Layers[layer] = new Circulant[Next(ref table)];
            for (int i = 0; i < circulants.Length; i++)
            {
                circulants[i] = Lifting.Size > 1
                    ? new Circulant(Next(ref table), Next(ref table), Next(ref table) - 1)
                    : new Circulant(Next(ref table), 0, Circulant.NoRow);
            }
        }

        List<int[]> steps = [];
        while (!table.IsEmpty)
        {
            int[] step = new int[Next(ref table)];
            for (int i = 0; i < step.Length; i++)
            {
                step[i] = Next(ref table);
            }

            steps.Add(step);
        }

        Steps = [.. steps];
    }

    public Lifting Lifting { get; }

    /// <summary>Each layer's circulants, by column.</summary>
    public Circulant[][] Layers { get; }

    public int[][] Steps { get; }

    /// <summary>n.</summary>
    public int Length => Lifting.ColumnCount * Lifting.Size;

    /// <summary>The rows as they were declared, dependent ones too.</summary>
    public int RowCount => Lifting.LayerCount * Lifting.Size;

    /// <summary>The positions of a row's ones, in no order.</summary>
    public IEnumerable<int> Row(int row)
    {
        (int layer, int lane) = Lifting.SplitRow(row);
        return Layers[layer].Where(one => one.MissingRow != lane).Select(one => Lifting.PositionOf(one.Column, (lane + one.Shift) % Lifting.Size));
    }

    private static int Next(ref ReadOnlySpan<byte> table)
    {
        int number = table[0] | table[1] << 8;
        table = table.Slice(2);
        return number;
    }
}
