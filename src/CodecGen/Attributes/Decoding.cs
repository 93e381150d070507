namespace CodecGen;

/// <summary>Which words a decoder corrects. It reports the others as <see cref="DecodeStatus.Uncorrectable"/>.</summary>
public enum Decoding
{
    /// <summary>Words with up to <see cref="CodeAttribute.MaxErrors"/> errors.</summary>
    Bounded,

    /// <summary>None.</summary>
    DetectOnly,

    /// <summary>Words that have exactly one nearest codeword.</summary>
    UniqueNearest,

    /// <summary>Every word, by its coset leader.</summary>
    Complete,
}
