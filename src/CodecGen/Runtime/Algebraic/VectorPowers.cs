using System.Runtime.Intrinsics;
using V = System.Runtime.Intrinsics.Vector128<byte>;

namespace CodecGen.Runtime;

/// <summary>The constants of <see cref="VectorChienSearch{TRoots}"/>, built from the field as they are needed, in native memory.</summary>
internal static unsafe class VectorPowers<TRoots>
    where TRoots : struct, IRootRun
{
    /// <summary>The places that are tried at a time.</summary>
    public const int Stretch = 512;

    /// <summary>Each odd power takes 2 KB.</summary>
    public const int MaxDegree = 128;

    private static readonly nint* Rows = (nint*)NativeMemory.AllocZeroed(MaxDegree / 2, (nuint)sizeof(nint));

    private static readonly int Modulus = MinimalPolynomial(stackalloc int[17]);

    // The low bytes of the squares of each nibble's values, then the high bytes.
    private static readonly V* Squares = TabulateSquares();

    /// <summary>An odd power of the first places' points, as four planes of nibbles. Bit i stands for α^i, however the code writes it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte* NibblesOf(int power) => (byte*)(Volatile.Read(ref Rows[power / 2]) is var row and not 0 ? row : Tabulate(power));

    /// <summary>Adds the bytes of 16 powers of α, from this one up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiples(int log, ref V low, ref V high)
    {
        ref byte powers = ref Table.At(default(TRoots).Powers, 2UL * (uint)log);
        (V first, V second) = log + 16 <= Field<TRoots>.Period
            ? (Vector128.LoadUnsafe(ref powers), Vector128.LoadUnsafe(ref powers, 16))
            : (EightFrom(log), EightFrom(log + 8));
        Simd128.Deinterleave(ref first, ref second);
        low ^= first;
        high ^= second;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Square(ref V low, ref V high)
    {
        V* squares = Squares;
        V a = Simd128.And(low, 15), b = Simd128.ShiftRight(low, 4, 15), c = Simd128.And(high, 15), d = Simd128.ShiftRight(high, 4, 15);
        low = Simd128.Shuffle(squares[0], a) ^ Simd128.Shuffle(squares[1], b) ^ Simd128.Shuffle(squares[2], c) ^ Simd128.Shuffle(squares[3], d);
        high = Simd128.Shuffle(squares[4], a) ^ Simd128.Shuffle(squares[5], b) ^ Simd128.Shuffle(squares[6], c) ^ Simd128.Shuffle(squares[7], d);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static V EightFrom(int log)
    {
        Vector128<ushort> powers = default;
        for (int i = 0; i < 8; i++)
        {
            powers = powers.WithElement(i, (ushort)Field<TRoots>.Power(Field<TRoots>.Reduce(log + i)));
        }

        return powers.AsByte();
    }

    private static V* TabulateSquares()
    {
        byte* squares = (byte*)NativeMemory.AlignedAlloc(128, 64);
        for (int i = 0; i < 64; i++)
        {
            int log = Field<TRoots>.Log(((i & 15) << (4 * (i >> 4))) & Field<TRoots>.Period), square = Field<TRoots>.Product(log, log);
            (squares[i], squares[64 + i]) = ((byte)square, (byte)(square >> 8));
        }

        return (V*)squares;
    }

    // A race can only build a row twice.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static nint Tabulate(int power)
    {
        int step = 1, exponent = ChienSearch<TRoots>.PointOf(power);
        byte* row = (byte*)NativeMemory.AlignedAlloc(4 * Stretch, 64);
        for (int square = 2; exponent != 0; exponent >>= 1, square = Multiply(square, square))
        {
            step = (exponent & 1) != 0 ? Multiply(step, square) : step;
        }

        for (int i = 0, value = 1; i < Stretch; i++, value = Multiply(value, step))
        {
            for (int nibble = 0; nibble < 4; nibble++)
            {
                row[nibble * Stretch + i] = (byte)((value >> (4 * nibble)) & 15);
            }
        }

        Volatile.Write(ref Rows[power / 2], (nint)row);
        return (nint)row;
    }

    /// <summary>That of α, as bits: the product of x + α, x + α², x + α⁴ and so on.</summary>
    private static int MinimalPolynomial(Span<int> terms)
    {
        int m = Field<TRoots>.Bits, bits = 0;
        terms.Clear();
        terms[0] = Field<TRoots>.Power(0);
        for (int i = 0; i < m; i++)
        {
            for (int j = m; j >= 0; j--)
            {
                terms[j] = Field<TRoots>.Product(Field<TRoots>.Log(terms[j]), 1 << i) ^ (j == 0 ? 0 : terms[j - 1]);
                bits = (bits & ~(1 << j)) | (Math.Sign(terms[j]) << j);
            }
        }

        return bits;
    }

    private static int Multiply(int a, int b)
    {
        int product = 0;
        for (; b != 0; b >>= 1, a = (a << 1) ^ (Modulus & -(a >> (Field<TRoots>.Bits - 1))))
        {
            product ^= a & -(b & 1);
        }

        return product;
    }
}
