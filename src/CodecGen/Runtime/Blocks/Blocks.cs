using System.Diagnostics.CodeAnalysis;

namespace CodecGen.Runtime;

/// <summary>The methods on one block, for every kind of codec. A codec derives a class from this only to give it a short name.</summary>
/// <typeparam name="TLayout">The shape of a block.</typeparam>
/// <typeparam name="TCode">The codec.</typeparam>
/// <typeparam name="TSymbol">byte, or ushort above 256 elements.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class Blocks<TLayout, TCode, TSymbol>
    where TLayout : struct, IBlockLayout
    where TCode : struct, IBlockCode<TSymbol>
    where TSymbol : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private static int Field
    {
        [MethodImpl(Inline)]
        get => default(TLayout).Field;
    }

    private static int Redundancy
    {
        [MethodImpl(Inline)]
        get => default(TLayout).Length - default(TLayout).Dimension;
    }

    /// <summary>Encodes one message, which may be shortened.</summary>
    public static void EncodeBlock(ReadOnlySpan<TSymbol> message, Span<TSymbol> word)
    {
        CheckLength(message.Length, 0, nameof(message));
        Guard.Length(word.Length, nameof(word), message.Length + Redundancy);
        Guard.Apart<TSymbol, TSymbol>(message, nameof(message), word, nameof(word));
        Guard.Symbols(message, Field, nameof(message));
        if (TakesAsItIs(word.Length))
        {
            default(TCode).Encode(message, word);
        }
        else
        {
            Shortening<TLayout, TCode, TSymbol>.Encode(message, word);
        }
    }

    /// <summary>Corrects one word in place, and lists what changed.</summary>
    public static BlockResult CorrectBlock(Span<TSymbol> word, ReadOnlySpan<int> erasures, Span<int> changed)
    {
        CheckLength(word.Length, Redundancy, nameof(word));
        Guard.Symbols<TSymbol>(word, Field, nameof(word));
        if (!erasures.IsEmpty || !changed.IsEmpty)
        {
            return CorrectAndCompare(word, erasures, changed);
        }

        int outcome = Correct(word, default);
        return new BlockResult(Outcome.StatusOf(outcome), Outcome.ErrorsOf(outcome), Outcome.ErrorsOf(outcome));
    }

    /// <summary>Reads the message from one word, without correction.</summary>
    public static void ReadMessage(ReadOnlySpan<TSymbol> word, Span<TSymbol> message)
    {
        CheckLength(word.Length, Redundancy, nameof(word));
        Guard.Length(message.Length, nameof(message), word.Length - Redundancy);
        Guard.Apart<TSymbol, TSymbol>(word, nameof(word), message, nameof(message));
        Guard.Symbols(word, Field, nameof(word));
        if (TakesAsItIs(word.Length))
        {
            default(TCode).ReadMessage(word, message);
        }
        else
        {
            Shortening<TLayout, TCode, TSymbol>.ReadMessage(word, message);
        }
    }

    [MethodImpl(Inline)]
    private static bool TakesAsItIs(int length) => default(TCode).TakesShortBlocks || length == default(TLayout).Length;

    [MethodImpl(Inline)]
    private static int Correct(Span<TSymbol> word, ReadOnlySpan<int> erasures) =>
        TakesAsItIs(word.Length) ? default(TCode).Correct(word, erasures) : Shortening<TLayout, TCode, TSymbol>.Correct(word, erasures);

    private static BlockResult CorrectAndCompare(Span<TSymbol> word, ReadOnlySpan<int> erasures, Span<int> changed)
    {
        if (!erasures.IsEmpty && !default(TLayout).TakesErasures)
        {
            Guard.Throw(nameof(erasures), $"This codec does not take erasures. Set Erasures = true on its attribute.");
        }

        Positions.Check<TSymbol>(word, erasures, changed, mostChanges: default(TCode).IsIterative ? word.Length : Redundancy);
        Span<TSymbol> received = stackalloc TSymbol[word.Length];
        word.CopyTo(received);
        bool needsFillings = Field == 2 && !erasures.IsEmpty && !default(TCode).IsIterative;
        return (needsFillings ? TryFillings(word, received, erasures) : Outcome.IsSuccess(Correct(word, erasures)))
            ? Positions.Compare(received, word, erasures, changed)
            : new BlockResult(DecodeStatus.Uncorrectable, 0, 0);
    }

    /// <summary>The two trials of <see cref="Erasures"/>, at any length.</summary>
    private static bool TryFillings(Span<TSymbol> word, ReadOnlySpan<TSymbol> received, ReadOnlySpan<int> erasures)
    {
        for (int filling = 0; filling < 2; filling++)
        {
            Fill(word, erasures, filling ^ 1);
            int erased = Fill(word, erasures, filling), outcome = Correct(word, erasures);

            // An erased bit that the decoder flipped is no error.
            if (Outcome.IsSuccess(outcome) && 2 * (Outcome.ErrorsOf(outcome) - CountOthers(word, erasures, filling)) + erased
                < default(TLayout).MinimumDistance)
            {
                return true;
            }

            received.CopyTo(word);
        }

        return false;
    }

    /// <returns>The number of positions that this changed.</returns>
    private static int Fill(Span<TSymbol> word, ReadOnlySpan<int> positions, int bit)
    {
        int count = 0;
        foreach (int position in positions)
        {
            count += Symbol.ValueOf(word[position]) ^ bit;
            word[position] = Symbol.Of<TSymbol>(bit);
        }

        return count;
    }

    /// <summary>Counts the distinct positions that do not hold this bit. Meanwhile each is marked by a 2.</summary>
    private static int CountOthers(Span<TSymbol> word, ReadOnlySpan<int> positions, int bit)
    {
        int count = 0;
        foreach (int position in positions)
        {
            count += Symbol.ValueOf(word[position]) == (bit ^ 1) ? 1 : 0;
            word[position] = Symbol.Of<TSymbol>(Symbol.ValueOf(word[position]) | 2);
        }

        foreach (int position in positions)
        {
            word[position] = Symbol.Of<TSymbol>(Symbol.ValueOf(word[position]) & 1);
        }

        return count;
    }

    /// <summary>Checks the length of a message, or of a word with so many more symbols.</summary>
    [MethodImpl(Inline)]
    private static void CheckLength(int length, int checks, string name)
    {
        int longest = default(TLayout).Dimension + checks, shortest = default(TLayout).MessageRuns.IsEmpty ? longest : checks + 1;
        if (length < shortest || length > longest)
        {
            ThrowLength(name, shortest, longest, length);
        }
    }

    [DoesNotReturn]
    private static void ThrowLength(string name, int shortest, int longest, int length) => Guard.Throw(
        name,
        default(TLayout).MessageRuns.IsEmpty
            ? (FormattableString)$"The length of {name} must be exactly {longest}, but is {length}. Only a systematic code can be shortened."
            : $"The length of {name} must be {shortest} to {longest}, but is {length}.");
}
