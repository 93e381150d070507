using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>Arithmetic by logarithms. Zero has a logarithm too, which makes every product with it zero.</summary>
internal static unsafe class Field<TField>
    where TField : struct, IFieldTables
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public static int Period
    {
        [MethodImpl(Inline)]
        get => default(TField).Order - 1;
    }

    public static int LogOfZero
    {
        [MethodImpl(Inline)]
        get => FieldTables.LogOfZero(default(TField).Order);
    }

    public static int LogOfMinusOne
    {
        [MethodImpl(Inline)]
        get => default(TField).Characteristic == 2 ? 0 : Period / 2;
    }

    /// <summary>m, in GF(2^m).</summary>
    public static int Bits
    {
        [MethodImpl(Inline)]
        get => BitMath.ExponentOf(default(TField).Order);
    }

    [MethodImpl(Inline)]
    public static int Log(int element) => (int)Table.Read16(default(TField).Logs, 2UL * (uint)element);

    [MethodImpl(Inline)]
    public static int Power(int exponent) => (int)Table.Read16(default(TField).Powers, 2UL * (uint)exponent);

    /// <summary>The element that is the product of two logarithms.</summary>
    [MethodImpl(Inline)]
    public static int Product(int a, int b) =>
        default(TField).Order <= FieldTables.MaxPaddedOrder ? Power(a + b) : Power(Reduce(a + b)) & (((a - Period) & (b - Period)) >> 31);

    /// <summary>The product of two elements.</summary>
    [MethodImpl(Inline)]
    public static int Multiply(int a, int b) => Product(Log(a), Log(b));

    /// <summary>Brings a sum of two exponents below the period.</summary>
    [MethodImpl(Inline)]
    public static int Reduce(int sum) => sum - Period + (Period & ((sum - Period) >> 31));

    /// <summary>The logarithm of a square.</summary>
    [MethodImpl(Inline)]
    public static int Twice(int log) => log == LogOfZero ? log : Reduce(log + log);

    /// <summary>The logarithm of an inverse.</summary>
    [MethodImpl(Inline)]
    public static int Inverse(int log) => Reduce(Period - log);

    /// <summary>The exponent of a power of a power.</summary>
    [MethodImpl(Inline)]
    public static int Times(int exponent, int factor) => (int)((uint)exponent * (uint)factor % (uint)Period);

    [MethodImpl(Inline)]
    public static int Add(int a, int b)
    {
        int q = default(TField).Order;
        return default(TField).Characteristic == 2 ? a ^ b
            : default(TField).Characteristic == q ? a + b - q + (q & ((a + b - q) >> 31))
            : (int)Table.Read8(default(TField).Sums, (uint)(a * q + b));
    }

    [MethodImpl(Inline)]
    public static int Subtract(int a, int b) => default(TField).Characteristic == 2 ? a ^ b : Add(a, Product(Log(b), LogOfMinusOne));

    /// <summary>Adds a multiple of some terms. They and the factor are logarithms.</summary>
    [MethodImpl(Inline)]
    public static void AddMultiple(ushort* sum, ushort* logs, nint count, int factor)
    {
        // In a field too large for padded powers, zeros are so rare that a branch costs less than a mask.
        bool isPadded = default(TField).Order <= FieldTables.MaxPaddedOrder;
        ReadOnlySpan<byte> powers = default(TField).Powers;
        for (nint j = factor == LogOfZero ? count : 0; j < count; j++)
        {
            int log = logs[j];
            if (isPadded || log != LogOfZero)
            {
                sum[j] = (ushort)Add(sum[j], (int)Table.Read16(powers, 2UL * (uint)(isPadded ? log + factor : Reduce(log + factor))));
            }
        }
    }

    /// <summary>Horner's rule at many points at once, so that no product waits for the one before.</summary>
    /// <param name="top">The top coefficient.</param>
    /// <param name="terms">The number of coefficients.</param>
    /// <param name="stride">From one coefficient to the next lower.</param>
    /// <param name="points">The logarithms of the points.</param>
    /// <param name="values">Gets the values.</param>
    /// <param name="count">The number of points.</param>
    public static void Evaluate(ushort* top, int terms, nint stride, ushort* points, ushort* values, nint count)
    {
        for (nint i = 0; i < count; i++)
        {
            values[i] = *top;
        }

        while (--terms > 0)
        {
            int coefficient = *(top += stride);
            for (nint i = 0; i < count; i++)
            {
                values[i] = (ushort)Add(Product(Log(values[i]), points[i]), coefficient);
            }
        }
    }
}
