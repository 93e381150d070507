namespace CodecGen.Runtime;

/// <summary>
/// Writes fields of bits to bytes, and drops what falls past their end. Up to 57 bits are one store of eight bytes, until there is no
/// room for that; the rest wait for <see cref="Flush"/>. Widths and order are constants once inlined.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal ref struct BitWriter(Span<byte> destination)
{
    private readonly Span<byte> _destination = destination;
    private readonly long _lastOffset = destination.Length - 8L;
    private long _position;

    // The 64 bits before the position.
    private ulong _recent;

    /// <summary>Writes a value that has no bits above its width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(Bits128 value, int width, bool lsbFirst)
    {
        if (width > 64)
        {
            WriteLimb(lsbFirst ? value.Low : value.High, lsbFirst ? 64 : width - 64, lsbFirst);
            WriteLimb(lsbFirst ? value.High : value.Low, lsbFirst ? width - 64 : 64, lsbFirst);
        }
        else if (width > 0)
        {
            WriteLimb(value.Low, width, lsbFirst);
        }
    }

    /// <summary>Writes what waits, and fills up its last byte with zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Flush(bool lsbFirst)
    {
        long room = 8 * _lastOffset + 64 - _position;
        if (room >= 64)
        {
            return;
        }

        ulong last = lsbFirst ? _recent >> (int)room : _recent << (int)room;
        ref byte first = ref MemoryMarshal.GetReference(_destination);
        if (_lastOffset >= 0)
        {
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref first, (nint)_lastOffset), StreamLimb.Order(last, lsbFirst));
            return;
        }

        for (nint i = (nint)_lastOffset + 7; i >= 0; i--)
        {
            Unsafe.Add(ref first, i) = (byte)(lsbFirst ? last >> 56 : last);
            last = lsbFirst ? last << 8 : last >> 8;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteLimb(ulong value, int width, bool lsbFirst)
    {
        if (width > StreamLimb.WidestField)
        {
            WriteField(lsbFirst ? (uint)value : value >> (width - 32), 32, lsbFirst);
            WriteField(lsbFirst ? value >> 32 : value & ((1UL << (width - 32)) - 1), width - 32, lsbFirst);
        }
        else
        {
            WriteField(value, width, lsbFirst);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteField(ulong value, int width, bool lsbFirst)
    {
        long offset = _position >> 3;
        ulong recent = lsbFirst ? (_recent >> width) | (value << (64 - width)) : (_recent << width) | value;
        if (offset <= _lastOffset)
        {
            int unused = 64 - width - ((int)_position & 7);
            ulong limb = lsbFirst ? recent >> unused : recent << unused;
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref MemoryMarshal.GetReference(_destination), (nint)offset), StreamLimb.Order(limb, lsbFirst));
        }
        else if (8 * _lastOffset + 64 - _position is var room && room < width)
        {
            recent = room == 0 ? _recent
                : lsbFirst ? (_recent >> (int)room) | (value << (64 - (int)room)) : (_recent << (int)room) | (value >> (width - (int)room));
            _position += room - width;
        }

        _recent = recent;
        _position += width;
    }
}
