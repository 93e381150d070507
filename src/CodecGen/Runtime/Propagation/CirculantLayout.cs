using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// Where the beliefs lie while circulants are updated. A layer writes a column in the order of its own rows, twice in succession, so
/// the next layer's rotation is only an offset. B blocks side by side are a code with circulants B times as large.
/// </summary>
internal sealed class CirculantLayout
{
    public CirculantLayout(TannerGraph graph, int blocks)
    {
        int size = graph.Lifting.Size, edgeCount = 0, layerCount = 0;
        Span = size * blocks;
        Mirror = size > 1 ? Span : 0;
        Stride = size > 1 ? Scratch.RoundUp(2 * Span + Scratch.Padding) : Span;
        Rotations = new int[graph.Lifting.ColumnCount];
        var order = new Circulant[graph.Layers.Length][];
        foreach (int[] step in graph.Steps)
        {
            foreach (int layer in step)
            {
                foreach (Circulant circulant in order[layerCount++] = graph.Layers[layer])
                {
                    Rotations[circulant.Column] = circulant.Shift;
                    edgeCount++;
                }
            }
        }

        (Layers, Edges, Resting, MissingRows) = (new Layer[layerCount], new Edge[edgeCount], new int[edgeCount], new int[edgeCount]);
        int[] current = (int[])Rotations.Clone();
        for (int i = 0, edge = 0; i < layerCount; i++)
        {
            Circulant[] circulants = order[i];
            Layers[i].Degree = circulants.Length;
            MostEdges = Math.Max(MostEdges, circulants.Length);

            // The first circulant of each column, and then the others. All of them read the beliefs from before the layer.
            for (int pass = 0; pass < 2; pass++)
            {
                for (int j = 0; j < circulants.Length; j++)
                {
                    Circulant circulant = circulants[j];
                    bool repeats = j > 0 && circulants[j - 1].Column == circulant.Column;
                    if (repeats == (pass == 1))
                    {
                        Edges[edge] = new Edge { From = Offset(circulant, current[circulant.Column]), To = circulant.Column * Stride };
                        Resting[edge] = Offset(circulant, Rotations[circulant.Column]);
                        MissingRows[edge++] = circulant.MissingRow;
                        Layers[i].Distinct += 1 - pass;
                        Layers[i].HasMissingRows |= circulant.MissingRow != Circulant.NoRow;
                        Repeats.AddRange(repeats ? [Offset(circulant, circulants[j - 1].Shift)] : Array.Empty<int>());
                    }
                }
            }

            foreach (Circulant circulant in circulants)
            {
                current[circulant.Column] = circulant.Shift;
            }
        }

        int Offset(Circulant circulant, int rotation) => circulant.Column * Stride + (circulant.Shift - rotation + size) % size * blocks;
    }

    /// <summary>The bytes of a column's beliefs.</summary>
    public int Span { get; }

    /// <summary>The distance to their second copy; 0 if nothing rotates.</summary>
    public int Mirror { get; }

    /// <summary>The distance to the next column's.</summary>
    public int Stride { get; }

    /// <summary>The lane of each column that comes first between iterations.</summary>
    public int[] Rotations { get; }

    public Layer[] Layers { get; }

    public int MostEdges { get; }

    /// <summary>Each layer's in turn.</summary>
    public Edge[] Edges { get; }

    /// <summary>Where each edge reads between iterations.</summary>
    public int[] Resting { get; }

    /// <summary>Each edge's <see cref="Circulant.MissingRow"/>.</summary>
    public int[] MissingRows { get; }

    /// <summary>For each edge that repeats a column of its layer, where it reads once the edge before it has written.</summary>
    public List<int> Repeats { get; } = [];

    internal struct Layer
    {
        public int Degree;

        /// <summary>The edges before the first that repeats a column.</summary>
        public int Distinct;

        public bool HasMissingRows;
    }
}
