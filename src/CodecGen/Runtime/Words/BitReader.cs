using System.Buffers.Binary;

namespace CodecGen.Runtime;

/// <summary>Reads fields of bits from bytes, and zeros past their end. Widths and order are constants once inlined.</summary>
internal ref struct BitReader(ReadOnlySpan<byte> source)
{
    private ReadOnlySpan<byte> _source = source;

    // The unread bits, at the end of the limb that comes first.
    private ulong _buffer;
    private int _count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bits128 Read(int width, bool lsbFirst)
    {
        if (width <= 64)
        {
            return width == 0 ? 0 : ReadLimb(width, lsbFirst);
        }

        ulong first = ReadLimb(lsbFirst ? 64 : width - 64, lsbFirst), second = ReadLimb(lsbFirst ? width - 64 : 64, lsbFirst);
        return lsbFirst ? new Bits128(first, second) : new Bits128(second, first);
    }

    private static ulong LoadPartial(ReadOnlySpan<byte> bytes)
    {
        ulong limb = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            limb |= (ulong)bytes[i] << (8 * i);
        }

        return limb;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong ReadLimb(int width, bool lsbFirst)
    {
        ulong bits = _buffer;
        if (_count >= width)
        {
            _buffer = lsbFirst ? bits >> width : bits << width;
            _count -= width;
        }
        else
        {
            ulong next = Load();
            int taken = width - _count;
            next = lsbFirst ? next : BinaryPrimitives.ReverseEndianness(next);
            bits |= lsbFirst ? next << _count : next >> _count;
            _buffer = lsbFirst ? next >> (taken - 1) >> 1 : next << (taken - 1) << 1;
            _count = 64 - taken;
        }

        return lsbFirst ? bits & (ulong.MaxValue >> (64 - width)) : bits >> (64 - width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Load()
    {
        ReadOnlySpan<byte> source = _source;
        if (source.Length < sizeof(ulong))
        {
            _source = default;
            return LoadPartial(source);
        }

        _source = source.Slice(sizeof(ulong));
        return Table.Read64(source, 0);
    }
}
