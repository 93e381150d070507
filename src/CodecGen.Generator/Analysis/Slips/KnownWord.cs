using CodecGen.Algebra.Cosets;
using CodecGen.Algebra.Families;

namespace CodecGen.Generator.Analysis;

/// <summary>One reading of a known codeword, held against a code.</summary>
internal sealed class KnownWord
{
    private readonly HashSet<int> _leftOut = [];

    /// <param name="design">The code.</param>
    /// <param name="offset">Its offset.</param>
    /// <param name="written">The word, which may be shortened.</param>
    /// <param name="message">Its message, if it has one.</param>
    public KnownWord(DesignedCode design, Word offset, Word written, Word? message)
    {
        (Design, Written, Message) = (design, written, message);
        LinearCode code = design.Code;
        int missing = code.Length - written.Length, next = 0;
        bool canShorten = missing == 0 || (code.IsSystematic && code.MessagePositions.All(position => offset[position] == 0));
        string noun = code.Field.IsBinary ? "bit" : "symbol", size = $"This word has {Text.Count(written.Length, noun)}";
        if (missing < 0 || !canShorten || missing >= code.Dimension)
        {
            Fault = missing < 0 ? Text.Of($"{size}, but a codeword has {code.Length}.")
                : Text.Of($"{size}, and the code cannot be shortened from {code.Length} to that.");
            return;
        }

        _leftOut = [.. code.MessagePositions.Take(missing)];
        Plain = Word.Of(code.Field, code.Length, position => _leftOut.Contains(position) ? 0 : written[next++]).Minus(offset);
        Word carried = code.MessageOf(Plain);
        Carried = Word.Of(code.Field, code.Dimension - missing, i => carried[missing + i]);
        IsCodeword = code.Syndrome(Plain).IsZero;
        Fault = message is null || message.Length == Carried.Length ? null
            : Text.Of($"Message has {Text.Count(message.Length, noun)}, but this word carries {Carried.Length}.");
    }

    public DesignedCode Design { get; }

    public Word Written { get; }

    public Word? Message { get; }

    /// <summary>Why the lengths cannot be.</summary>
    public string? Fault { get; }

    /// <summary>At the full length, less the offset. Null if the word cannot be shortened to its length.</summary>
    public Word? Plain { get; }

    /// <summary>The message that stands in it.</summary>
    public Word? Carried { get; }

    public bool IsCodeword { get; }

    public bool CarriesMessage => Fault is null && Message?.Minus(Carried!).IsZero != false;

    public bool Fits => IsCodeword && CarriesMessage;

    /// <summary>In bits, what it says for a code that it fits. Symbols that are all small say little for a large field.</summary>
    public double Evidence =>
        Design.Code.Redundancy * Math.Min(Change.Bits(Written.Field.Order), BitMath.BitLength((ulong)Written.Symbols().Max() | 1));

    public bool IsLeftOut(int position) => _leftOut.Contains(position);

    /// <summary>A whole word, as long as this one.</summary>
    public Word Shorten(Word whole)
    {
        int[] kept = [.. whole.Symbols().Where((_, position) => !IsLeftOut(position))];
        return Word.Of(whole.Field, kept.Length, i => kept[i]);
    }

    /// <summary>The codeword of the message, at the full length and without the offset.</summary>
    public Word EncodeMessage() =>
        Design.Code.Encode(Word.Of(Written.Field, Design.Code.Dimension, i => i < _leftOut.Count ? 0 : Message![i - _leftOut.Count]));

    /// <summary>The difference from the nearest codeword, as long as the word; null if a decoder finds none.</summary>
    public Word? FindError(int radius, int burst, long work, CancellationToken cancellation) =>
        Plain is not null
            && WorkBudget.Attempt(work, budget => NearestCodeword.FindError(Design, Plain, radius, burst, budget), cancellation) is { } error
            && !error.Support().Any(IsLeftOut)
            ? Shorten(error)
            : null;
}
