namespace CodecGen.Generator.Planning.Vectors;

/// <summary>An affine map between planes, as 8 × 8 blocks of bits. Blocks that are zero are not stored.</summary>
internal sealed class PlaneMap
{
    // By output plane and input plane: the image of each of the input's bits.
    private readonly SortedDictionary<(int Output, int Input), int[]> _blocks = [];
    private readonly Dictionary<int, int> _constants = [];

    /// <summary>The output planes that are not zero.</summary>
    public IEnumerable<int> Outputs => _blocks.Keys.Select(key => key.Output).Union(_constants.Keys);

    /// <summary>Adds a map, given the places of its bits.</summary>
    public PlaneMap Add(AffineMap map, Func<int, int> inputPlace, Func<int, int> outputPlace)
    {
        for (int input = 0; input < map.Inputs; input++)
        {
            int from = inputPlace(input);
            foreach (int to in map.Images[input].Support().Select(outputPlace))
            {
                if (!_blocks.TryGetValue((to / 8, from / 8), out int[]? images))
                {
                    _blocks.Add((to / 8, from / 8), images = new int[8]);
                }

                images[from % 8] ^= 1 << (to % 8);
            }
        }

        foreach (int to in map.Constant.Support().Select(outputPlace))
        {
            _constants[to / 8] = ConstantOf(to / 8) ^ (1 << (to % 8));
        }

        return this;
    }

    /// <summary>The terms whose XOR is one output plane, each in its cheapest form.</summary>
    public IEnumerable<Operand> TermsOf(int output, Func<int, Operand> inputPlane, ConstantPool constants) => _blocks
        .Where(block => block.Key.Output == output)
        .Select(block => Term(inputPlane(block.Key.Input), block.Value, constants))
        .Concat(ConstantOf(output) == 0 ? [] : [new Call(Operation.Create, new ByteValue(ConstantOf(output)))]);

    private static Operand Term(Operand input, int[] images, ConstantPool constants)
    {
        int[] used = [.. Enumerable.Range(0, 8).Where(bit => images[bit] != 0)];
        int shift = BitMath.TrailingZeroCount((ulong)images[used[0]]) - used[0];
        if (used.All(bit => bit + shift >= 0 && images[bit] == 1 << (bit + shift)))
        {
            var mask = new ByteValue(images.Sum());
            return shift != 0 ? new Call(shift > 0 ? Operation.ShiftLeft : Operation.ShiftRight, input, new Number(Math.Abs(shift)), mask)
                : used.Length == 8 ? input
                : new Call(Operation.And, input, mask);
        }

        byte[] map = ByteMapTable.Of(value => used.Aggregate(0, (sum, bit) => sum ^ (images[bit] * ((value >> bit) & 1))));
        return new Call(used[^1] < 4 ? Operation.MapLow : used[0] >= 4 ? Operation.MapHigh : Operation.Map, input, constants.Add(map));
    }

    private int ConstantOf(int output) => _constants.TryGetValue(output, out int constant) ? constant : 0;
}
