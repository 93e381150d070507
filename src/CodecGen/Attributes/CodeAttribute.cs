namespace CodecGen;

/// <summary>The options that every way of declaring a code shares. An option set on two attributes of one type must agree.</summary>
public abstract class CodeAttribute : Attribute
{
    private protected const AttributeTargets Types = AttributeTargets.Class | AttributeTargets.Struct;

    private protected CodeAttribute()
    {
    }

    /// <summary>Which words are corrected and which are refused. The default is <see cref="Decoding.Bounded"/>.</summary>
    public Decoding Decoding { get; set; }

    /// <summary>
    /// The most errors that <see cref="Decoding.Bounded"/> corrects. The default is t = ⌊(d − 1) / 2⌋, or 1 with
    /// <see cref="MaxBurst"/>. Each error given up is one more detected.
    /// </summary>
    public int MaxErrors { get; set; }

    /// <summary>Makes <see cref="Decoding.Bounded"/> also correct every error that lies within this many adjacent positions.</summary>
    public int MaxBurst { get; set; }

    /// <summary>Appends one position that makes every codeword's sum zero.</summary>
    public bool Extended { get; set; }

    /// <summary>A word, written like a row, that is added to every codeword last of all: a mask, odd parity, inverted checks.</summary>
    public string? Offset { get; set; }

    /// <summary>Which bit of an integer or a byte comes first. The default is <see cref="BitOrder.MsbFirst"/>.</summary>
    public BitOrder BitOrder { get; set; }

    /// <summary>In packed bytes, follows each codeword with zero bits up to a byte boundary.</summary>
    public bool AlignBlocks { get; set; }

    /// <summary>
    /// Lets a code take erasures: in <c>CorrectBlock</c>, up to 128 bits in <c>DecodeErasures</c>, and over GF(256) in the methods on
    /// shards. Reed-Solomon and LDPC codes and the families for shards always do.
    /// </summary>
    public bool Erasures { get; set; }

    /// <summary>
    /// Lets a binary code of up to 1,024 bits take soft values: in <c>DecodeSoftBlock</c>, and up to 128 bits with k ≤ 16 or
    /// n − k ≤ 12 also in the exact <c>DecodeSoft</c>. An LDPC code always takes them.
    /// </summary>
    public bool SoftDecision { get; set; }

    /// <summary>The field size q: a prime or a prime power up to 256, and by default 2. Reed-Solomon codes go on to 65,536.</summary>
    public int Field { get; set; } = 2;

    /// <summary>The field's modulus, such as <c>"0x12D"</c>. For a BCH code or a binary polynomial, that of the roots' field.</summary>
    /// <remarks>
    /// Standards differ even for one size. For flash sectors of 1,024 bytes Linux takes <c>"0x402B"</c>, where the default is 0x4443.
    /// </remarks>
    public string? FieldPolynomial { get; set; }
}
