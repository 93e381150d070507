using CodecGen.Generator.Planning.Vectors;
using CodecGen.Generator.Planning.Words;

namespace CodecGen.Generator.Emit;

/// <summary>The members for binary words that fit an integer.</summary>
internal sealed partial class PublicMembers
{
    private string MessageType => Syntax.IntegerType(_code.Dimension);

    private string WordType => Syntax.IntegerType(_code.Length);

    private string ResultType => $"global::CodecGen.DecodeResult<{MessageType}, {WordType}>";

    private Parameter ReceivedWord => new(WordType, "word", CodeDocs.BitsOf("word", _code.Length, plan.Analysis));

    private static string RegisterType(int bits) => bits <= 64 ? "ulong" : $"{Runtime}.Bits128";

    private static string Widen(string value, int bits) => bits <= 64 ? value : $"{Runtime}.Bits128.From({value})";

    private static string Narrow(string value, int bits) => bits switch
    {
        <= 32 => $"unchecked(({Syntax.IntegerType(bits)}){value})",
        <= 64 => value,
        _ => $"{value}.To<{Syntax.IntegerType(bits)}>()",
    };

    private IEnumerable<PublicMember> WordMembers(WordPlan words) =>
    [
        .. SingleWords(words).Select(member => member with { IsInlined = true }),
        .. WordSpans(),
        .. words.Soft is null ? [] : SoftDecoders(),
    ];

    private IEnumerable<PublicMember> SingleWords(WordPlan words)
    {
        (int n, int k, int r) = (_code.Length, _code.Dimension, _code.Redundancy);
        string word = Widen("word", n);
        yield return new PublicMember(
            WordType,
            "Encode",
            $"Encodes {Text.Count(k, "bit")} as a codeword of this {Name} code.",
            [new(MessageType, "message", CodeDocs.BitsOf("message", k, plan.Analysis))],
            Narrow($"{codec}.Encode({Widen("message", k)})", n))
            .Remarking(CodeDocs.Layout(plan.Analysis));
        yield return new PublicMember(
            Syntax.IntegerType(r),
            "Syndrome",
            $"The {r} checks of a word{(plan.Analysis.Offset.IsZero ? "" : " less the offset")}, "
                + $"with the first row of H in {CodeDocs.FirstBit(r, plan.Analysis)}. Zero for a codeword.",
            [ReceivedWord],
            Narrow($"{codec}.Syndrome({word})", r));
        yield return new PublicMember(
            "bool",
            "IsCodeword",
            "Whether the word passes every check.",
            [ReceivedWord],
            $"{Runtime}.Bits.IsZero({codec}.Syndrome({word})) != 0");
        if (words.Leaders is not null)
        {
            yield return new PublicMember(
                WordType,
                "CosetLeader",
                CodeDocs.Leader,
                [new(Syntax.IntegerType(r), "syndrome", "A value of <c>Syndrome</c>. Higher bits are ignored.")],
                Narrow($"{codec}.CosetLeader(syndrome)", n));
        }

        string outputs = $"out {RegisterType(k)} decoded, out {RegisterType(n)} codeword";
        string result = $"return {Runtime}.Outcome.Result({Narrow("decoded", k)}, {Narrow("codeword", n)}, outcome);";
        yield return new PublicMember(
            ResultType,
            "Decode",
            $"Decodes a word. {CodeDocs.Guarantee(plan.Analysis)}",
            [ReceivedWord],
            $"int outcome = {codec}.Decode({word}, {outputs});",
            result)
            .Remarking(CodeDocs.Timing(words.Finder));
        yield return new PublicMember(
            "bool",
            "TryDecode",
            $"Decodes a word. {CodeDocs.Guarantee(plan.Analysis)}",
            [ReceivedWord, new("out " + MessageType, "message", "The message; on failure, the one read from the word as received.")],
            $"int outcome = {codec}.Decode({word}, out {RegisterType(k)} decoded, out _);",
            $"message = {Narrow("decoded", k)};",
            $"return {Runtime}.Outcome.IsSuccess(outcome);")
            .Returning("Whether the word was clean or has been corrected.")
            .Remarking(CodeDocs.Timing(words.Finder));
        if (words.ErasureFinder is not null)
        {
            yield return new PublicMember(
                ResultType,
                "DecodeErasures",
                $"Decodes a word with unknown bits. It finds the codeword for which 2 * errors + erasures &lt; "
                    + $"{plan.Analysis.MinimumDistance}, or fails if there is none.",
                [ReceivedWord, new(WordType, "erasures", "A set bit marks an unknown position, whatever the word holds there.")],
                $"int outcome = {codec}.DecodeErasures({word}, {Widen("erasures", n)}, {outputs});",
                result)
                .Returning("Corrected if any bit changed. The error count leaves out the erased positions.")
                .Remarking(CodeDocs.Timing(words.ErasureFinder));
        }
    }

    private IEnumerable<PublicMember> WordSpans()
    {
        string Method(string name, KernelRole role) => $"{Runtime}.WordSpans.{name}<{codec}, {KernelOf(role)}, {MessageType}, {WordType}>";

        var encode = new PublicMember(
            "void",
            "Encode",
            $"Encodes many messages of {Text.Count(_code.Dimension, "bit")}.",
            [new(ReadOnlySpan(MessageType), "messages", "The messages."), new(Span(WordType), "words", "Gets a codeword for each.")],
            $"{Method("Encode", KernelRole.WordEncoder)}(messages, words)");
        Parameter[] parameters =
        [
            new(ReadOnlySpan(WordType), "words", "The words as received."),
            new(Span(MessageType), "messages", "Gets a message for each."),
        ];
        return Decoders("Decode", "Decodes many words.", parameters, Method("Decode", KernelRole.WordDecoder))
            .Prepend(encode)
            .Select(member => member.Throwing(TooShort));
    }

    private IEnumerable<PublicMember> SoftDecoders()
    {
        string ratios = Text.Of($"{_code.Length} log-likelihood ratios in position order, positive for 0");
        yield return new PublicMember(
            ResultType,
            "DecodeSoft",
            "Finds the most likely codeword, exactly.",
            [new(ReadOnlySpan("float"), "llrs", $"{ratios}. An infinite one is certain.")],
            $"{Runtime}.SoftDecoder.Decode<{codec}, {MessageType}, {WordType}>(llrs)")
            .Returning("The status and the error count compare the codeword with the hard decisions. "
                + "Uncorrectable only if no codeword has the certain bits.")
            .Throwing($"There are not {_code.Length} ratios, or one is NaN.");
        yield return new PublicMember(
            Summary,
            "DecodeSoft",
            "Finds the most likely codeword of many words, exactly as for one.",
            [new(ReadOnlySpan("sbyte"), "llrs", $"For each word, {ratios}."), new(Span(MessageType), "messages", "Gets a message for each word.")],
            $"{Runtime}.SoftDecoder.Decode<{codec}, {MessageType}>(llrs, messages)")
            .Returning("The counts, which compare the codewords with the hard decisions.")
            .Throwing("The ratios are not whole words, the output is too short, or the spans overlap.");
    }
}
