namespace CodecGen.Runtime;

/// <summary>
/// Reads an affine map, one output at a time. An output is a constant (one byte) and a number of runs (two bytes). A run is its
/// first input and its length (two bytes each), and a factor for each of those consecutive inputs.
/// </summary>
internal ref struct SymbolSums(ReadOnlySpan<byte> map)
{
    private readonly ReadOnlySpan<byte> _map = map;
    private ulong _offset;

    /// <returns>The number of runs.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextOutput(out int constant)
    {
        constant = NextByte();
        return NextPair();
    }

    /// <returns>The number of factors, which <see cref="NextByte"/> then reads.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextRun(out int first)
    {
        first = NextPair();
        return NextPair();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte NextByte() => (byte)Table.Read8(_map, _offset++);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextPair() => (int)Table.Read16(_map, (_offset += 2) - 2);
}
