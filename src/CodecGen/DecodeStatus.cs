namespace CodecGen;

/// <summary>What a decoder found in one block.</summary>
public enum DecodeStatus : byte
{
    /// <summary>The word is a codeword.</summary>
    Clean,

    /// <summary>The word was changed into a codeword.</summary>
    Corrected,

    /// <summary>The word is damaged beyond what the decoder corrects.</summary>
    Uncorrectable,
}
