using System.Runtime.Intrinsics;

namespace CodecGen.Runtime;

/// <summary>Moves 1 to 15 bytes between memory and a vector, in pieces of 8, 4, 2 and 1. The machine is little-endian.</summary>
internal static unsafe class ShortVector
{
    public static Vector128<byte> Load(byte* source, int count)
    {
        byte* end = source + count;
        ulong rest = (count & 1) != 0 ? *--end : 0UL;
        if ((count & 2) != 0)
        {
            rest = (rest << 16) | Unsafe.ReadUnaligned<ushort>(end -= 2);
        }

        if ((count & 4) != 0)
        {
            rest = (rest << 32) | Unsafe.ReadUnaligned<uint>(end - 4);
        }

        return (count >= 8 ? Vector128.Create(Unsafe.ReadUnaligned<ulong>(source), rest) : Vector128.CreateScalar(rest)).AsByte();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Vector128<byte> value, byte* destination, int count) =>
        Store(value.AsUInt64().GetElement(0), value.AsUInt64().GetElement(1), destination, count);

    private static void Store(ulong rest, ulong upper, byte* destination, int count)
    {
        if (count >= 8)
        {
            Unsafe.WriteUnaligned(destination, rest);
            destination += 8;
            rest = upper;
        }

        if ((count & 4) != 0)
        {
            Unsafe.WriteUnaligned(destination, (uint)rest);
            destination += 4;
            rest >>= 32;
        }

        if ((count & 2) != 0)
        {
            Unsafe.WriteUnaligned(destination, (ushort)rest);
            destination += 2;
            rest >>= 16;
        }

        if ((count & 1) != 0)
        {
            *destination = (byte)rest;
        }
    }
}
