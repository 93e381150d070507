using System.Collections.Concurrent;

namespace CodecGen.Algebra;

/// <summary>
/// GF(q) for q ≤ 256. A symbol's base-p digits are the coefficients of a polynomial modulo the Conway polynomial.
/// </summary>
internal sealed class FiniteField
{
    public const int MaxOrder = 256;

    private static readonly ConcurrentDictionary<int, FiniteField> Cache = new();

    // The coefficients below the top term, from the constant up.
    private static readonly Dictionary<int, int[]> ConwayPolynomials = new()
    {
        [4] = [1, 1],
        [8] = [1, 1, 0],
        [16] = [1, 1, 0, 0],
        [32] = [1, 0, 1, 0, 0],
        [64] = [1, 1, 0, 1, 1, 0],
        [128] = [1, 1, 0, 0, 0, 0, 0],
        [256] = [1, 0, 1, 1, 1, 0, 0, 0],
        [9] = [2, 2],
        [27] = [1, 2, 0],
        [81] = [2, 0, 0, 2],
        [243] = [1, 2, 0, 0, 0],
        [25] = [2, 4],
        [125] = [3, 3, 0],
        [49] = [3, 6],
        [121] = [2, 7],
        [169] = [2, 12],
    };

    private readonly byte[] _sums;
    private readonly byte[] _products;

    private FiniteField(int order)
    {
        Order = order;
        Characteristic = SmallestFactor(order);
        int[] modulus = ConwayPolynomials.TryGetValue(order, out int[]? listed) ? listed : [0];
        Degree = modulus.Length;
        _sums = new byte[order * order];
        _products = new byte[order * order];

        int p = Characteristic;
        for (int a = 0; a < order; a++)
        {
            for (int b = 0; b < order; b++)
            {
                int higherDigits = a + b == 0 ? 0 : Add(a / p, b / p);
                _sums[a * order + b] = (byte)(higherDigits * p + (a + b) % p);
            }
        }

        int topPower = Enumerable.Reverse(modulus).Aggregate(0, (symbol, c) => symbol * p + (p - c) % p);
        for (int a = 0; a < order; a++)
        {
            for (int b = 1; b < order; b++)
            {
                _products[a * order + b] = (byte)(b % p != 0 ? Add(Multiply(a, b - 1), a) : TimesX(Multiply(a, b / p), topPower));
            }
        }
    }

    public static FiniteField Binary { get; } = Of(2);

    /// <summary>q.</summary>
    public int Order { get; }

    /// <summary>p, where q = p^m.</summary>
    public int Characteristic { get; }

    /// <summary>m, where q = p^m.</summary>
    public int Degree { get; }

    public bool IsBinary => Order == 2;

    public static bool Exists(int order) =>
        order is >= 2 and <= MaxOrder && (SmallestFactor(order) == order || ConwayPolynomials.ContainsKey(order));

    public static FiniteField Of(int order) =>
        Exists(order) ? Cache.GetOrAdd(order, q => new FiniteField(q)) : throw new ArgumentOutOfRangeException(nameof(order));

    public int Add(int a, int b) => _sums[a * Order + b];

    public int Multiply(int a, int b) => _products[a * Order + b];

    public int Negate(int a) => Multiply(a, Characteristic - 1);

    public int Subtract(int a, int b) => Add(a, Negate(b));

    public int Invert(int a) =>
        a == 0 ? throw new DivideByZeroException() : Array.IndexOf(_products, (byte)1, a * Order, Order) - a * Order;

    private static int SmallestFactor(int n) => Enumerable.Range(2, n - 1).First(factor => n % factor == 0);

    /// <summary>Shifts the digits up; the one that falls off comes back as a multiple of x^m.</summary>
    private int TimesX(int a, int topPower)
    {
        int result = a * Characteristic % Order;
        for (int carry = a * Characteristic / Order; carry > 0; carry--)
        {
            result = Add(result, topPower);
        }

        return result;
    }
}
