namespace CodecGen.Runtime;

/// <summary>
/// Holds fast code back until the work so far would have repaid compiling it, which takes up to tens of milliseconds. Until then plain
/// code gives the same results.
/// </summary>
/// <typeparam name="TOwner">The kernel or code whose work is counted.</typeparam>
internal static class WarmUp<TOwner>
    where TOwner : struct
{
    // In steps of a few nanoseconds. A short call counts for more than it holds, since it runs unoptimised at first.
    private const int Work = 1 << 19, WorkInACall = 512;

    // A race can only lose some of the count.
    private static int _done;

    /// <summary>Counts a call, and tells whether it may use the fast code. Native AOT has nothing to compile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsOver(long work) => !RuntimeFeature.IsDynamicCodeCompiled || _done >= Work || Count(work);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Count(long work)
    {
        bool skips = AppContext.TryGetSwitch("CodecGen.SkipWarmUp", out bool isOn) && isOn;
        return (_done += skips ? Work : (int)Math.Clamp(work, WorkInACall, Work)) >= Work;
    }
}
