namespace CodecGen.Runtime;

internal static unsafe class BlockSum
{
    /// <summary>Writes the XOR of some blocks of at least eight bytes, twice over. The last step overlaps the one before.</summary>
    public static void Write(byte** terms, int count, byte* target, int size)
    {
#if NET
        if (InstructionSet.HasVectors && size >= InstructionSet.NarrowestBytes)
        {
            var job = new VectorBlockSum(terms, count, target, size);
            InstructionSet.Run(ref job, size);
            return;
        }
#endif
        for (int next = 0; next < size; next += 8)
        {
            int at = Math.Min(next, size - 8);
            ulong sum = 0;
            for (int i = 0; i < count; i++)
            {
                sum ^= Unsafe.ReadUnaligned<ulong>(terms[i] + at);
            }

            Unsafe.WriteUnaligned(target + at, sum);
            Unsafe.WriteUnaligned(target + size + at, sum);
        }
    }
}
