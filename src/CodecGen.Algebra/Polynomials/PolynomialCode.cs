namespace CodecGen.Algebra.Polynomials;

/// <summary>
/// The systematic code of the multiples of g(x): the message, then the remainder negated. Position 0 is the coefficient of
/// x^(n − 1), and a word's syndrome is its remainder, top coefficient first. No matrix is built before it is asked for.
/// </summary>
internal sealed class PolynomialCode : LinearCode
{
    private readonly Lazy<Matrix> _columns;
    private readonly Lazy<Matrix> _parityCheck;
    private readonly Lazy<SystematicForm> _systematic;

    /// <param name="polynomial">The coefficients from the constant up, ending with a non-zero one.</param>
    /// <param name="length">n, before the extension.</param>
    /// <param name="isExtended">Whether a position follows that makes the sum zero.</param>
    public PolynomialCode(Word polynomial, int length, bool isExtended = false)
        : base(polynomial.Field, length + (isExtended ? 1 : 0), length - polynomial.Length + 1)
    {
        (Divisor, IsExtended) = (Polynomial.Monic(polynomial), isExtended);
        _columns = new(ListColumns);
        _parityCheck = new(() => Columns.Transpose());
        _systematic = new(() => new SystematicForm(new Matrix(Field, Length, Enumerable.Range(0, Dimension).Select(RowOf)), MessagePositions, null));
    }

    /// <summary>g(x), monic.</summary>
    public Word Divisor { get; }

    public bool IsExtended { get; }

    public int Degree => Divisor.Length - 1;

    /// <summary>The number of coefficients in a word.</summary>
    public int CyclicLength => Dimension + Degree;

    public override Matrix Generator => Systematic.Reduced;

    public override Matrix ParityCheck => _parityCheck.Value;

    public override SystematicForm Systematic => _systematic.Value;

    public override Matrix Columns => _columns.Value;

    public override IReadOnlyList<int> MessagePositions => [.. Enumerable.Range(0, Dimension)];

    public override bool IsSystematic => true;

    /// <summary>A, where G = [I | A].</summary>
    public Matrix CheckSymbols => new(Field, Redundancy, Enumerable.Range(0, Dimension).Select(ChecksOf));

    /// <summary>g(x) itself, which is the last row of G.</summary>
    public Word LastRow => Word.Of(Field, Length, position =>
        position < Dimension - 1
            ? 0 : position < CyclicLength ? Divisor[CyclicLength - 1 - position] : Field.Negate(Divisor.Symbols().Aggregate(Field.Add)));

    /// <summary>A polynomial's H is never derived anew, so the syndrome is kept either way.</summary>
    public override LinearCode Extend(bool keepSyndrome) =>
        IsExtended ? base.Extend(keepSyndrome) : new PolynomialCode(Divisor, Length, isExtended: true);

    /// <summary>The shifts of g(x) span the code, so it is enough that g(x) is orthogonal to each of them.</summary>
    public override bool IsSelfDual(CancellationToken cancellation)
    {
        if (2 * Dimension != Length)
        {
            return false;
        }

        Word first = Divisor.Resized(CyclicLength), shifted = first;
        int sum = IsExtended ? LastRow[CyclicLength] : 0, fromExtension = Field.Multiply(sum, sum);
        for (int shift = 0; shift < Dimension; shift++, shifted = shifted.Shifted())
        {
            if (Field.Add(first.Dot(shifted), fromExtension) != 0)
            {
                return false;
            }
        }

        return true;
    }

    public override Word Encode(Word message)
    {
        Word word = message.Resized(Length), remainder = RemainderOf(word);
        foreach (int j in remainder.Support())
        {
            word[Dimension + j] = Field.Negate(remainder[j]);
        }

        if (IsExtended)
        {
            word[CyclicLength] = Field.Negate(word.Symbols().Aggregate(Field.Add));
        }

        return word;
    }

    public override Word Syndrome(Word word)
    {
        Word syndrome = RemainderOf(word).Resized(Redundancy);
        if (IsExtended)
        {
            syndrome[Degree] = word.Symbols().Aggregate(Field.Add);
        }

        return syndrome;
    }

    /// <summary>The remainder of a word's coefficients, top first.</summary>
    public Word RemainderOf(Word word) =>
        Polynomial.Remainder(Word.Of(Field, CyclicLength, exponent => word[CyclicLength - 1 - exponent]), Divisor).Reversed();

    private Matrix ListColumns()
    {
        IEnumerable<Word> columns = Polynomial.PowersOfX(Divisor).Take(CyclicLength).Select(power => power.Reversed()).Reverse();
        return new Matrix(Field, Redundancy, !IsExtended ? columns : columns.Append(new Word(Field, Degree)).Select(column =>
        {
            Word extended = column.Resized(Redundancy);
            extended[Degree] = 1;
            return extended;
        }));
    }

    private Word ChecksOf(int position)
    {
        Word checks = Columns[position].Scaled(Field.Negate(1));
        if (IsExtended)
        {
            // The column's last symbol is 1, so this is already less the message's.
            checks[Degree] = checks.Support().Where(j => j < Degree).Aggregate(checks[Degree], (sum, j) => Field.Subtract(sum, checks[j]));
        }

        return checks;
    }

    private Word RowOf(int position)
    {
        Word row = Word.Unit(Field, Length, position), checks = ChecksOf(position);
        foreach (int j in checks.Support())
        {
            row[Dimension + j] = checks[j];
        }

        return row;
    }
}
