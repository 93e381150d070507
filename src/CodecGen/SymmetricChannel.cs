using CodecGen.Algebra;

namespace CodecGen;

/// <summary>A channel that damages each bit or symbol independently. Its cost follows the number of errors, not the length.</summary>
/// <remarks>An instance is as thread-safe as its <see cref="Random"/>.</remarks>
public sealed class SymmetricChannel
{
    private readonly double _errorRate;
    private readonly Random _random;

    /// <summary>Creates a channel.</summary>
    /// <param name="errorRate">The probability that a bit or symbol is damaged, from 0 to 1.</param>
    /// <param name="random">The source of the errors. Give a seeded one to repeat a simulation.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="errorRate"/> is not a probability.</exception>
    public SymmetricChannel(double errorRate, Random? random = null)
    {
        Probability.Check(errorRate, nameof(errorRate));
        _errorRate = errorRate;
        _random = random ?? new Random();
    }

    /// <summary>Flips bits in place, eight to a byte.</summary>
    /// <returns>The number of bits flipped.</returns>
    public long Transmit(Span<byte> bits)
    {
        long errors = 0, length = 8L * bits.Length;
        for (long i = NextError(0, length); i < length; i = NextError(i + 1, length), errors++)
        {
            bits[(int)(i >> 3)] ^= (byte)(0x80 >> (int)(i & 7));
        }

        return errors;
    }

    /// <summary>Changes symbols in place, one to a byte. A damaged symbol takes each other value with equal probability.</summary>
    /// <param name="symbols">The symbols.</param>
    /// <param name="field">The field size q.</param>
    /// <returns>The number of symbols changed.</returns>
    /// <exception cref="ArgumentException">There is no such field, or a symbol lies outside it.</exception>
    public int TransmitSymbols(Span<byte> symbols, int field)
    {
        if (!FiniteField.Exists(field))
        {
            throw new ArgumentOutOfRangeException(nameof(field), field, "The field size must be a prime or a prime power up to 256.");
        }

        Runtime.Guard.Symbols<byte>(symbols, field, nameof(symbols));
        int errors = 0;
        for (long i = NextError(0, symbols.Length); i < symbols.Length; i = NextError(i + 1, symbols.Length), errors++)
        {
            symbols[(int)i] = (byte)((symbols[(int)i] + _random.Next(1, field)) % field);
        }

        return errors;
    }

    /// <summary>The probability of exactly <paramref name="errors"/> errors among <paramref name="length"/> positions.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An argument is negative.</exception>
    public double ErrorCountProbability(int length, int errors)
    {
        Runtime.Guard.NotNegative(length, nameof(length));
        Runtime.Guard.NotNegative(errors, nameof(errors));
        return errors > length
            ? 0
            : Math.Exp(Probability.LogBinomial(length, errors) + Probability.LogOfPattern(_errorRate, 2, length, errors));
    }

    // The gaps between errors are geometric, so one draw skips a whole gap.
    private long NextError(long from, long end)
    {
        double gap = _errorRate == 0
            ? double.PositiveInfinity
            : Math.Log(1 - _random.NextDouble()) / Probability.LogOfComplement(_errorRate);
        return gap < end - from ? from + (long)gap : end;
    }
}
