namespace CodecGen.Runtime;

/// <summary>
/// Reads an affine map, one output at a time. An output is a constant (one byte) and a number of runs (two bytes). A run is its
/// first input and its length (two bytes each), and a factor for each of those consecutive inputs.
/// </summary>
internal ref struct SymbolSums(ReadOnlySpan<byte> map)
{
    private ReadOnlySpan<byte> _rest = map;

    /// <returns>The number of runs.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextOutput(out int constant)
    {
        ReadOnlySpan<byte> header = Take(3);
        constant = header[0];
        return (int)Table.Read16(header, 1);
    }

    /// <returns>The factors.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> NextRun(out int first)
    {
        ReadOnlySpan<byte> header = Take(4);
        first = (int)Table.Read16(header, 0);
        return Take((int)Table.Read16(header, 2));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> Take(int count)
    {
        ReadOnlySpan<byte> taken = _rest.Slice(0, count);
        _rest = _rest.Slice(count);
        return taken;
    }
}
