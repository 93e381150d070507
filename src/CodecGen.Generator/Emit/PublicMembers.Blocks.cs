using CodecGen.Generator.Declarations;

namespace CodecGen.Generator.Emit;

/// <summary>The members on one block and on checks stored apart, which every kind of codec has.</summary>
internal sealed partial class PublicMembers
{
    private string SymbolType => Syntax.SymbolType(_code.Field);

    private string Unit => _code.Field.IsBinary ? "bit" : "symbol";

    private string BadSymbol => Text.Of($"a {Unit} is above {_code.Field.Order - 1}");

    private IEnumerable<PublicMember> BlockMembers() =>
        [.. OneBlock(), .. plan.Analysis.Options.VariableChecks ? VariableChecks() : [], .. plan.Analysis.HasChecksApart ? ChecksApart() : []];

    private PublicMember Forward(string type, string name, Text summary, params Parameter[] parameters) =>
        Forward("Block", type, name, summary, parameters);

    private PublicMember Forward(string owner, string type, string name, Text summary, Parameter[] parameters) =>
        new(type, name, summary, parameters, $"{codec}.{owner}.{name}({string.Join(", ", parameters.Select(parameter => parameter.Name))})");

    private IEnumerable<PublicMember> OneBlock()
    {
        (int k, int r) = (_code.Dimension, _code.Redundancy);
        bool shortens = plan.Analysis.IsSystematic && k > 1;
        string Size(int more) => (shortens ? Text.Of($"{more + 1} to ") : "") + $"{Text.Count(k + more, Unit)}, one to an element";

        string shortening = shortens ? $" A shorter block lacks the message's first {Unit}s, which count as zero." : "";
        string wrong = $"A span has the wrong length, two spans overlap, or {BadSymbol}.";
        yield return Forward(
            "void",
            "EncodeBlock",
            $"Encodes one block of this {Name} code.{shortening}",
            new Parameter(ReadOnlySpan(SymbolType), "message", $"{Size(0)}."),
            new Parameter(Span(SymbolType), "word", $"Gets the codeword. It is exactly {r} longer than the message."))
            .Throwing(wrong);
        string erasures = IsLdpc ? "The positions of unknown bits."
            : plan.Analysis.TakesErasures ? $"The positions of unknown {Unit}s. With any, it finds the codeword for which "
                + Text.Of($"2 * errors + erasures &lt; {plan.Analysis.MinimumDistance}, or fails if there is none.")
            : "Must be empty, unless the attribute sets <c>Erasures = true</c>.";
        yield return Forward(
            "global::CodecGen.BlockResult",
            "CorrectBlock",
            $"Corrects one block in place, or leaves it as it is. {CodeDocs.Guarantee(plan.Analysis)}",
            new Parameter(Span(SymbolType), "word", $"{Size(r)}.{shortening}"),
            new Parameter(ReadOnlySpan("int"), "erasures", erasures, "default"),
            new Parameter(
                Span("int"), "changed", $"Empty, or at least {(IsLdpc ? k + r : r)} long to get the positions that changed, ascending.", "default"))
            .Throwing($"A span has the wrong length, two spans overlap, an erasure cannot be taken, or {BadSymbol}.");
        yield return Forward(
            "void",
            "ReadMessage",
            "Reads the message from one block, without correction.",
            new Parameter(ReadOnlySpan(SymbolType), "word", $"{Size(r)}."),
            new Parameter(Span(SymbolType), "message", $"Gets the message. It is exactly {r} shorter than the word."))
            .Throwing(wrong);
    }

    private IEnumerable<PublicMember> VariableChecks()
    {
        var checks = new Parameter("int", "checks", $"The number of checks, from 1 to {_code.Redundancy}. The roots are the first so many.");
        string wrong = $"<c>checks</c> is out of range, a span has the wrong length, two spans overlap, or {BadSymbol}.";
        yield return Forward(
            "Variable",
            "void",
            "EncodeBlock",
            "Encodes one block with any number of checks.",
            [
                new(ReadOnlySpan(SymbolType), "message", $"1 to {_code.Length} - <c>checks</c> symbols."),
                new(Span(SymbolType), "word", "Gets the codeword. It is exactly <c>checks</c> longer than the message."),
                checks,
            ])
            .Throwing(wrong);
        string errors = plan.Analysis.Options.Decoding == DecodingRule.DetectOnly ? "no error" : "up to <c>checks</c> / 2 errors";
        yield return Forward(
            "Variable",
            "global::CodecGen.BlockResult",
            "CorrectBlock",
            $"Corrects one block with any number of checks in place, or leaves it as it is. It corrects {errors}.",
            [
                new(Span(SymbolType), "word", $"<c>checks</c> + 1 to {_code.Length} symbols."),
                checks,
                new(ReadOnlySpan("int"), "erasures", "The positions of unknown symbols, where 2 * errors + erasures &lt;= <c>checks</c>.", "default"),
                new(Span("int"), "changed", "Empty, or at least <c>checks</c> long to get the positions that changed, ascending.", "default"),
            ])
            .Throwing(wrong);
    }

    private IEnumerable<PublicMember> ChecksApart()
    {
        (string unit, int data, int checks) = _code.Field.IsBinary
            ? ("byte", _code.Dimension / 8, BitMath.DivideRoundingUp(_code.Redundancy, 8))
            : ("symbol", _code.Dimension, _code.Redundancy);
        string wrong = _code.Field.IsBinary ? "A span has the wrong length, or two spans overlap."
            : $"A span has the wrong length, two spans overlap, or {BadSymbol}.";
        yield return Forward(
            "int",
            "GetCheckLength",
            $"The number of {unit}s that <c>EncodeChecks</c> writes.",
            new Parameter("int", "dataLength", $"The number of {unit}s of data."))
            .Throwing("The length is negative, or the result overflows.");
        PublicMember encoder = Forward(
            "int",
            "EncodeChecks",
            $"Computes {Text.Count(checks, unit)} of checks for every {Text.Count(data, unit)} of data. The last block may be shorter.",
            new Parameter(ReadOnlySpan(SymbolType), "data", "The data."),
            new Parameter(Span(SymbolType), "checks", $"Gets <c>GetCheckLength(data.Length)</c> {unit}s."))
            .Returning($"The number of {unit}s written.")
            .Throwing(wrong);
        yield return !_code.Field.IsBinary || _code.Dimension % 8 == 0 ? encoder : encoder.Remarking(
            $"A message is whole bytes here, so {data + 1} bytes are two blocks. For one block of up to {_code.Dimension} bits, use <c>EncodeBlock</c>.");
        Parameter[] stored =
        [
            new(Span(SymbolType), "data", "The data."),
            new(Span(SymbolType), "checks", $"Exactly <c>GetCheckLength(data.Length)</c> {unit}s."),
        ];
        foreach (Parameter[] parameters in (Parameter[][])[stored, [.. stored, Statuses]])
        {
            yield return Forward(Summary, "Repair", $"Repairs data and its checks in place. {CodeDocs.Guarantee(plan.Analysis)}", parameters)
                .Returning("The counts. An uncorrectable block is left as it was.")
                .Throwing(wrong);
        }
    }
}
