using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>Encodes over GF(2^m), where a product is a map, and over fields of up to 16 elements, where it is a lookup.</summary>
internal readonly struct SymbolKernel<TCodec> : IVectorKernel
    where TCodec : struct, ISymbolCodec
{
    // Longer words would take too much stack as planes.
    private const int MaxLength = 256;

    public static int InputBytes => IsSupported ? default(TCodec).Dimension : 0;

    public static int OutputBytes => default(TCodec).Length;

    public static int Outcomes => 0;

    public static int MostErrors => 0;

    public static bool FitsRegisters => false;

    private static bool IsSupported => default(TCodec).Length <= MaxLength && (default(TCodec).Field <= 16 || default(TCodec).Field % 2 == 0);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Run<TSimd, TVector>(ref PlaneSet<TVector> input, ref PlaneSet<TVector> output, ref PlaneSet<TVector> outcomes)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        int q = default(TCodec).Field;
        ReadOnlySpan<byte> products = Products.Table;
        var sums = new SymbolSums(default(TCodec).Encoder);
        for (int position = 0; position < default(TCodec).Length; position++)
        {
            int runs = sums.NextOutput(out int constant);
            TVector low = TSimd.Create((byte)(q == 9 ? constant % 3 : constant)), high = TSimd.Create((byte)(constant / 3));
            while (runs-- > 0)
            {
                for (int count = sums.NextRun(out int i); count > 0; count--)
                {
                    TVector symbol = input[i++];
                    ref readonly byte product = ref Table.At(products, sums.NextByte() * (ulong)ByteMapTable.Size);
                    low = q % 2 != 0 ? AddModulo<TSimd, TVector>(low, TSimd.Lookup(symbol, in product), q == 9 ? 3 : q)
                        : TSimd.Xor(low, q <= 16 ? TSimd.Lookup(symbol, in product) : TSimd.Map(symbol, in product));
                    high = q == 9 ? AddModulo<TSimd, TVector>(high, TSimd.Lookup(symbol, in ByteMap.High(in product)), 3) : high;
                }
            }

            output[position] = q == 9 ? TSimd.Add(TSimd.Add(low, high), TSimd.Add(high, high)) : low;
        }
    }

    // Subtracting p from a sum below p wraps around to a large byte.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector AddModulo<TSimd, TVector>(TVector left, TVector right, int p)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        TVector sum = TSimd.Add(left, right);
        return TSimd.Min(sum, TSimd.Add(sum, TSimd.Create((byte)-p)));
    }

    /// <summary>For each factor, its map; or in odd characteristic, the two base-p digits of its products.</summary>
    private static class Products
    {
        public static readonly byte[] Table = Build(FiniteField.Of(default(TCodec).Field));

        private static byte[] Build(FiniteField field)
        {
            int q = field.Order, p = field.Characteristic;
            byte[] table = GC.AllocateArray<byte>(q * ByteMapTable.Size, pinned: true);
            byte[] entries = [.. Enumerable.Range(0, q).SelectMany(factor => p == 2
                ? ByteMapTable.Of(symbol => field.Multiply(factor, symbol % q))
                : Enumerable.Range(0, ByteMapTable.Size).Select(i => (byte)(field.Multiply(factor, i % 16 % q) / (i < 16 ? 1 : p) % p)))];
            entries.CopyTo(table, 0);
            return table;
        }
    }
}
