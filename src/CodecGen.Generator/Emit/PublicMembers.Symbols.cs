using CodecGen.Generator.Planning;
using CodecGen.Generator.Planning.Polynomials;
using CodecGen.Generator.Planning.Vectors;

namespace CodecGen.Generator.Emit;

/// <summary>The members for a field other than GF(2).</summary>
internal sealed partial class PublicMembers
{
    private IEnumerable<PublicMember> SymbolMembers()
    {
        (int n, int k, int r) = (_code.Length, _code.Dimension, _code.Redundancy);
        string Method(string name, string kernel = "") =>
            plan.Body is ReedSolomonPlan ? $"{codec}.Block.{name}" : $"{Runtime}.SymbolSpans.{name}<{codec}{kernel}>";
        Parameter Input(string name, int length) =>
            new(ReadOnlySpan(SymbolType), name, $"Blocks of {Text.Count(length, "symbol")}, one symbol to an element.");
        Parameter Output(string name, int length) => new(Span(SymbolType), name, $"Gets {Text.Count(length, "symbol")} for each block.");

        List<PublicMember> members =
        [
            new PublicMember(
                "void",
                "Encode",
                $"Encodes messages as codewords of this {Name} code.",
                [Input("messages", k), Output("words", n)],
                $"{Method("Encode", ", " + KernelOf(KernelRole.SymbolEncoder))}(messages, words)")
                .Remarking(CodeDocs.Layout(plan.Analysis)),
            .. Decoders("Decode", "Decodes words.", [Input("words", n), Output("messages", k)], Method("Decode")),
            new(
                Summary,
                "Correct",
                $"Corrects words in place, and leaves the uncorrectable as they are. {CodeDocs.Guarantee(plan.Analysis)}",
                [Input("words", n) with { Type = Span(SymbolType) }],
                $"{Method("Correct")}(words)"),
            new(
                "void",
                "Syndrome",
                $"The checks of each word{(plan.Analysis.Offset.IsZero ? "" : " less the offset")}, in the order of the rows of H. "
                    + $"Zero for a codeword.",
                [Input("word", n), Output("syndrome", r)],
                $"{Method("Syndrome")}(word, syndrome)"),
            new("bool", "IsCodeword", "Whether every word passes every check.", [Input("word", n)], $"{Method("IsCodeword")}(word)"),
        ];
        if (DecoderPlan.FitsTable(_code))
        {
            members.Add(
                new(
                    "void",
                    "CosetLeader",
                    CodeDocs.Leader,
                    [Input("syndrome", r), Output("leader", n)],
                    $"{codec}{(_code.Field.Order > FiniteField.MaxOrder ? ".Block" : "")}.CosetLeader(syndrome, leader)"));
        }

        return members.Select(
            member => member.Throwing($"A span has the wrong length, two spans overlap, or a symbol is above {_code.Field.Order - 1}."));
    }
}
