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

    /// <summary>Deals blocks of unequal length, as QR Code does: element 0 of each, then element 1 of each that has one, and so on.</summary>
    /// <param name="blocks">The blocks, one after another.</param>
    /// <param name="frame">Gets as many elements.</param>
    /// <param name="lengths">The length of each block.</param>
    /// <exception cref="ArgumentException">The lengths do not add up to the input's, the output is too short, or two spans overlap.</exception>
    public static void Interleave<T>(ReadOnlySpan<T> blocks, Span<T> frame, ReadOnlySpan<int> lengths) =>
        Deal(blocks, nameof(blocks), frame, nameof(frame), lengths, joins: true);

    /// <summary>Collects blocks of unequal length from a frame.</summary>
    /// <param name="frame">The interleaved elements.</param>
    /// <param name="blocks">Gets the blocks, one after another.</param>
    /// <param name="lengths">The length of each block.</param>
    /// <exception cref="ArgumentException">The lengths do not add up to the input's, the output is too short, or two spans overlap.</exception>
    public static void Deinterleave<T>(ReadOnlySpan<T> frame, Span<T> blocks, ReadOnlySpan<int> lengths) =>
        Deal(frame, nameof(frame), blocks, nameof(blocks), lengths, joins: false);

    private static void Deal<T>(ReadOnlySpan<T> input, string inputName, Span<T> output, string outputName, ReadOnlySpan<int> lengths, bool joins)
    {
        long total = 0;
        foreach (int length in lengths)
        {
            Guard.NotNegative(length, nameof(lengths));
            total += length;
        }

        if (total != input.Length)
        {
            Guard.Throw(nameof(lengths), $"The lengths add up to {total}, but {inputName} has {input.Length} elements.");
        }

        Guard.Output(input, inputName, output, outputName, total);
        Guard.Apart<T, int>(output, outputName, lengths, nameof(lengths));

        // Between the ends of two blocks, the same ones take turns.
        for (int round = 0, place = 0, depth, end; place < total; place += depth * (end - round), round = end)
        {
            (depth, end) = (0, int.MaxValue);
            foreach (int length in lengths)
            {
                (depth, end) = length > round ? (depth + 1, Math.Min(end, length)) : (depth, end);
            }

            for (int block = 0, start = 0, turn = 0; block < lengths.Length; start += lengths[block++])
            {
                for (int i = round; i < end && lengths[block] > round; i++)
                {
                    int inBlocks = start + i, inFrame = place + (i - round) * depth + turn;
                    output[joins ? inFrame : inBlocks] = input[joins ? inBlocks : inFrame];
                }

                turn += lengths[block] > round ? 1 : 0;
            }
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
