using CodecGen.Generator.Declarations;
using CodecGen.Generator.Planning;
using CodecGen.Generator.Planning.Ldpc;
using CodecGen.Generator.Planning.Vectors;
using CodecGen.Generator.Planning.Words;

namespace CodecGen.Generator.Emit;

/// <summary>The public surface of a codec. Each member forwards to the implementation or to the library.</summary>
internal sealed partial class PublicMembers(CodecPlan plan, string codec)
{
    private const string Runtime = "global::CodecGen.Runtime";
    private const string Summary = "global::CodecGen.DecodeSummary";
    private const string TooShort = "An output is too short, or two spans overlap.";

    private static readonly string[] PackedNames = ["GetEncodedLength", "GetDecodedLength", "EncodeBytes", "DecodeBytes"];

    private readonly LinearCode _code = plan.Analysis.Code;

    private static Parameter Statuses => new(Span("global::CodecGen.DecodeStatus"), "statuses", "Gets the status of each block.");

    private bool IsLdpc => plan.Body is LdpcPlan;

    private string Name => Text.Of($"[{_code.Length}, {_code.Dimension}, {CodeDocs.Distance(plan.Analysis)}]");

    public static IReadOnlyList<PublicMember> Of(CodecPlan plan, string implementationName) =>
        [.. new PublicMembers(plan, "global::CodecGen.Generated." + implementationName).All()];

    /// <summary>Over GF(2^m) the interface gives way with its methods.</summary>
    public static string? InterfaceOf(CodecPlan plan, Declaration declaration, IEnumerable<PublicMember> leftOut) => plan.Body switch
    {
        _ when !plan.Target.IsModern || !declaration.Type.CanImplement || plan.Analysis.Code.Field.Characteristic != 2 => null,
        WordPlan { Layout: var layout } =>
            $"global::CodecGen.IBlockCodec<{Syntax.IntegerType(layout.Dimension)}, {Syntax.IntegerType(layout.Length)}>",
        _ when !plan.Analysis.Code.Field.IsBinary && (declaration.IsBlockCodec || leftOut.Any(member => PackedNames.Contains(member.Name))) => null,
        _ => "global::CodecGen.IBlockCodec",
    };

    private static string Span(string element) => $"global::System.Span<{element}>";

    private static string ReadOnlySpan(string element) => $"global::System.ReadOnlySpan<{element}>";

    private static PublicMember Constant(string name, int value, Text summary) =>
        new("int", name, summary, null, Text.Of($"{value}")) { IsConstant = true };

    private static IEnumerable<PublicMember> GivingWay(IEnumerable<PublicMember> members) =>
        members.Select(member => member with { GivesWay = true });

    private IEnumerable<PublicMember> All() => [.. Common(), .. OfKind(), .. GivingWay([.. BlockMembers(), .. SoftBlocks(), .. ShardMembers()])];

    private IEnumerable<PublicMember> OfKind() => plan.Body switch
    {
        // Without UInt128, a word of more than 64 bits has no type.
        WordPlan words when _code.Length <= 64 || plan.Target.IsModernRuntime => [.. WordMembers(words), .. PackedBytes()],
        _ when !_code.Field.IsBinary => [.. SymbolMembers(), .. _code.Field.Characteristic == 2 ? GivingWay(PackedBytes()) : []],
        _ => PackedBytes(),
    };

    private IEnumerable<PublicMember> Common()
    {
        string unit = _code.Field.IsBinary ? "bits" : "symbols";
        yield return Constant("Length", _code.Length, $"n, the number of {unit} in a codeword.");
        yield return Constant("Dimension", _code.Dimension, $"k, the number of {unit} in a message.");
        yield return Constant("Redundancy", _code.Redundancy, $"n - k, the number of check {unit}.");
        yield return Constant("MinimumDistance", plan.Analysis.MinimumDistance, CodeDocs.DistanceSummary(plan.Analysis));
        yield return Constant("CorrectableErrors", plan.Analysis.Corrected.Radius, "Every error up to this weight is corrected.");
        yield return Constant(
            "DetectableErrors", plan.Analysis.DetectableErrors, "No error up to this weight ever yields a wrong message as a success.");
        yield return new PublicMember(
            "global::CodecGen.CodeInfo",
            "Info",
            $"The matrices, weights and error probabilities of this {Name} code, built on first use.",
            null,
            $"{codec}.Info");
    }

    private string KernelOf(KernelRole role) =>
        plan.Body.Kernels.Any(kernel => kernel.Role == role) ? $"{codec}.{role}" : $"{Runtime}.NoKernel";

    private IEnumerable<PublicMember> PackedBytes()
    {
        string Method(string name, KernelRole role) =>
            !_code.Field.IsBinary || IsLdpc ? $"{codec}.Block.{name}Bytes" :
            plan.Body is WordPlan ? $"{Runtime}.PackedWords.{name}<{codec}, {KernelOf(role)}>" :
            $"{Runtime}.PackedLongWords.{name}<{codec}>";

        string Length(string name) => _code.Field.IsBinary ? $"{Runtime}.PackedLayout.{name}<{codec}>" : $"{codec}.Block.{name}";

        int bits = _code.Field.Degree;

        yield return new PublicMember(
            "int",
            "GetEncodedLength",
            "The number of bytes that <c>EncodeBytes</c> writes.",
            [new("int", "dataLength", "The number of bytes of data.")],
            $"{Length("GetEncodedLength")}(dataLength)")
            .Throwing("The length is negative, or the result overflows.");
        yield return new PublicMember(
            "int",
            "GetDecodedLength",
            "The length of the longest data whose encoding fits. Several lengths can encode to the same, so store the data's own.",
            [new("int", "encodedLength", "The number of encoded bytes.")],
            $"{Length("GetDecodedLength")}(encodedLength)")
            .Throwing("The length is negative.");
        yield return new PublicMember(
            "int",
            "EncodeBytes",
            $"Cuts the data into messages of {Text.Count(bits * _code.Dimension, "bit")}, and packs their {bits * _code.Length}-bit codewords.",
            [new(ReadOnlySpan("byte"), "data", "The data."), new(Span("byte"), "encoded", "Gets <c>GetEncodedLength(data.Length)</c> bytes.")],
            $"{Method("Encode", KernelRole.ByteEncoder)}(data, encoded)")
            .Returning("The number of bytes written.")
            .Remarking(CodeDocs.Packing(plan.Analysis))
            .Throwing(TooShort);

        Parameter[] parameters =
        [
            new(ReadOnlySpan("byte"), "encoded", "Exactly <c>GetEncodedLength(data.Length)</c> bytes."),
            new(Span("byte"), "data", "Gets the data. Its length is that of the original."),
        ];
        foreach (PublicMember member
            in Decoders("DecodeBytes", "Decodes packed codewords.", parameters, Method("Decode", KernelRole.ByteDecoder)))
        {
            yield return member.Throwing("The lengths do not match, or two spans overlap.");
        }
    }

    /// <summary>A bulk decoder, without and with statuses.</summary>
    private IEnumerable<PublicMember> Decoders(string name, string summary, Parameter[] parameters, string method) =>
        ((Parameter[][])[parameters, [.. parameters, Statuses]]).Select(list => new PublicMember(
            Summary,
            name,
            $"{summary} {CodeDocs.Guarantee(plan.Analysis)}",
            list,
            $"{method}({string.Join(", ", list.Select(p => p.Name))})")
            .Returning("The counts. The message of an uncorrectable block is read from it as received."));
}
