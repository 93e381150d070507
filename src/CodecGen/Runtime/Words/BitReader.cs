namespace CodecGen.Runtime;

/// <summary>Reads fields of bits from bytes, and zeros past their end. Widths and order are constants once inlined.</summary>
internal ref struct BitReader
{
    private readonly ReadOnlySpan<byte> _source;

    // The last eight bytes, with zeros before them if there are fewer, and where they start.
    private readonly ulong _last;
    private readonly long _lastOffset;
    private long _position;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BitReader(ReadOnlySpan<byte> source, bool lsbFirst)
    {
        _source = source;
        _lastOffset = source.Length - 8L;
        ulong last = 0;
        if (_lastOffset >= 0)
        {
            last = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref MemoryMarshal.GetReference(source), (nint)_lastOffset));
            last = StreamLimb.Order(last, lsbFirst);
        }
        else
        {
            foreach (byte next in source)
            {
                last = lsbFirst ? (last >> 8) | ((ulong)next << 56) : (last << 8) | next;
            }
        }

        _last = last;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bits128 Read(int width, bool lsbFirst)
    {
        if (width <= 64)
        {
            return width == 0 ? 0 : ReadLimb(width, lsbFirst);
        }

        ulong first = ReadLimb(lsbFirst ? 64 : width - 64, lsbFirst);
        ulong second = ReadLimb(lsbFirst ? width - 64 : 64, lsbFirst);
        return lsbFirst ? new Bits128(first, second) : new Bits128(second, first);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong ReadLimb(int width, bool lsbFirst)
    {
        long offset = _position >> 3;
        ulong limb = 0;
        if (offset < _lastOffset)
        {
            ref byte first = ref Unsafe.Add(ref MemoryMarshal.GetReference(_source), (nint)offset);
            int skipped = (int)_position & 7;
            limb = StreamLimb.Order(Unsafe.ReadUnaligned<ulong>(ref first), lsbFirst);
            limb = lsbFirst ? limb >> skipped : limb << skipped;
            if (width > StreamLimb.WidestField)
            {
                ulong ninth = Unsafe.Add(ref first, 8);
                limb |= lsbFirst ? ninth << 56 << (8 - skipped) : ninth >> (8 - skipped);
            }
        }
        else if (offset < _lastOffset + 8)
        {
            int skipped = (int)(_position - 8 * _lastOffset);
            limb = lsbFirst ? _last >> skipped : _last << skipped;
        }

        _position += width;
        return lsbFirst ? limb & (ulong.MaxValue >> (64 - width)) : limb >> (64 - width);
    }
}
