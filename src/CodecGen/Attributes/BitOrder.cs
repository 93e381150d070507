namespace CodecGen;

/// <summary>Where position 0, the leftmost column and the first bit on the wire, lies in an integer or a byte.</summary>
public enum BitOrder
{
    /// <summary>In the most significant of the word's bits, so that a row reads like a binary literal. Bytes fill from bit 7.</summary>
    MsbFirst,

    /// <summary>In bit 0, of words, messages, syndromes and bytes alike.</summary>
    LsbFirst,
}
