namespace CodecGen.Runtime;

/// <summary>What the generator worked out about a code, from which <see cref="CodeInfo"/> derives the rest.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CodeFacts
{
    /// <summary>q.</summary>
    public int Field { get; set; }

    /// <summary>The field's polynomial, with its coefficients as base-p digits; 0 for the default.</summary>
    public int Modulus { get; set; }

    /// <summary>n.</summary>
    public int Length { get; set; }

    /// <summary>k.</summary>
    public int Dimension { get; set; }

    /// <summary>d, or a lower bound.</summary>
    public int MinimumDistance { get; set; }

    /// <summary>Whether <see cref="MinimumDistance"/> is more than a bound.</summary>
    public bool IsDistanceExact { get; set; }

    /// <summary>Whether the code equals its dual.</summary>
    public bool IsSelfDual { get; set; }

    /// <summary>G, packed.</summary>
    public byte[] Generator { get; set; } = [];

    /// <summary>H, packed.</summary>
    public byte[] ParityCheck { get; set; } = [];

    /// <summary>For a binary polynomial code that has no packed matrices, g(x), with its constant in bit 0 of the first byte.</summary>
    public byte[]? Polynomial { get; set; }

    /// <summary>For an LDPC code, which has no packed matrices, the table of H.</summary>
    public byte[]? Graph { get; set; }

    /// <summary>For an LDPC code, the table of its encoder.</summary>
    public byte[]? Encoder { get; set; }

    /// <summary>The message positions, as runs of consecutive ones: the first of each, then how many.</summary>
    public int[] MessageRuns { get; set; } = [];

    /// <summary>The weight distribution of the code or of its dual.</summary>
    public long[]? Weights { get; set; }

    /// <summary>Which of the two <see cref="Weights"/> is.</summary>
    public bool WeightsAreOfDual { get; set; }

    /// <summary>Whether d = n − k + 1, from which the weights follow.</summary>
    public bool IsMaximumDistanceSeparable { get; set; }

    /// <summary>The number of coset leaders of each weight.</summary>
    public long[]? CosetLeaderWeights { get; set; }

    /// <summary>Set when the decoder corrects exactly the errors up to this weight.</summary>
    public int? Radius { get; set; }

    /// <summary>Otherwise, the number of errors of each weight that it corrects.</summary>
    public long[]? CorrectedWeights { get; set; }

    /// <summary>Whether the decoder never refuses a word.</summary>
    public bool AcceptsEveryWord { get; set; }

    /// <summary>The MacWilliams transform of this counts the words that the decoder accepts.</summary>
    public long[]? AcceptedDualSpectrum { get; set; }

    /// <summary>Builds the public view, which takes over this object.</summary>
    public CodeInfo ToInfo() => new(this);
}
