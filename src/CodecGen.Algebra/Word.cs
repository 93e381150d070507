using System.Globalization;

namespace CodecGen.Algebra;

/// <summary>A vector over a finite field. Binary words are packed, position 0 in bit 0 of the first limb.</summary>
internal sealed class Word
{
    private readonly ulong[] _limbs = [];
    private readonly byte[] _symbols = [];
    private readonly ushort[] _wideSymbols = [];

    public Word(FiniteField field, int length)
    {
        Field = field;
        Length = length;
        if (field.IsBinary)
        {
            _limbs = new ulong[(length + 63) / 64];
        }
        else if (field.Order <= FiniteField.MaxOrder)
        {
            _symbols = new byte[length];
        }
        else
        {
            _wideSymbols = new ushort[length];
        }
    }

    public FiniteField Field { get; }

    public int Length { get; }

    /// <summary>The steps that one pass over the word takes from a budget.</summary>
    public int Cost => _limbs.Length + _symbols.Length + _wideSymbols.Length;

    public bool IsZero => NextNonZero(0) < 0;

    public int Weight
    {
        get
        {
            int weight = 0;
            foreach (ulong limb in _limbs)
            {
                weight += BitMath.PopCount(limb);
            }

            foreach (byte symbol in _symbols)
            {
                weight += (symbol + 255) >> 8;
            }

            return _wideSymbols.Length == 0 ? weight : _wideSymbols.Count(symbol => symbol != 0);
        }
    }

    public int this[int position]
    {
        get => Field.IsBinary ? (int)(_limbs[position >> 6] >> position) & 1
            : _symbols.Length > 0 ? _symbols[position]
            : _wideSymbols[position];
        set
        {
            if (Field.IsBinary)
            {
                _limbs[position >> 6] ^= (ulong)(this[position] ^ value) << position;
            }
            else if (_symbols.Length > 0)
            {
                _symbols[position] = (byte)value;
            }
            else
            {
                _wideSymbols[position] = (ushort)value;
            }
        }
    }

    public static Word Of(FiniteField field, int length, Func<int, int> symbolAt)
    {
        var word = new Word(field, length);
        for (int i = 0; i < length; i++)
        {
            word[i] = symbolAt(i);
        }

        return word;
    }

    public static Word Unit(FiniteField field, int length, int position) => new(field, length) { [position] = 1 };

    /// <summary>Bits 64·index to 64·index + 63 of a binary word.</summary>
    public ulong Limb(int index) => index < _limbs.Length ? _limbs[index] : 0;

    /// <summary>The first non-zero position from <paramref name="start"/> on, or −1.</summary>
    public int NextNonZero(int start)
    {
        for (int i = start >> 6; i < _limbs.Length; i++)
        {
            ulong limb = i == start >> 6 ? _limbs[i] & (ulong.MaxValue << start) : _limbs[i];
            if (limb != 0)
            {
                return 64 * i + BitMath.TrailingZeroCount(limb);
            }
        }

        for (int i = start; i < _symbols.Length; i++)
        {
            if (_symbols[i] != 0)
            {
                return i;
            }
        }

        return start < _wideSymbols.Length ? Array.FindIndex(_wideSymbols, start, symbol => symbol != 0) : -1;
    }

    /// <summary>The non-zero positions, ascending.</summary>
    public IEnumerable<int> Support()
    {
        for (int i = NextNonZero(0); i >= 0; i = NextNonZero(i + 1))
        {
            yield return i;
        }
    }

    public IEnumerable<int> Symbols() => Enumerable.Range(0, Length).Select(i => this[i]);

    /// <summary>Sets this word to a + factor·b. Either may be this word.</summary>
    public void SetSum(Word a, Word b, int factor)
    {
        ulong mask = factor == 0 ? 0 : ulong.MaxValue;
        for (int i = 0; i < _limbs.Length; i++)
        {
            _limbs[i] = a._limbs[i] ^ (b._limbs[i] & mask);
        }

        for (int i = 0; i < _symbols.Length; i++)
        {
            _symbols[i] = (byte)Field.Add(a._symbols[i], Field.Multiply(factor, b._symbols[i]));
        }

        for (int i = 0; i < _wideSymbols.Length; i++)
        {
            _wideSymbols[i] = (ushort)Field.Add(a._wideSymbols[i], Field.Multiply(factor, b._wideSymbols[i]));
        }
    }

    public void Add(Word other, int factor = 1) => SetSum(this, other, factor);

    public Word Minus(Word other)
    {
        var result = new Word(Field, Length);
        result.SetSum(this, other, Field.Negate(1));
        return result;
    }

    public Word Scaled(int factor)
    {
        var result = new Word(Field, Length);
        result.Add(this, factor);
        return result;
    }

    /// <summary>A copy with each symbol one position further on, and the last one dropped.</summary>
    public Word Shifted()
    {
        var result = new Word(Field, Length);
        for (int i = 0; i < _limbs.Length; i++)
        {
            ulong shifted = (_limbs[i] << 1) | (i == 0 ? 0 : _limbs[i - 1] >> 63);
            result._limbs[i] = i == _limbs.Length - 1 ? shifted & (ulong.MaxValue >> -Length) : shifted;
        }

        for (int i = 1; i < Length && !Field.IsBinary; i++)
        {
            result[i] = this[i - 1];
        }

        return result;
    }

    public Word Reversed()
    {
        var result = new Word(Field, Length);
        for (int i = NextNonZero(0); i >= 0; i = NextNonZero(i + 1))
        {
            result[Length - 1 - i] = this[i];
        }

        return result;
    }

    public Word Clone() => Resized(Length);

    /// <summary>A copy with zeros appended.</summary>
    public Word Resized(int length)
    {
        var result = new Word(Field, length);
        _limbs.CopyTo(result._limbs, 0);
        _symbols.CopyTo(result._symbols, 0);
        _wideSymbols.CopyTo(result._wideSymbols, 0);
        return result;
    }

    public int Dot(Word other)
    {
        ulong common = 0;
        for (int i = 0; i < _limbs.Length; i++)
        {
            common ^= _limbs[i] & other._limbs[i];
        }

        int sum = BitMath.PopCount(common) & 1;
        for (int i = 0; i < Length && !Field.IsBinary; i++)
        {
            sum = Field.Add(sum, Field.Multiply(this[i], other[i]));
        }

        return sum;
    }

    /// <summary>The symbols as a row is typed: run together where each is one digit.</summary>
    public override string ToString() =>
        string.Join(Field.Order > 10 ? " " : "", Symbols().Select(symbol => symbol.ToString(CultureInfo.InvariantCulture)));
}
