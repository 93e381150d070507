using System.Diagnostics.CodeAnalysis;

namespace CodecGen.Runtime;

/// <summary>A view of consecutive planes. Unlike a span, it lets the JIT keep them in registers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct PlaneSet<TVector>
    where TVector : unmanaged
{
    private TVector _first;

    /// <summary>A plane. The index is not checked.</summary>
    [UnscopedRef]
    public ref TVector this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref _first, index);
    }
}
