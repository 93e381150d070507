namespace CodecGen.Tests;

/// <summary>GF(q) by schoolbook polynomial arithmetic, with the Conway polynomial found from its definition.</summary>
internal sealed class NaiveField
{
    private static readonly System.Collections.Concurrent.ConcurrentDictionary<(int, string), NaiveField> Cache = new();

    private readonly int _p;
    private readonly int _m;
    private readonly byte[,] _sums;
    private readonly byte[,] _products;

    private NaiveField(int q, string polynomial)
    {
        Order = q;
        _p = Enumerable.Range(2, q).First(p => q % p == 0);
        _m = (int)Math.Round(Math.Log(q, _p));

        // Conway's order compares the coefficients from the top down, with alternating signs.
        Modulus = polynomial is not null && _m > 1 ? Digits(Convert.ToInt32(polynomial, 16)) : Enumerable.Range(0, q)
            .Select(index => Digits(index).Select((digit, i) => (_m - i) % 2 == 0 ? digit : (_p - digit) % _p).ToArray())
            .First(IsConway);
        (_sums, _products) = (new byte[q, q], new byte[q, q]);
        for (int a = 0; a < q; a++)
        {
            for (int b = 0; b < q; b++)
            {
                (_sums[a, b], _products[a, b]) = ((byte)Sum(a, b), (byte)Product(a, b, Modulus));
            }
        }
    }

    public int Order { get; }

    /// <summary>The coefficients below the top term, from the constant up.</summary>
    private int[] Modulus { get; }

    /// <summary>Only GF(2^m) can have a polynomial of its own here, in hex.</summary>
    public static NaiveField Of(int q, string polynomial = null) => Cache.GetOrAdd((q, polynomial), _ => new NaiveField(q, polynomial));

    public byte Add(int a, int b) => _sums[a, b];

    public byte Multiply(int a, int b) => _products[a, b];

    public byte Negate(int a) => Multiply(a, _p - 1);

    public byte[] Add(byte[] a, byte[] b) => [.. a.Zip(b, (x, y) => Add(x, y))];

    public byte[] Subtract(byte[] a, byte[] b) => [.. a.Zip(b, (x, y) => Add(x, Negate(y)))];

    public byte Dot(byte[] a, byte[] b)
    {
        byte sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum = Add(sum, Multiply(a[i], b[i]));
        }

        return sum;
    }

    /// <summary>Every word of this length, in counting order.</summary>
    public IEnumerable<byte[]> Words(int length) => length == 0
        ? [[]]
        : Words(length - 1).SelectMany(head => Enumerable.Range(0, Order).Select(last => (byte[])[.. head, (byte)last]));

    private int[] Digits(int a) => [.. Enumerable.Range(0, _m).Select(i => a / (int)Math.Pow(_p, i) % _p)];

    private int Join(IEnumerable<int> digits) => digits.Reverse().Aggregate(0, (a, digit) => a * _p + (digit % _p + _p) % _p);

    private int Sum(int a, int b) => Join(Digits(a).Zip(Digits(b), (x, y) => x + y));

    private int Product(int a, int b, int[] modulus)
    {
        int[] product = new int[2 * _m], x = Digits(a), y = Digits(b);
        for (int i = 0; i < _m * _m; i++)
        {
            product[i / _m + i % _m] += x[i / _m] * y[i % _m];
        }

        for (int top = 2 * _m - 1; top >= _m; top--)
        {
            for (int i = 0; i < _m; i++)
            {
                product[top - _m + i] -= product[top] % _p * modulus[i];
            }
        }

        return Join(product[.._m]);
    }

    /// <summary>Its root is primitive, and the root's norm to each subfield is a root of that field's Conway polynomial.</summary>
    private bool IsConway(int[] modulus)
    {
        int root = _m == 1 ? (_p - modulus[0]) % _p : _p;
        int[] powers = new int[Order];
        powers[0] = 1;
        for (int i = 1; i < Order; i++)
        {
            powers[i] = Product(powers[i - 1], root, modulus);
        }

        return Array.IndexOf(powers, 1, 1) == Order - 1 && Enumerable.Range(1, _m - 1).Where(d => _m % d == 0).All(d =>
        {
            NaiveField subfield = Of((int)Math.Pow(_p, d));
            int norm = powers[(Order - 1) / (subfield.Order - 1)];
            return Enumerable.Reverse(subfield.Modulus).Aggregate(1, (value, c) => Sum(Product(value, norm, modulus), c)) == 0;
        });
    }
}
