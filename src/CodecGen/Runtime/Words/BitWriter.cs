using System.Buffers.Binary;

namespace CodecGen.Runtime;

/// <summary>Writes fields of bits to bytes, and drops what falls past their end. Widths and order are constants once inlined.</summary>
internal ref struct BitWriter(Span<byte> destination)
{
    private Span<byte> _destination = destination;

    // The unwritten bits, at the end of the limb that comes first.
    private ulong _buffer;
    private int _count;

    /// <summary>Writes a value that has no bits above <paramref name="width"/>.</summary>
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

    /// <summary>Writes the buffer, filled up with zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flush(bool lsbFirst)
    {
        ulong limb = lsbFirst ? _buffer : BinaryPrimitives.ReverseEndianness(_buffer);
        if (BinaryPrimitives.TryWriteUInt64LittleEndian(_destination, limb))
        {
            _destination = _destination.Slice(sizeof(ulong));
            return;
        }

        Span<byte> rest = _destination;
        for (int i = 0; i < rest.Length; i++)
        {
            rest[i] = (byte)(limb >> (8 * i));
        }

        _destination = default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteLimb(ulong value, int width, bool lsbFirst)
    {
        ulong bits = lsbFirst ? value : value << (64 - width);
        int before = _count;
        _buffer |= lsbFirst ? bits << before : bits >> before;
        _count += width;
        if (_count >= 64)
        {
            Flush(lsbFirst);
            _buffer = lsbFirst ? bits >> (63 - before) >> 1 : bits << (63 - before) << 1;
            _count -= 64;
        }
    }
}
