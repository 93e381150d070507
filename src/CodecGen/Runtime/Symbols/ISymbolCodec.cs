namespace CodecGen.Runtime;

/// <summary>The single-block methods of a code over a field other than GF(2). The spans have exactly the block's lengths.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISymbolCodec
{
    /// <summary>q.</summary>
    int Field { get; }

    /// <summary>n.</summary>
    int Length { get; }

    /// <summary>k.</summary>
    int Dimension { get; }

    /// <summary>Encodes a message.</summary>
    void Encode(ReadOnlySpan<byte> message, Span<byte> word);

    /// <summary>Computes the syndrome of the word less the offset.</summary>
    void Syndrome(ReadOnlySpan<byte> word, Span<byte> syndrome);

    /// <summary>Corrects a word in place, and returns its <see cref="Outcome"/>.</summary>
    /// <param name="word">The word.</param>
    /// <param name="syndrome">Scratch.</param>
    int Correct(Span<byte> word, Span<byte> syndrome);

    /// <summary>Reads the message from a word, without correction.</summary>
    void ReadMessage(ReadOnlySpan<byte> word, Span<byte> message);
}
