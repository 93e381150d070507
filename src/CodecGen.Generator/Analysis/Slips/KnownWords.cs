using CodecGen.Generator.Declarations;
using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Analysis;

/// <summary>A declaration's known codewords, held against its code.</summary>
internal sealed class KnownWords(CodeSpec spec, CodeOptions options, LinearCode code, CancellationToken cancellation)
{
    private const int MaxShownSymbols = 256;
    private const string NotACodeword = "This is not a codeword of the declared code.";

    private readonly Spelling _spelling = ReedSolomonDefinition.ReadBasis(options, cancellation);
    private readonly Word _offset = CodeAnalyser.ReadOffset(options, code, cancellation);

    public bool AllFit => Enumerable.Range(0, spec.Known.Count).All(i => Fits(Read(i)));

    /// <summary>The steps that one word takes.</summary>
    public long Cost => code.Length * (16L + (code.Field.IsBinary ? code.Redundancy / 16 : code.Redundancy));

    public AttributeSite SiteOf(int index) => Site.Attribute(spec.Definitions.Count + index);

    /// <summary>Why a word does not fit, and what is near it; null if it fits.</summary>
    public (string Fault, string Nearest)? Examine(int index)
    {
        if (options.VariableChecks && FitsFewerChecks(index))
        {
            return null;
        }

        Reading known = Read(index);
        if (known.Fault is not null || Fits(known))
        {
            return known.Fault is null ? null : (known.Fault, "");
        }

        Word plain = known.Word.Minus(_offset), syndrome = code.Syndrome(plain);
        if (syndrome.IsZero)
        {
            return ($"This codeword carries the message {Show(code.MessageOf(plain), known)}, and not {Show(known.Message!, known)}.",
                $" That message has the codeword {Show(Encode(known.Message!), known)}.");
        }

        if (spec.Definitions[0].Kind == DefinitionKind.Ldpc)
        {
            return (NotACodeword, DescribeFailedChecks(plain, known.Missing));
        }

        string nearest = FindSingleError(syndrome, known.Missing) is { } error
            ? Text.Of(
                $" The nearest codeword is {Show(known.Word.Minus(error), known)}, which differs at position {error.NextNonZero(0) - known.Missing}.")
            : $" Its syndrome is {Show(syndrome, known with { Missing = 0 })}.";
        return (NotACodeword, nearest);
    }

    /// <summary>The offset that would make the words fit, if two that differ agree on it.</summary>
    public string? FindOffset()
    {
        Reading[] words = [.. Enumerable.Range(0, spec.Known.Count).Select(Read).OrderBy(known => known.Message is null)];
        if (words.Any(known => known.Fault is not null) || words.All(known => known.Word.Minus(words[0].Word).IsZero))
        {
            return null;
        }

        // Without a message, only the checks can be told to differ.
        bool agree = words.Count(known => known.Message is not null) > 1;
        Word offset = words[0].Word.Minus(code.Encode(agree ? words[0].Message! : code.MessageOf(words[0].Word)));
        return Write(offset, asInteger: code.Field.IsBinary);
    }

    /// <summary>A Message tells the number of checks. Without one, two roots must, and the root before the first must be none.</summary>
    private bool FitsFewerChecks(int index)
    {
        (string? text, string? messageText) = spec.Known[index];
        Word word = ReadRow(text ?? "", SiteOf(index).AtArgument(0), "The word", code.Length);
        Word? message = messageText is null ? null : ReadRow(messageText, SiteOf(index).AtOption("Message"), "Message", code.Dimension);
        int checks = message is null ? 2 : word.Length - message.Length, first = (int)spec.Definitions[0].Arguments[2]!;
        return word.Length <= code.Length && checks >= 1 && checks <= code.Redundancy && Enumerable.Range(0, checks).All(IsRoot)
            && (message?.Symbols().SequenceEqual(word.Symbols().Take(message.Length)) ?? !IsRoot(-1));

        bool IsRoot(int i) => code.Field.Power(((long)first + i) * options.RootStep) is var root
            && word.Symbols().Aggregate(0, (value, symbol) => code.Field.Add(code.Field.Multiply(value, root), symbol)) == 0;
    }

    private bool Fits(Reading known) => known.Fault is null && known.Word.Minus(_offset) is var plain && code.Syndrome(plain).IsZero
        && known.Message?.Minus(code.MessageOf(plain)).IsZero != false;

    private Word Encode(Word message)
    {
        Word word = code.Encode(message);
        word.Add(_offset);
        return word;
    }

    private Reading Read(int index)
    {
        (string? text, string? messageText) = spec.Known[index];
        Word word = ReadRow(text ?? "", SiteOf(index).AtArgument(0), "The word", code.Length);
        int missing = code.Length - word.Length;
        bool canShorten = missing == 0 || (code.IsSystematic && code.MessagePositions.All(position => _offset[position] == 0));
        Word? message = messageText is null ? null
            : ReadRow(messageText, SiteOf(index).AtOption("Message"), "Message", Math.Max(1, code.Dimension - Math.Max(missing, 0)));
        string noun = code.Field.IsBinary ? "bit" : "symbol";
        string? fault = missing < 0 ? Text.Of($"This word has {Text.Count(word.Length, noun)}, but a codeword has {code.Length}.")
            : !canShorten || missing >= code.Dimension
                ? Text.Of($"This word has {Text.Count(word.Length, noun)}, and the code cannot be shortened from {code.Length} to that.")
            : message?.Length + missing is { } k && k != code.Dimension
                ? Text.Of($"Message has {Text.Count(k - missing, noun)}, but this word carries {code.Dimension - missing}.")
            : null;
        if (fault is not null)
        {
            return new Reading(word, message, 0, false, fault);
        }

        HashSet<int> left = [.. code.MessagePositions.Take(missing)];
        int next = 0;
        return new Reading(
            Word.Of(code.Field, code.Length, position => left.Contains(position) ? 0 : word[next++]),
            message is null ? null : Word.Of(code.Field, code.Dimension, i => i < missing ? 0 : message[i - missing]),
            missing,
            code.Field.IsBinary && Prefix.At(text!.TrimStart(), 0).Bits > 0,
            null);
    }

    private Word ReadRow(string text, AttributeSite site, string name, int length) =>
        _spelling.Read(MatrixReader.ReadRow(text, site, name, new RowFormat(code.Field, options.LsbFirst, length, MayGrow: true), cancellation));

    private string DescribeFailedChecks(Word word, int missing)
    {
        var checks = new FailedChecks(new LdpcDefinition(spec.Definitions[0], Site.Attribute(0), options, cancellation), word);
        HashSet<int> left = [.. code.MessagePositions.Take(missing)];
        int[]? errors = checks.FindErrors(left.Contains)?.Select(position => position - left.Count(gone => gone < position)).ToArray();
        return checks.Describe()
            + (errors is null ? "" : $" A codeword differs from it only at {FailedChecks.List("position", errors, errors.Length)}.");
    }

    private Word? FindSingleError(Word syndrome, int missing)
    {
        int lead = syndrome.NextNonZero(0);
        for (int position = missing; position < code.Length && Cost <= KnownCodewordCheck.Work / 16; position++)
        {
            Word column = code.Columns[position];
            if (column[lead] != 0 && code.Field.Multiply(syndrome[lead], code.Field.Invert(column[lead])) is var value
                && syndrome.Minus(column.Scaled(value)).IsZero)
            {
                return new Word(code.Field, code.Length) { [position] = value };
            }
        }

        return null;
    }

    /// <summary>A word or a message, written as the known one is.</summary>
    private string Show(Word word, Reading known)
    {
        HashSet<int> left = [.. word.Length == code.Length ? code.MessagePositions.Take(known.Missing) : Enumerable.Range(0, known.Missing)];
        int[] kept = [.. word.Symbols().Where((_, position) => !left.Contains(position))];
        string text = Write(Word.Of(word.Field, kept.Length, i => kept[i]), known.IsInteger);
        return text.Length <= MaxShownSymbols ? text : "..." + text.Substring(text.Length - MaxShownSymbols);
    }

    private string Write(Word word, bool asInteger) => asInteger
        ? PolynomialForms.Show(PolynomialForms.ValueOf(options.LsbFirst ? word : word.Reversed()))
        : Word.Of(word.Field, word.Length, i => _spelling.Write(word[i])).ToString();

    /// <summary>A known word and its message at their full lengths, or why their lengths cannot be.</summary>
    private sealed record Reading(Word Word, Word? Message, int Missing, bool IsInteger, string? Fault);
}
