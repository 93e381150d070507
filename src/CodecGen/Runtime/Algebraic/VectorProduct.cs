using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>Multiplies elements of GF(2^m), m ≤ 8, by a constant matrix. Each picks the map that scales its row.</summary>
internal static unsafe class VectorProduct<TRoots>
    where TRoots : struct, IRootRun
{
    public static bool IsSupported
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => InstructionSet.HasVectors && !default(TRoots).Products.IsEmpty;
    }

    /// <param name="factors">The elements.</param>
    /// <param name="count">Their number.</param>
    /// <param name="matrix">A row for each.</param>
    /// <param name="rowBytes">The size of a row, a multiple of 16.</param>
    /// <param name="columns">How many of the columns are needed.</param>
    /// <param name="product">Gets them, and up to a row in all.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Compute<TFactor>(TFactor* factors, int count, ReadOnlySpan<byte> matrix, int rowBytes, int columns, byte* product)
        where TFactor : unmanaged
    {
        fixed (byte* rows = matrix)
        {
            var job = new Job<TFactor>(factors, count, rows, rowBytes, columns, product);
            InstructionSet.Run(ref job, rowBytes & -rowBytes);
        }
    }

    private readonly struct Job<TFactor>(TFactor* factors, int count, byte* matrix, int rowBytes, int columns, byte* product) : IVectorJob
        where TFactor : unmanaged
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run<TSimd, TVector>()
            where TSimd : struct, ISimd<TVector>
            where TVector : unmanaged
        {
            for (int column = 0; column < columns; column += sizeof(TVector))
            {
                TVector sum = default;
                byte* row = matrix + column;
                nint step = rowBytes;
                for (TFactor* factor = factors, end = factors + count; factor < end; factor++, row += step)
                {
                    ref byte map = ref Table.At(default(TRoots).Products, (ulong)(uint)Symbol.ValueOf(*factor) * TableFormat.MapBytes);
                    sum = TSimd.Xor(sum, TSimd.Map(Unsafe.ReadUnaligned<TVector>(row), in map));
                }

                Unsafe.WriteUnaligned(product + column, sum);
            }
        }
    }
}
