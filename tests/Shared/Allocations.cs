namespace CodecGen.Tests;

internal static class Allocations
{
    /// <summary>
    /// The first call may load types and fill pools, and a collection may empty a pool again, so the best of a few counts.
    /// </summary>
    public static void AssertNone(Action action) => Assert.Contains(0, Enumerable.Range(0, 4).Select(_ =>
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }));
}
