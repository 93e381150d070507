namespace CodecGen.Algebra;

/// <summary>Reads a word's non-zero symbols in position order.</summary>
internal interface IErrorCursor
{
    /// <summary>The next one; a value of zero after the last.</summary>
    (int Position, int Value) Next();
}

/// <summary>The rule that picks a coset's leader among its lightest words. Users store leaders, so it may never change.</summary>
internal static class LeaderOrder
{
    /// <summary>Orders two words of one weight by their sorted positions, and then by their symbols.</summary>
    public static int Compare<TCursor>(TCursor first, TCursor second)
        where TCursor : struct, IErrorCursor
    {
        for (int bySymbols = 0; ;)
        {
            (int position, int value) = first.Next();
            (int otherPosition, int otherValue) = second.Next();
            if (value == 0 || position != otherPosition)
            {
                return value == 0 ? bySymbols : position - otherPosition;
            }

            bySymbols = bySymbols == 0 ? value - otherValue : bySymbols;
        }
    }

    public static bool Precedes<TCursor>(TCursor first, TCursor second)
        where TCursor : struct, IErrorCursor => Compare(first, second) < 0;
}
