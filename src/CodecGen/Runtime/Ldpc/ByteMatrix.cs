namespace CodecGen.Runtime;

internal static unsafe class ByteMatrix
{
    /// <summary>Copies byte j of row i to byte i of row j. A stride is the bytes from one row to the next.</summary>
    public static void Transpose(byte* source, nint sourceStride, byte* target, nint targetStride, int rows, int columns)
    {
#if NET
        if (InstructionSet.HasVectors && rows >= VectorByteMatrix.TileRows && columns >= VectorByteMatrix.TileColumns)
        {
            VectorByteMatrix.Transpose(source, sourceStride, target, targetStride, rows, columns);
            return;
        }
#endif
        for (int i = 0; i < rows; i++, source += sourceStride, target++)
        {
            for (nint j = 0; j < columns; j++)
            {
                target[j * targetStride] = source[j];
            }
        }
    }
}
