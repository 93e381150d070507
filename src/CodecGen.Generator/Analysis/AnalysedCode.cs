using CodecGen.Algebra.Cosets;
using CodecGen.Algebra.Distance;
using CodecGen.Algebra.Families;
using CodecGen.Algebra.Polynomials;
using CodecGen.Algebra.Sparse;
using CodecGen.Generator.Declarations;

namespace CodecGen.Generator.Analysis;

/// <summary>A declaration that is known to be sound, with what the algebra found.</summary>
/// <param name="Design">The code, with what its construction proves.</param>
/// <param name="Options">The options as set.</param>
/// <param name="Offset">The word added to every codeword; zero if there is none.</param>
/// <param name="Distance">What is proven about d.</param>
/// <param name="Spectrum">The weights, if they are within the budget.</param>
/// <param name="Cosets">The leaders, if they are within the budget; always, if a table can hold them and the codec needs them.</param>
/// <param name="Corrected">The errors that are sure to be corrected.</param>
/// <param name="Spelling">How elements are written as symbols. Everything else here is in elements.</param>
internal sealed record AnalysedCode(
    DesignedCode Design,
    CodeOptions Options,
    Word Offset,
    DistanceBounds Distance,
    WeightSpectrum? Spectrum,
    CosetTable? Cosets,
    CorrectableErrors Corrected,
    Spelling Spelling)
{
    /// <summary>G, H and the message positions.</summary>
    public LinearCode Code => Design.Code;

    /// <summary>For a polynomial code, its longest run of roots.</summary>
    public RootRun? Roots => Design.Roots;

    public DecoderReach Reach => new(Code, Design.AlgebraicChecks);

    /// <summary>For an LDPC code, the shortest cycle of its graph.</summary>
    public Girth? Girth { get; init; }

    /// <summary>Whether belief propagation corrects it, which may end at any codeword or at none.</summary>
    public bool IsPropagated => Code is SparseCode;

    public bool IsReedSolomon => Design.IsReedSolomon;

    /// <summary>Whether the decoder for Reed-Solomon codes serves it. Bursts and nearest codewords need its matrices instead.</summary>
    public bool IsDecodedAsReedSolomon =>
        IsReedSolomon && Corrected.Burst == 0 && Options.Decoding is DecodingRule.Bounded or DecodingRule.DetectOnly;

    public bool TakesErasures => Options.Erasures || IsPropagated || IsDecodedAsReedSolomon;

    public int MinimumDistance => Distance.Lower;

    /// <summary>For a binary code, the bits from one packed codeword to the next.</summary>
    public int BlockStride => Options.AlignBlocks ? 8 * BitMath.DivideRoundingUp(Code.Length, 8) : Code.Length;

    /// <summary>Whether the message stands in the codeword as it is, offset included.</summary>
    public bool IsSystematic => Code.IsSystematic && Code.MessagePositions.All(position => Offset[position] == 0);

    /// <summary>Whether data can be stored as it is, with its checks apart. A binary block must hold a byte.</summary>
    public bool HasChecksApart => IsSystematic && (!Code.Field.IsBinary || Code.Dimension >= 8);

    /// <summary>t.</summary>
    public int PackingRadius => (MinimumDistance - 1) / 2;

    /// <summary>
    /// A wrong message takes an error that differs from a corrected one by a codeword. A complete decoder also guesses at ties,
    /// which begin at weight d/2. Of belief propagation, nothing is proven.
    /// </summary>
    public int DetectableErrors => IsPropagated ? 0
        : Options.Decoding == DecodingRule.Complete ? PackingRadius
        : Math.Max(Corrected.Radius, MinimumDistance - 1 - Corrected.MaxWeight);
}
