using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>Arithmetic on symbols for unrolled code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SymbolMath
{
    /// <summary>The remainder of a value below 2^32 modulo a constant, by two multiplications.</summary>
    /// <param name="value">The value.</param>
    /// <param name="modulus">The modulus, up to 256.</param>
    /// <param name="reciprocal">⌈2^40 / modulus⌉.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Modulo(ulong value, ulong modulus, ulong reciprocal) => (((value * reciprocal) & 0xFF_FFFF_FFFF) * modulus) >> 40;

    /// <summary>The position of an error in a table, whose second byte may hold the top bit of its first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ErrorPosition(ReadOnlySpan<byte> table, ulong offset) =>
        (Table.Read16(table, offset) & 0x1FFF) | ((Table.Read8(table, offset + 1) & 0x20) << 2);

    /// <summary>The value of that error, whose second byte may hold the top bit of its third.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ErrorValue(ReadOnlySpan<byte> table, ulong offset) =>
        Table.Read8(table, offset + 2) | ((Table.Read8(table, offset + 1) & 0x40) << 1);

    /// <summary><see cref="SymbolLoops.Apply"/> for codecs of the first release, which hold no tables of their field.</summary>
    public static void Apply<TCodec>(ReadOnlySpan<byte> map, ReadOnlySpan<byte> input, Span<byte> output)
        where TCodec : struct, ISymbolCodec => SymbolLoops.Apply<ConwayField<TCodec>>(map, input, output);

    /// <summary>Reads symbols as the digits of a number, the first on top, modulo 2^64.</summary>
    public static ulong Number(ReadOnlySpan<byte> symbols, ulong radix)
    {
        ulong number = 0;
        foreach (byte symbol in symbols)
        {
            number = number * radix + symbol;
        }

        return number;
    }

    /// <summary>The mask of whether every symbol is zero.</summary>
    public static ulong IsZero(ReadOnlySpan<byte> symbols)
    {
        ulong any = 0;
        foreach (byte symbol in symbols)
        {
            any |= symbol;
        }

        return Bits.IsZero(any);
    }

    /// <summary><see cref="SymbolLoops.Search{TField}(Span{byte}, ReadOnlySpan{byte}, int, bool)"/> for codecs of the first release.</summary>
    public static int Search<TCodec>(Span<byte> word, ReadOnlySpan<byte> rows, int radius, bool refuseTies)
        where TCodec : struct, ISymbolCodec => SymbolLoops.Search<ConwayField<TCodec>>(word, rows, radius, refuseTies);

    private readonly struct ConwayField<TCodec> : IFieldTables
        where TCodec : struct, ISymbolCodec
    {
        private static readonly FiniteField Field = FiniteField.Of(default(TCodec).Field);
        private static readonly FieldTables Tables = new(Field, element => element);
        private static readonly byte[] LogTable = Tables.Logs(), PowerTable = Tables.Powers(), SumTable = Tables.Sums();
        private static readonly int Prime = Field.Characteristic;

        public int Order => default(TCodec).Field;

        public int Characteristic => Prime;

        public ReadOnlySpan<byte> Logs => LogTable;

        public ReadOnlySpan<byte> Powers => PowerTable;

        public ReadOnlySpan<byte> Sums => SumTable;
    }
}
