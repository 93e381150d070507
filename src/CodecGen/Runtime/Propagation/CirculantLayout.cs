using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// Where the beliefs lie while circulants are updated. A layer writes a column in the order of its own rows, and the first vector
/// again at the end, so the next layer's rotation is only an offset. B blocks side by side are a code with circulants B times as large.
/// </summary>
internal sealed class CirculantLayout
{
    /// <param name="graph">The code.</param>
    /// <param name="blocks">1, or as many as a vector has lanes.</param>
    /// <param name="width">The lanes of a vector.</param>
    public CirculantLayout(TannerGraph graph, int blocks, int width)
    {
        int size = graph.Lifting.Size, edgeCount = 0, layerCount = 0;
        Span = size * blocks;
        Chunks = BitMath.DivideRoundingUp(Span, width);
        Mirror = blocks == 1 ? Span : 0;
        Stride = blocks == 1 ? Scratch.RoundUp(Span + width) : Span;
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

        int vectors = checked(edgeCount * Chunks);
        (Layers, Edges, Resting, MissingRows) = (new Layer[layerCount], new Edge[vectors], new int[vectors], new int[edgeCount]);
        int[] current = (int[])Rotations.Clone();
        for (int i = 0, edge = 0; i < layerCount; i++)
        {
            int first = edge;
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
                        for (int chunk = 0, vector = first * Chunks + edge - first; chunk < Chunks; chunk++, vector += circulants.Length)
                        {
                            Edges[vector].From = Offset(circulant, current[circulant.Column], chunk);
                            Edges[vector].To = Offset(circulant, circulant.Shift, chunk);
                            Resting[vector] = Offset(circulant, Rotations[circulant.Column], chunk);
                            if (repeats)
                            {
                                Repeats.Add(Offset(circulant, circulants[j - 1].Shift, chunk));
                            }
                        }

                        MissingRows[edge++] = circulant.MissingRow;
                        Layers[i].Distinct += 1 - pass;
                        Layers[i].HasMissingRows |= circulant.MissingRow != Circulant.NoRow;
                    }
                }
            }

            foreach (Circulant circulant in circulants)
            {
                current[circulant.Column] = circulant.Shift;
            }
        }

        int Offset(Circulant circulant, int rotation, int chunk) =>
            circulant.Column * Stride + ((circulant.Shift - rotation + size) * blocks + chunk * width) % Span;
    }

    /// <summary>The bytes of a column's beliefs.</summary>
    public int Span { get; }

    /// <summary>The vectors that they take.</summary>
    public int Chunks { get; }

    /// <summary>The distance to the copy of the first vector; 0 if no vector is read across the end.</summary>
    public int Mirror { get; }

    /// <summary>The distance to the next column's.</summary>
    public int Stride { get; }

    /// <summary>The lane of each column that comes first between iterations.</summary>
    public int[] Rotations { get; }

    public Layer[] Layers { get; }

    public int MostEdges { get; }

    /// <summary>Each layer's in turn, and within it each chunk's.</summary>
    public Edge[] Edges { get; }

    /// <summary>Where each of those reads between iterations.</summary>
    public int[] Resting { get; }

    /// <summary>Each edge's <see cref="Circulant.MissingRow"/>.</summary>
    public int[] MissingRows { get; }

    /// <summary>For each edge that repeats a column of its layer, where its chunks read once the edge before it has written.</summary>
    public List<int> Repeats { get; } = [];

    internal struct Layer
    {
        public int Degree;

        /// <summary>The edges before the first that repeats a column.</summary>
        public int Distinct;

        public bool HasMissingRows;
    }
}
