using System.Runtime.InteropServices;

namespace CodecGen.Tests;

/// <summary>Memory between two inaccessible pages, so that touching one byte outside a span kills the test run.</summary>
internal sealed unsafe partial class GuardedMemory : IDisposable
{
    private const int Capacity = 1 << 20;
    private const int Page = 1 << 16;

    private readonly byte* _memory = (byte*)NativeMemory.AlignedAlloc(Capacity + 2 * Page, Page);

    public GuardedMemory() => Protect(accessible: false);

    /// <summary>A copy of the values that ends at the last page, or starts at the first.</summary>
    public Span<T> Place<T>(ReadOnlySpan<T> values, bool atEnd = true)
        where T : unmanaged
    {
        Assert.InRange(values.Length * sizeof(T), 0, Capacity);
        var span = new Span<T>(_memory + Page + (atEnd ? Capacity - values.Length * sizeof(T) : 0), values.Length);
        values.CopyTo(span);
        return span;
    }

    public void Dispose()
    {
        Protect(accessible: true);
        NativeMemory.AlignedFree(_memory);
    }

    [LibraryImport("libc", EntryPoint = "mprotect")]
    private static partial int ProtectOnUnix(byte* address, nuint length, int protection);

    [LibraryImport("kernel32", EntryPoint = "VirtualProtect")]
    private static partial int ProtectOnWindows(byte* address, nuint length, uint protection, out uint before);

    private void Protect(bool accessible)
    {
        for (byte* page = _memory; page <= _memory + Page + Capacity; page += Page + Capacity)
        {
            Assert.True(OperatingSystem.IsWindows()
                ? ProtectOnWindows(page, Page, accessible ? 4u : 1u, out _) != 0
                : ProtectOnUnix(page, Page, accessible ? 3 : 0) == 0);
        }
    }
}
