#if NET
namespace CodecGen.Runtime;

/// <summary>
/// <see cref="SlicedDivision{TDivisor}"/> for a process's first blocks: one small loop for all codes, which compiles in a tenth of the time.
/// </summary>
internal static unsafe class PlainDivision
{
    /// <summary>The state has room for a row and a step.</summary>
    public static void Divide(byte* message, int length, byte* state, ReadOnlySpan<byte> slices, int row, int step)
    {
        (ulong, ulong) room = default;
        byte* bytes = (byte*)&room, last = state + row;
        new Span<byte>(state, row + step).Clear();
        fixed (byte* rows = slices)
        {
            // The first step is the short one, since zeros before a message change nothing.
            for (int start = -(-length & (step - 1)); start < length; start += step)
            {
                for (int i = 0; i < step; i++)
                {
                    bytes[i] = (byte)(start + i < 0 ? 0 : message[start + i] ^ state[i]);
                }

                Buffer.MemoryCopy(state + step, state, row, row);
                for (int nibble = 0; nibble < 2 * step; nibble++)
                {
                    int value = (bytes[nibble / 2] >> (4 * (nibble & 1))) & 15;
                    for (byte* sum = state, addend = rows + (16 * nibble + value) * row; value != 0 && sum < last; sum += 8, addend += 8)
                    {
                        *(ulong*)sum ^= Unsafe.ReadUnaligned<ulong>(addend);
                    }
                }
            }
        }
    }
}
#endif
