namespace CodecGen.Runtime;

/// <summary>Runs the search with the kernel of the machine's instruction set.</summary>
internal unsafe struct VectorOrderedStatistics(SearchSpace space, short* ratios, short* beliefs, int order, byte* word) : IVectorJob
{
    public bool Found;

    public void Run<TSimd, TVector>()
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged =>
        Found = OrderedStatistics.Run<VectorSearchKernel<TSimd, TVector>>(space, ratios, beliefs, order, word);
}
