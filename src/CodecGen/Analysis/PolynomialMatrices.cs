using System.Numerics;

namespace CodecGen;

/// <summary>G and H of a long binary polynomial code. Only the remainders of the powers of x are kept, once a symbol is read.</summary>
internal sealed class PolynomialMatrices
{
    private readonly int _length, _dimension, _degree;
    private readonly Lazy<byte[][]> _remainders;

    public PolynomialMatrices(byte[] polynomial, int length, int dimension)
    {
        var divisor = new BigInteger([.. polynomial, 0]);
        (_length, _dimension) = (length, dimension);
        _degree = length - dimension - ((divisor >> (length - dimension)).IsZero ? 1 : 0);
        _remainders = new(() => ListRemainders(divisor));
    }

    public IReadOnlyList<IReadOnlyList<byte>> Generator => new LazyRows(_dimension, row => new SymbolRow(2, _length, column =>
        column < _dimension ? (byte)(column == row ? 1 : 0)
        : column < _dimension + _degree ? Check(column - _dimension, row)
        : (byte)(1 ^ Runtime.LongWords.Parity(_remainders.Value[row]))));

    public IReadOnlyList<IReadOnlyList<byte>> ParityCheck => new LazyRows(_length - _dimension, row => new SymbolRow(2, _length, column =>
        row == _degree ? (byte)1 : column < _dimension + _degree ? Check(row, column) : (byte)0));

    private byte Check(int row, int position)
    {
        (byte[] remainder, int exponent) = (_remainders.Value[position], _degree - 1 - row);
        return exponent >> 3 < remainder.Length ? (byte)((remainder[exponent >> 3] >> (exponent & 7)) & 1) : (byte)0;
    }

    private byte[][] ListRemainders(BigInteger divisor)
    {
        byte[][] remainders = new byte[_dimension + _degree][];
        BigInteger power = 1;
        for (int position = remainders.Length - 1; position >= 0; position--)
        {
            remainders[position] = power.ToByteArray();
            power = BigInteger.Min(power << 1, (power << 1) ^ divisor);
        }

        return remainders;
    }
}
