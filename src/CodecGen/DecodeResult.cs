using CodecGen.Runtime;

namespace CodecGen;

/// <summary>The result of decoding one word.</summary>
/// <typeparam name="TMessage">The integer type that holds k bits.</typeparam>
/// <typeparam name="TWord">The integer type that holds n bits.</typeparam>
public readonly record struct DecodeResult<TMessage, TWord>
{
    private readonly int _outcome;

    internal DecodeResult(TMessage message, TWord codeword, int outcome)
    {
        Message = message;
        Codeword = codeword;
        _outcome = outcome;
    }

    /// <summary>The message. If the word is uncorrectable, the one read from it without correction.</summary>
    public TMessage Message { get; }

    /// <summary>The corrected word. If it is uncorrectable, the word as received.</summary>
    public TWord Codeword { get; }

    /// <summary>What the decoder found.</summary>
    public DecodeStatus Status => Outcome.StatusOf(_outcome);

    /// <summary>The number of errors corrected; 0 if the word is uncorrectable.</summary>
    public int ErrorCount => Outcome.ErrorsOf(_outcome);

    /// <summary>Whether the word was clean or has been corrected.</summary>
    public bool Success => Outcome.IsSuccess(_outcome);

    /// <summary>The status, the errors corrected, and the message and the word in hex.</summary>
    public override string ToString() => FormattableString.Invariant(
        $"{Status} {{ Message = 0x{Message:X}, Codeword = 0x{Codeword:X}, ErrorCount = {ErrorCount} }}");
}
