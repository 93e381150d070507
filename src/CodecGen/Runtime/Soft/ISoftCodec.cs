namespace CodecGen.Runtime;

/// <summary>What soft decoding needs of a code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISoftCodec : IWordCodec
{
    /// <summary>The syndrome of each bit of a word, in two bytes, to search the trellis; or empty, to walk the codewords.</summary>
    ReadOnlySpan<byte> Trellis { get; }

    /// <summary>Reads the message from a codeword.</summary>
    Bits128 ReadMessage(Bits128 word);
}
