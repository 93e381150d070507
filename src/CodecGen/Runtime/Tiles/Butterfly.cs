namespace CodecGen.Runtime;

/// <summary>
/// Transposes a square of 4, 8 or 16 elements in each 128-bit lane. Every round of zips trades one bit of the row number for
/// one bit of the column number. It is written out so that the rows stay in registers.
/// </summary>
internal static unsafe class Butterfly<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // One long call should not have to wait for the JIT to find it hot.
    private const MethodImplOptions Hot = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;

    [MethodImpl(Inline)]
    public static void Transpose<TSource, TTarget>(byte* source, byte* target, int stride, byte* end, bool inline)
        where TSource : struct, IRows<TVector>
        where TTarget : struct, IRows<TVector>
    {
        if (stride <= 4)
        {
            Transpose4<TSource, TTarget>(source, target, stride, end);
        }
        else if (!inline && stride <= 8)
        {
            Call8<TSource, TTarget>(source, target, stride, end);
        }
        else if (!inline)
        {
            Call16<TSource, TTarget>(source, target, stride, end);
        }
        else if (stride <= 8)
        {
            Transpose8<TSource, TTarget>(source, target, stride, end);
        }
        else
        {
            Transpose16<TSource, TTarget>(source, target, stride, end);
        }
    }

    /// <summary>For planes in memory, where inlining would gain nothing.</summary>
    [MethodImpl(Hot)]
    private static void Call8<TSource, TTarget>(byte* source, byte* target, int stride, byte* end)
        where TSource : struct, IRows<TVector>
        where TTarget : struct, IRows<TVector> => Transpose8<TSource, TTarget>(source, target, stride, end);

    /// <inheritdoc cref="Call8"/>
    [MethodImpl(Hot)]
    public static void Call16<TSource, TTarget>(byte* source, byte* target, int stride, byte* end)
        where TSource : struct, IRows<TVector>
        where TTarget : struct, IRows<TVector> => Transpose16<TSource, TTarget>(source, target, stride, end);

    [MethodImpl(Inline)]
    private static void Transpose16<TSource, TTarget>(byte* source, byte* target, int stride, byte* end)
        where TSource : struct, IRows<TVector>
        where TTarget : struct, IRows<TVector>
    {
        TVector order = TSource.LoadOrder(stride);
        TVector v0 = TSource.Load(source, 0, 16, stride, order, end);
        TVector v1 = TSource.Load(source, 1, 16, stride, order, end);
        TVector v2 = TSource.Load(source, 2, 16, stride, order, end);
        TVector v3 = TSource.Load(source, 3, 16, stride, order, end);
        TVector v4 = TSource.Load(source, 4, 16, stride, order, end);
        TVector v5 = TSource.Load(source, 5, 16, stride, order, end);
        TVector v6 = TSource.Load(source, 6, 16, stride, order, end);
        TVector v7 = TSource.Load(source, 7, 16, stride, order, end);
        TVector v8 = TSource.Load(source, 8, 16, stride, order, end);
        TVector v9 = TSource.Load(source, 9, 16, stride, order, end);
        TVector v10 = TSource.Load(source, 10, 16, stride, order, end);
        TVector v11 = TSource.Load(source, 11, 16, stride, order, end);
        TVector v12 = TSource.Load(source, 12, 16, stride, order, end);
        TVector v13 = TSource.Load(source, 13, 16, stride, order, end);
        TVector v14 = TSource.Load(source, 14, 16, stride, order, end);
        TVector v15 = TSource.Load(source, 15, 16, stride, order, end);

        Zip(ref v0, ref v8, ref v1, ref v9, ref v2, ref v10, ref v3, ref v11, 1);
        Zip(ref v4, ref v12, ref v5, ref v13, ref v6, ref v14, ref v7, ref v15, 1);
        Zip(ref v0, ref v4, ref v1, ref v5, ref v2, ref v6, ref v3, ref v7, 1);
        Zip(ref v8, ref v12, ref v9, ref v13, ref v10, ref v14, ref v11, ref v15, 1);
        Zip(ref v0, ref v2, ref v1, ref v3, ref v4, ref v6, ref v5, ref v7, 1);
        Zip(ref v8, ref v10, ref v9, ref v11, ref v12, ref v14, ref v13, ref v15, 1);
        Zip(ref v0, ref v1, ref v2, ref v3, ref v4, ref v5, ref v6, ref v7, 1);
        Zip(ref v8, ref v9, ref v10, ref v11, ref v12, ref v13, ref v14, ref v15, 1);

        order = TTarget.StoreOrder(stride);
        TTarget.Store(v0, target, 0, 16, stride, order, end);
        TTarget.Store(v1, target, 1, 16, stride, order, end);
        TTarget.Store(v2, target, 2, 16, stride, order, end);
        TTarget.Store(v3, target, 3, 16, stride, order, end);
        TTarget.Store(v4, target, 4, 16, stride, order, end);
        TTarget.Store(v5, target, 5, 16, stride, order, end);
        TTarget.Store(v6, target, 6, 16, stride, order, end);
        TTarget.Store(v7, target, 7, 16, stride, order, end);
        TTarget.Store(v8, target, 8, 16, stride, order, end);
        TTarget.Store(v9, target, 9, 16, stride, order, end);
        TTarget.Store(v10, target, 10, 16, stride, order, end);
        TTarget.Store(v11, target, 11, 16, stride, order, end);
        TTarget.Store(v12, target, 12, 16, stride, order, end);
        TTarget.Store(v13, target, 13, 16, stride, order, end);
        TTarget.Store(v14, target, 14, 16, stride, order, end);
        TTarget.Store(v15, target, 15, 16, stride, order, end);
    }

    [MethodImpl(Inline)]
    private static void Transpose8<TSource, TTarget>(byte* source, byte* target, int stride, byte* end)
        where TSource : struct, IRows<TVector>
        where TTarget : struct, IRows<TVector>
    {
        TVector order = TSource.LoadOrder(stride);
        TVector v0 = TSource.Load(source, 0, 8, stride, order, end);
        TVector v1 = TSource.Load(source, 1, 8, stride, order, end);
        TVector v2 = TSource.Load(source, 2, 8, stride, order, end);
        TVector v3 = TSource.Load(source, 3, 8, stride, order, end);
        TVector v4 = TSource.Load(source, 4, 8, stride, order, end);
        TVector v5 = TSource.Load(source, 5, 8, stride, order, end);
        TVector v6 = TSource.Load(source, 6, 8, stride, order, end);
        TVector v7 = TSource.Load(source, 7, 8, stride, order, end);

        Zip(ref v0, ref v4, ref v1, ref v5, ref v2, ref v6, ref v3, ref v7, 2);
        Zip(ref v0, ref v2, ref v1, ref v3, ref v4, ref v6, ref v5, ref v7, 2);
        Zip(ref v0, ref v1, ref v2, ref v3, ref v4, ref v5, ref v6, ref v7, 2);

        order = TTarget.StoreOrder(stride);
        TTarget.Store(v0, target, 0, 8, stride, order, end);
        TTarget.Store(v1, target, 1, 8, stride, order, end);
        TTarget.Store(v2, target, 2, 8, stride, order, end);
        TTarget.Store(v3, target, 3, 8, stride, order, end);
        TTarget.Store(v4, target, 4, 8, stride, order, end);
        TTarget.Store(v5, target, 5, 8, stride, order, end);
        TTarget.Store(v6, target, 6, 8, stride, order, end);
        TTarget.Store(v7, target, 7, 8, stride, order, end);
    }

    [MethodImpl(Inline)]
    private static void Transpose4<TSource, TTarget>(byte* source, byte* target, int stride, byte* end)
        where TSource : struct, IRows<TVector>
        where TTarget : struct, IRows<TVector>
    {
        TVector order = TSource.LoadOrder(stride);
        TVector v0 = TSource.Load(source, 0, 4, stride, order, end);
        TVector v1 = TSource.Load(source, 1, 4, stride, order, end);
        TVector v2 = TSource.Load(source, 2, 4, stride, order, end);
        TVector v3 = TSource.Load(source, 3, 4, stride, order, end);

        TSimd.Zip(ref v0, ref v2, 4);
        TSimd.Zip(ref v1, ref v3, 4);
        TSimd.Zip(ref v0, ref v1, 4);
        TSimd.Zip(ref v2, ref v3, 4);

        order = TTarget.StoreOrder(stride);
        TTarget.Store(v0, target, 0, 4, stride, order, end);
        TTarget.Store(v1, target, 1, 4, stride, order, end);
        TTarget.Store(v2, target, 2, 4, stride, order, end);
        TTarget.Store(v3, target, 3, 4, stride, order, end);
    }

    [MethodImpl(Inline)]
    private static void Zip(
        ref TVector a, ref TVector b, ref TVector c, ref TVector d, ref TVector e, ref TVector f, ref TVector g, ref TVector h, int size)
    {
        TSimd.Zip(ref a, ref b, size);
        TSimd.Zip(ref c, ref d, size);
        TSimd.Zip(ref e, ref f, size);
        TSimd.Zip(ref g, ref h, size);
    }
}
