using CodecGen.Algebra.Polynomials;

namespace CodecGen.Algebra.Distance;

/// <summary>What is proven about d so far. The searches narrow it from both sides.</summary>
internal sealed class DistanceBounds
{
    private readonly bool _allWeightsEven;

    // Every codeword of a polynomial code is a multiple of g(x), so that one row tells whether all are even.
    public DistanceBounds(LinearCode code)
        : this(code is PolynomialCode cyclic ? [cyclic.LastRow] : [.. code.Systematic.Reduced.Rows, .. code.Generator.Rows])
    {
    }

    /// <param name="rows">Some non-zero codewords.</param>
    /// <param name="allWeightsEven">Whether no codeword is odd; by default, whether none of these is.</param>
    public DistanceBounds(IReadOnlyList<Word> rows, bool? allWeightsEven = null)
    {
        _allWeightsEven = allWeightsEven ?? (rows[0].Field.IsBinary && rows.All(row => row.Weight % 2 == 0));
        Witness = rows[0];
        Upper = Witness.Weight;
        foreach (Word row in rows)
        {
            Offer(row);
        }

        Prove(1);
    }

    /// <summary>No non-zero codeword is lighter.</summary>
    public int Lower { get; private set; }

    /// <summary>The weight of <see cref="Witness"/>.</summary>
    public int Upper { get; private set; }

    /// <summary>The lightest non-zero codeword found.</summary>
    public Word Witness { get; private set; }

    /// <summary>Whether d is <see cref="Lower"/>. The dual can settle that even where no witness turns up.</summary>
    public bool IsExact => IsWitnessed || IsCounted;

    public bool IsWitnessed => Lower == Upper;

    private bool IsCounted { get; set; }

    /// <summary>Records that every codeword lighter than this has been offered.</summary>
    public void Prove(int lower) => Lower = Math.Min(Upper, Math.Max(Lower, _allWeightsEven ? lower + (lower & 1) : lower));

    public void Settle(WeightSpectrum spectrum, LinearCode code)
    {
        if (spectrum is { IsOfDual: false, Lightest: { } lightest })
        {
            Offer(lightest);
        }

        Prove(1 + spectrum.CodeWeights(code).Skip(1).TakeWhile(count => count.IsZero).Count());
        IsCounted = true;
    }

    public void Offer(Word codeword)
    {
        int weight = codeword.Weight;
        if (weight != 0 && weight < Upper)
        {
            (Witness, Upper) = (codeword.Clone(), weight);
        }
    }
}
