using CodecGen.Runtime;

namespace CodecGen;

/// <summary>
/// Spreads blocks over a frame, so that a burst of damage takes a little from each. <c>frame[i * depth + b]</c> is element i of
/// block b.
/// </summary>
public static class Interleaver
{
    /// <summary>Deals the elements of the blocks into a frame in turns.</summary>
    /// <param name="blocks"><paramref name="depth"/> blocks of equal length, one after another.</param>
    /// <param name="frame">Gets as many elements.</param>
    /// <param name="depth">The number of blocks.</param>
    /// <exception cref="ArgumentException">The depth does not divide the length, the output is too short, or the spans overlap.</exception>
    public static void Interleave<T>(ReadOnlySpan<T> blocks, Span<T> frame, int depth)
    {
        int length = Check(blocks, nameof(blocks), frame, nameof(frame), depth);
        if (!TryAsBytes(blocks, frame, length, depth, joins: true))
        {
            Transpose(blocks, frame, depth, length);
        }
    }

    /// <summary>Collects the blocks from a frame.</summary>
    /// <param name="frame">The interleaved elements.</param>
    /// <param name="blocks">Gets <paramref name="depth"/> blocks, one after another.</param>
    /// <param name="depth">The number of blocks.</param>
    /// <exception cref="ArgumentException">The depth does not divide the length, the output is too short, or the spans overlap.</exception>
    public static void Deinterleave<T>(ReadOnlySpan<T> frame, Span<T> blocks, int depth)
    {
        int length = Check(frame, nameof(frame), blocks, nameof(blocks), depth);
        if (!TryAsBytes<T>(blocks, frame, length, depth, joins: false))
        {
            Transpose(frame, blocks, length, depth);
        }
    }

    /// <returns>The length of a block.</returns>
    private static int Check<T>(ReadOnlySpan<T> input, string inputName, Span<T> output, string outputName, int depth)
    {
        if (depth < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(depth), depth, "depth is the number of blocks, so it must be at least 1.");
        }

        Guard.Output(input, inputName, output, outputName, input.Length);
        return Guard.Blocks(input.Length, inputName, depth);
    }

    private static void Transpose<T>(ReadOnlySpan<T> input, Span<T> output, int rows, int columns)
    {
        for (int row = 0; row < rows && columns > 0; row++)
        {
            ReadOnlySpan<T> line = input.Slice(row * columns, columns);
            for (int column = 0; column < line.Length; column++)
            {
                output[column * rows + row] = line[column];
            }
        }
    }

    private static unsafe bool TryAsBytes<T>(ReadOnlySpan<T> blocks, ReadOnlySpan<T> frame, int length, int depth, bool joins)
    {
#if NET
        if (Unsafe.SizeOf<T>() == 1 && InstructionSet.HasVectors && length >= InstructionSet.NarrowestBytes)
        {
            fixed (byte* planes = &Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(blocks)))
            fixed (byte* records = &Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(frame)))
            {
                var job = new VectorInterleaving(planes, records, length, depth, joins);
                InstructionSet.Run(ref job, mostBytes: length);
                return true;
            }
        }
#endif
        return false;
    }
}
