namespace CodecGen.Runtime;

/// <summary>The single-word methods of a binary code of up to 128 bits, for the library's loops.</summary>
/// <remarks>Both ignore the bits above their input, and return none above their output.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IWordCodec : IBinaryCode
{
    /// <summary>Encodes one message.</summary>
    Bits128 Encode(Bits128 message);

    /// <summary>Decodes one word, and returns its <see cref="Outcome"/>.</summary>
    int Decode(Bits128 word, out Bits128 message);
}
