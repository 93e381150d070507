namespace CodecGen.Algebra;

/// <summary>How the elements of a field are written as symbols. Over GF(2^m), a standard may choose a basis of its own.</summary>
internal sealed class Spelling
{
    private readonly int[]? _symbols;
    private readonly int[]? _elements;

    private Spelling(int[]? symbols, int[]? elements) => (_symbols, _elements) = (symbols, elements);

    /// <summary>Each element is its own symbol.</summary>
    public static Spelling Plain { get; } = new(null, null);

    /// <summary>The spelling with these symbols for 1, x, x², …; null if they are dependent.</summary>
    public static Spelling? Of(Word basis)
    {
        int[] symbols = new int[basis.Field.Order], elements = new int[symbols.Length];
        for (int element = 1; element < symbols.Length; element++)
        {
            symbols[element] = symbols[element & (element - 1)] ^ basis[BitMath.TrailingZeroCount((ulong)element)];
            elements[symbols[element]] = element;
        }

        return elements[0] == 0 ? new Spelling(symbols, elements) : null;
    }

    public int Write(int element) => _symbols?[element] ?? element;

    public int Read(int symbol) => _elements?[symbol] ?? symbol;

    public Word Read(Word word) => _elements is null ? word : Word.Of(word.Field, word.Length, i => Read(word[i]));
}
