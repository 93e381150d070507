namespace CodecGen.Runtime;

/// <summary>
/// The ordered-statistics search (Fossorier and Lin, 1995). The most reliable independent bits are a basis, which fixes the other
/// bits. The search flips a few bits of the basis in every way, and keeps the codeword that overrules the least.
/// </summary>
internal static unsafe class OrderedStatistics
{
    public const int MaxOrder = 4;

    /// <summary>The scratch that a search of any order needs.</summary>
    public static int ScratchBytes(int length, int dimension) => new SearchSpace(length, dimension, null).Bytes;

    /// <summary>Finds the cheapest codeword within so many flips. Of equally cheap ones, it takes one with the fewest flips.</summary>
    /// <param name="parityRows">The n − k independent rows of H, each in whole little-endian 64-bit words.</param>
    /// <param name="length">n, at most 1,024.</param>
    /// <param name="dimension">k.</param>
    /// <param name="ratios">
    /// The channel's ratios, positive for 0. A codeword costs the sizes of those that it overrules. ±<see cref="short.MaxValue"/> is a known bit.
    /// </param>
    /// <param name="beliefs">What ranks the bits that are not known, and gives the hard decisions of the basis.</param>
    /// <param name="order">The most flips, up to <see cref="MaxOrder"/>.</param>
    /// <param name="word">Gets the codeword, a bit to a byte, and is left alone if there is none.</param>
    /// <param name="scratch"><see cref="ScratchBytes"/> bytes, aligned to 64.</param>
    /// <returns>False if no codeword keeps the known bits.</returns>
    public static bool Search(
        ReadOnlySpan<byte> parityRows, int length, int dimension, ReadOnlySpan<short> ratios, ReadOnlySpan<short> beliefs, int order,
        Span<byte> word, byte* scratch)
    {
        var space = new SearchSpace(length, dimension, scratch);
        Ranking.ByReliability(space, ratios, beliefs);
        Elimination.Load(space, parityRows);
        fixed (short* channel = ratios.Slice(0, length), believed = beliefs.Slice(0, length))
        fixed (byte* codeword = word.Slice(0, length))
        {
#if NET
            if (InstructionSet.HasVectors)
            {
                var job = new VectorOrderedStatistics(space, channel, believed, order, codeword);
                InstructionSet.Run(ref job);
                return job.Found;
            }
#endif
            return Run<ScalarSearchKernel>(space, channel, believed, order, codeword);
        }
    }

    public static bool Run<TKernel>(in SearchSpace space, short* ratios, short* beliefs, int order, byte* word)
        where TKernel : struct, ISearchKernel
    {
        Elimination.Reduce<TKernel>(space);
        if (!Basis.Encode(space, ratios, beliefs, out int flipCount))
        {
            return false;
        }

        ulong pattern = new PatternSearch<TKernel>(space, flipCount).Cheapest(order);
        Basis.Write(space, ratios, beliefs, pattern, word);
        return true;
    }
}
