using CodecGen.Generator.Planning.Words;

namespace CodecGen.Generator.Emit;

/// <summary>The members that decode a block from its ratios.</summary>
internal sealed partial class PublicMembers
{
    private IEnumerable<PublicMember> SoftBlocks()
    {
        if (plan.Soft is null)
        {
            yield break;
        }

        int n = _code.Length;
        bool isExact = plan.Body is WordPlan { Soft: not null };
        string method = IsLdpc ? "by belief propagation" : isExact ? "to the most likely codeword" : "by an ordered-statistics search";
        string ratios = Text.Of($"{n} log-likelihood ratios of any scale, positive for 0. A punctured bit is 0");
        Parameter[] effort =
        [
            new("int", "searchOrder", Orders(isExact), IsLdpc ? "0" : "2"),
            new("int", "maxIterations", IsLdpc ? "The most iterations. It stops earlier at a codeword." : "Not used by this code.", "50"),
        ];
        const string Caution = "A search finds a codeword in pure noise too. Refuse it by a CRC, or by <c>Mismatch</c>.";
        const string Range = "<c>searchOrder</c> or <c>maxIterations</c> is out of range";
        foreach (string type in (string[])["float", "sbyte"])
        {
            PublicMember one = Member(
                "global::CodecGen.SoftResult",
                "DecodeSoftBlock",
                $"Decodes one block of this {Name} code {method}.",
                new(ReadOnlySpan(type), "llrs", ratios + (type == "float" ? ", and a known one infinite." : ".")),
                new(Span("byte"), "word", $"Gets {n} bits, one to an element: a codeword, or after a failure the hard decisions."))
                .Returning("The status, and how far the codeword is from what was received.")
                .Throwing($"A span has the wrong length, the spans overlap, {(type == "float" ? "a ratio is NaN, " : "")}or {Range}.");
            yield return n <= TableFormat.SearchLength ? one.Remarking(Caution) : one;
        }

        yield return Member(
            Summary,
            "DecodeSoftBlocks",
            "Decodes any number of blocks, each exactly as <c>DecodeSoftBlock</c> does.",
            new(ReadOnlySpan("sbyte"), "llrs", $"For each block, {ratios}."),
            new(Span("byte"), "words", $"Gets {n} bits for each block."),
            Statuses with { Summary = "Empty, or gets the status of each block.", Default = "default" })
            .Returning("The counts, which compare the codewords with the hard decisions.")
            .Throwing($"The ratios are not whole blocks, an output is too short, two spans overlap, or {Range}.");

        PublicMember Member(string type, string name, Text summary, params Parameter[] spans) =>
            Forward(IsLdpc ? "Block.Soft" : "Soft.Decoder", type, name, summary, [.. spans, .. effort]);
    }

    private string Orders(bool isExact) =>
        _code.Length > TableFormat.SearchLength ? "Must be 0, since this code is too long for a search."
        : IsLdpc ? "1 to 4 for an ordered-statistics search of that order where propagation fails; 0 for none."
        : (isExact ? "1 to 4 for the exact result." : "1 to 4: the most errors that the search tries among the most reliable bits.")
            + " 0 gives the hard decisions to <c>CorrectBlock</c>.";
}
