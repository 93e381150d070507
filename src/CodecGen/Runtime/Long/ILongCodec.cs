namespace CodecGen.Runtime;

/// <summary>
/// The single-block methods of a binary code of more than 128 bits. Each buffer has room for a padded word and a padded message,
/// and a method may use what lies past its input as scratch.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILongCodec : IBinaryCode
{
    /// <summary>Encodes a message.</summary>
    /// <returns>The buffer that starts with the word, which may be either.</returns>
    Span<byte> Encode(Span<byte> message, Span<byte> word);

    /// <summary>Corrects a word in place, and returns its <see cref="Outcome"/>.</summary>
    int Correct(Span<byte> word);

    /// <summary>Reads the message from a word, without correction.</summary>
    /// <returns>The buffer that starts with the message, which may be either.</returns>
    Span<byte> ReadMessage(Span<byte> word, Span<byte> message);
}
