namespace CodecGen.Runtime;

/// <summary>Reads a list of positions in the form of <see cref="IBlockLayout.MessageRuns"/>.</summary>
internal static class Runs
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ReadOnlySpan<byte> runs) => runs.Length / 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Start, int Length) At(ReadOnlySpan<byte> runs, int index) =>
        ((int)Table.Read16(runs, 4 * (ulong)index), (int)Table.Read16(runs, 4 * (ulong)index + 2));

    /// <summary>Copies the symbols at these positions.</summary>
    public static void Gather<T>(ReadOnlySpan<byte> runs, ReadOnlySpan<T> word, Span<T> symbols)
    {
        for (int i = 0; i < Count(runs); i++)
        {
            (int start, int length) = At(runs, i);
            word.Slice(start, length).CopyTo(symbols);
            symbols = symbols.Slice(length);
        }
    }

    /// <summary>Undoes <see cref="Gather"/>.</summary>
    public static void Scatter<T>(ReadOnlySpan<byte> runs, ReadOnlySpan<T> symbols, Span<T> word)
    {
        for (int i = 0; i < Count(runs); i++)
        {
            (int start, int length) = At(runs, i);
            symbols.Slice(0, length).CopyTo(word.Slice(start));
            symbols = symbols.Slice(length);
        }
    }
}
