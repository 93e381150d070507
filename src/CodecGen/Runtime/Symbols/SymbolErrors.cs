using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>The non-zero symbols of a word that has one to a byte.</summary>
internal unsafe struct SymbolErrors(byte* word, int length) : IErrorCursor
{
    private int _next;

    public static int Compare(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        fixed (byte* a = first, b = second)
        {
            return LeaderOrder.Compare(new SymbolErrors(a, first.Length), new SymbolErrors(b, second.Length));
        }
    }

    public (int Position, int Value) Next()
    {
        while (_next < length && word[_next] == 0)
        {
            _next++;
        }

        return _next < length ? (_next, word[_next++]) : default;
    }
}
