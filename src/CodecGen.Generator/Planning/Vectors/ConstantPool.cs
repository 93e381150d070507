namespace CodecGen.Generator.Planning.Vectors;

/// <summary>The maps and lookup tables of a codec's kernels, each stored once.</summary>
internal sealed class ConstantPool
{
    private readonly List<byte> _bytes = [];
    private readonly Dictionary<string, int> _offsets = [];

    /// <summary>Null if there are none.</summary>
    public Table? AddTo(TableSet tables) =>
        _bytes.Count == 0 ? null : tables.Add("KernelConstants", "The kernels' maps, of 40 bytes each, and lookup tables.", _bytes, 8);

    public ConstantAt Add(byte[] constant)
    {
        string key = Convert.ToBase64String(constant);
        if (!_offsets.TryGetValue(key, out int offset))
        {
            _offsets.Add(key, offset = _bytes.Count);
            _bytes.AddRange(constant);
        }

        return new ConstantAt(offset);
    }

    /// <summary>Looks up a plane of indices below <paramref name="size"/>, which is a power of two up to 256.</summary>
    public Call Lookup(Operand index, int size, Func<int, int> valueAt)
    {
        ConstantAt table = Add(
            [.. Enumerable.Range(0, size <= 16 ? 16 : Math.Max(size, 64)).Select(i => (byte)(i < size ? valueAt(i) : 0))]);
        return size <= 16 ? new Call(Operation.Lookup, index, table) : new Call(Operation.Lookup, index, table, new Number(size));
    }
}
