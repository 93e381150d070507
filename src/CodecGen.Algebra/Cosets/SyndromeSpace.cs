using System.Numerics;

namespace CodecGen.Algebra.Cosets;

/// <summary>Numbers the syndromes: each is read as a base-q integer, with the first row of H on top.</summary>
internal sealed class SyndromeSpace
{
    private readonly int _order;

    // The largest field of this characteristic adds several base-p digits at once.
    private readonly FiniteField _digits;

    public SyndromeSpace(LinearCode code)
    {
        _order = code.Field.Order;
        Size = (int)SizeOf(code);
        int chunk = _order;
        while (chunk * code.Field.Characteristic <= FiniteField.MaxOrder && chunk % 2 != 0)
        {
            chunk *= code.Field.Characteristic;
        }

        _digits = FiniteField.Of(chunk);
    }

    public int Size { get; }

    public static BigInteger SizeOf(LinearCode code) => BigInteger.Pow(code.Field.Order, code.Redundancy);

    /// <summary>The steps that one addition takes from a budget.</summary>
    public int AdditionCost => _digits.Characteristic == 2 ? 1 : 6;

    public int IndexOf(Word syndrome)
    {
        int index = 0;
        for (int i = 0; i < syndrome.Length; i++)
        {
            index = index * _order + syndrome[i];
        }

        return index;
    }

    public int Add(int a, int b)
    {
        if (_digits.Characteristic == 2)
        {
            return a ^ b;
        }

        int sum = 0;
        for (int place = 1, radix = _digits.Order; (a | b) != 0; place *= radix, a /= radix, b /= radix)
        {
            sum += place * _digits.Add(a % radix, b % radix);
        }

        return sum;
    }
}
