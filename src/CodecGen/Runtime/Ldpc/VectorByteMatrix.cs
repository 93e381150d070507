using System.Runtime.Intrinsics;
using V = System.Runtime.Intrinsics.Vector128<byte>;

namespace CodecGen.Runtime;

/// <summary>Transposes tile by tile. The last tile of a row or a column overlaps the one before, so nothing outside is touched.</summary>
internal static unsafe class VectorByteMatrix
{
    public const int TileRows = 8, TileColumns = 16;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Transpose(byte* source, nint sourceStride, byte* target, nint targetStride, int rows, int columns)
    {
        for (int left = 0; left < columns; left += TileColumns)
        {
            nint j = Math.Min(left, columns - TileColumns);
            for (int top = 0; top < rows; top += TileRows)
            {
                nint i = Math.Min(top, rows - TileRows);
                byte* from = source + i * sourceStride + j, to = target + j * targetStride + i;
                Load(ref from, sourceStride, out V a, out V b);
                Load(ref from, sourceStride, out V c, out V d);
                Load(ref from, sourceStride, out V e, out V f);
                Load(ref from, sourceStride, out V g, out V h);
                Simd128.Zip(ref a, ref c, 2);
                Simd128.Zip(ref b, ref d, 2);
                Simd128.Zip(ref e, ref g, 2);
                Simd128.Zip(ref f, ref h, 2);
                Store(a, e, ref to, targetStride);
                Store(c, g, ref to, targetStride);
                Store(b, f, ref to, targetStride);
                Store(d, h, ref to, targetStride);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Load(ref byte* from, nint stride, out V first, out V second)
    {
        first = Vector128.Load(from);
        second = Vector128.Load(from + stride);
        Simd128.Zip(ref first, ref second, 1);
        from += 2 * stride;
    }

    /// <summary>Stores four columns, from their upper and their lower four rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(V upper, V lower, ref byte* to, nint stride)
    {
        Simd128.Zip(ref upper, ref lower, 4);
        Unsafe.WriteUnaligned(to, upper.AsUInt64().ToScalar());
        Unsafe.WriteUnaligned(to + stride, upper.AsUInt64().GetElement(1));
        Unsafe.WriteUnaligned(to + 2 * stride, lower.AsUInt64().ToScalar());
        Unsafe.WriteUnaligned(to + 3 * stride, lower.AsUInt64().GetElement(1));
        to += 4 * stride;
    }
}
