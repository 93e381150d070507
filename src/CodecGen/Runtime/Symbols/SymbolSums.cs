namespace CodecGen.Runtime;

/// <summary>
/// Reads an affine map, one output at a time. Each is a constant (one byte), its first input and the number of inputs (two bytes
/// each), and a factor for each of those consecutive inputs.
/// </summary>
internal ref struct SymbolSums(ReadOnlySpan<byte> map)
{
    private const int HeaderBytes = 5;

    private ReadOnlySpan<byte> _rest = map;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Next(out int first, out int constant)
    {
        constant = _rest[0];
        first = (int)Table.Read16(_rest, 1);
        ReadOnlySpan<byte> factors = _rest.Slice(HeaderBytes, (int)Table.Read16(_rest, 3));
        _rest = _rest.Slice(HeaderBytes + factors.Length);
        return factors;
    }
}
