using CodecGen.Algebra.Polynomials;

namespace CodecGen.Algebra.Distance;

/// <summary>What is proven about d so far. The searches narrow it from both sides.</summary>
internal sealed class DistanceBounds
{
    private readonly bool _allWeightsEven;

    public DistanceBounds(LinearCode code)
    {
        // Every codeword of a polynomial code is a multiple of g(x), so that one row tells whether all are even.
        IReadOnlyList<Word> rows = code is PolynomialCode cyclic ? [cyclic.LastRow] : [.. code.Systematic.Reduced.Rows, .. code.Generator.Rows];
        _allWeightsEven = code.Field.IsBinary && rows.All(row => row.Weight % 2 == 0);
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

    public void Settle(int distance)
    {
        Prove(distance);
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
