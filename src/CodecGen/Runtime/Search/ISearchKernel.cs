namespace CodecGen.Runtime;

/// <summary>The inner loops of the ordered-statistics search, for one instruction set.</summary>
internal unsafe interface ISearchKernel
{
    /// <summary>The flips in one call of <see cref="Screen"/>.</summary>
    int Lanes { get; }

    /// <summary>The rows of a band that have a one at a position.</summary>
    ulong ReadColumn(byte* band, int position);

    /// <summary>Adds a row, which is a lane of any band, to some rows of a band.</summary>
    void AddRow(byte* band, ulong rows, byte* row, int rowBytes);

    void PrepareScreen(in SearchSpace space, int flipCount);

    /// <summary>
    /// A bit for each flip from <paramref name="first"/> on. It is clear only if the flip, together with the syndrome that it
    /// leaves, costs the budget or more.
    /// </summary>
    ulong Screen(in SearchSpace space, ulong* syndrome, int first, int budget);
}
