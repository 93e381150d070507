using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// Propagation on one block of a code without circulants, with the rows of a step in the lanes. A step writes its beliefs as whole
/// vectors, and a later one picks each from where it was written last. So bytes are gathered, but never scattered.
/// </summary>
internal sealed unsafe class GatheredPropagation<TLanes, TVector> : Propagation
    where TLanes : struct, ISignedLanes<TVector>
    where TVector : unmanaged
{
    // A lane without an edge reads the first byte of memory. The gathered vectors follow, then the written ones, then the positions'.
    private const int Filler = 0, Gathered = Scratch.Padding;

    private readonly int[] _degrees, _sources, _resting;
    private readonly Edge[] _edges;

    // Each row's weight, and then where its beliefs lie between iterations.
    private readonly int[] _rows;

    private readonly int _messages, _extrinsic;

    public GatheredPropagation(TannerGraph graph)
    {
        int width = sizeof(TVector), vectors = 0, ones = 0, mostEdges = 0;
        List<int[]> groups = [];
        foreach (int[] step in graph.Steps)
        {
            for (int start = 0; start < step.Length; start += width)
            {
                groups.Add(step.AsSpan(start, Math.Min(width, step.Length - start)).ToArray());
            }
        }

        _degrees = new int[groups.Count];
        for (int group = 0; group < groups.Count; group++)
        {
            foreach (int row in groups[group])
            {
                _degrees[group] = Math.Max(_degrees[group], graph.Layers[row].Length);
                ones += graph.Layers[row].Length + 1;
            }

            (vectors, mostEdges) = (vectors + _degrees[group], Math.Max(mostEdges, _degrees[group]));
        }

        int written = Gathered + mostEdges * width, unlinked = checked(written + vectors * width);
        (_edges, _sources, _rows, _resting) = (new Edge[vectors], new int[vectors * width], new int[ones], new int[graph.Length]);
        for (int position = 0; position < _resting.Length; position++)
        {
            _resting[position] = unlinked + position;
        }

        // The first round finds where an iteration leaves each belief, which is where the second starts from.
        for (int round = 0; round < 2; round++)
        {
            for (int group = 0, first = 0; group < groups.Count; first += _degrees[group++])
            {
                for (int i = 0; i < _degrees[group]; i++)
                {
                    _edges[first + i] = new Edge { From = Gathered + i * width, To = written + (first + i) * width };
                    for (int lane = 0; lane < groups[group].Length; lane++)
                    {
                        if (graph.Layers[groups[group][lane]] is var row && i < row.Length)
                        {
                            _sources[(first + i) * width + lane] = _resting[row[i].Column];
                            _resting[row[i].Column] = _edges[first + i].To + lane;
                        }
                    }
                }
            }
        }

        ones = 0;
        foreach (Circulant[] row in graph.Layers)
        {
            for (int i = -1; i < row.Length && row.Length > 0; i++)
            {
                _rows[ones++] = i < 0 ? row.Length : _resting[row[i].Column];
            }
        }

        _messages = Scratch.RoundUp(unlinked + graph.Length);
        _extrinsic = checked(_messages + 2 * vectors * width);
        Bytes = Scratch.RoundUp(_extrinsic + mostEdges * width);
    }

    public override void Load(sbyte* memory, int block, sbyte* levels)
    {
        memory[Filler] = Levels.Certain;
        foreach (int place in _resting)
        {
            memory[place] = *levels++;
        }
    }

    public override void Read(sbyte* memory, int block, sbyte* beliefs)
    {
        foreach (int place in _resting)
        {
            *beliefs++ = memory[place];
        }
    }

    public override void Forget(sbyte* memory, ulong blocks) => new Span<byte>(memory + _messages, _extrinsic - _messages).Clear();

    [MethodImpl(Hot)]
    public override void Iterate(sbyte* memory)
    {
        TVector* messages = (TVector*)(memory + _messages), extrinsic = (TVector*)(memory + _extrinsic);
        fixed (Edge* firstEdge = _edges)
        fixed (int* firstSource = _sources)
        {
            Edge* edges = firstEdge;
            uint* sources = (uint*)firstSource;
            foreach (int degree in _degrees)
            {
                for (sbyte* to = memory + Gathered, end = to + degree * sizeof(TVector); to < end; to += 8, sources += 8)
                {
                    to[0] = memory[sources[0]];
                    to[1] = memory[sources[1]];
                    to[2] = memory[sources[2]];
                    to[3] = memory[sources[3]];
                    to[4] = memory[sources[4]];
                    to[5] = memory[sources[5]];
                    to[6] = memory[sources[6]];
                    to[7] = memory[sources[7]];
                }

                CheckNodes<TLanes, TVector>.Update(memory, edges, edges + degree, messages, extrinsic, mirror: 0);
                edges += degree;
                messages += 2 * degree;
            }
        }
    }

    public override ulong FindFailures(sbyte* memory, ulong blocks) => (ulong)CountFailures(memory, enough: 1);

    public override int CountFailures(sbyte* memory) => CountFailures(memory, int.MaxValue);

    [MethodImpl(Hot)]
    private int CountFailures(sbyte* memory, int enough)
    {
        int count = 0;
        fixed (int* rows = _rows)
        {
            for (int* place = rows, end = rows + _rows.Length; place < end && count < enough;)
            {
                int parity = 0, undecided = 0;
                for (int* last = place + *place++; place <= last; place++)
                {
                    int belief = memory[*place];
                    parity ^= belief;
                    undecided |= (belief & 0xFF) - 1;
                }

                count += (parity | undecided) >>> 31;
            }
        }

        return count;
    }
}
