namespace CodecGen.Runtime;

/// <summary>
/// Holds a kernel back until the work so far would have repaid compiling it, which takes tens of milliseconds. Until then scalar
/// code gives the same results.
/// </summary>
internal static class WarmUp<TKernel>
    where TKernel : struct, IVectorKernel
{
    // In small records. A short call counts for more than it holds, since it runs unoptimised at first.
    private const int Records = 1 << 19, RecordsInACall = 512;

    // A race can only lose some of the count.
    private static int _done;

    /// <summary>Counts a call, and tells whether it may use the vector code. Native AOT has nothing to compile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsOver(int records) => !RuntimeFeature.IsDynamicCodeCompiled || _done >= Records || Count(records);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Count(int records)
    {
        bool skips = _done == 0 && AppContext.TryGetSwitch("CodecGen.SkipWarmUp", out bool isOn) && isOn;
        long work = records * (1 + (long)TKernel.InputBytes * TKernel.OutputBytes / 2048);
        return (_done += skips ? Records : (int)Math.Clamp(work, RecordsInACall, Records)) >= Records;
    }
}
