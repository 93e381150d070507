using CodecGen.Generator.Declarations;

namespace CodecGen.Generator.Emit;

internal sealed record Parameter(string Type, string Name, Text Summary);

/// <summary>A member of the user's type.</summary>
/// <param name="Type">Its type, or what it returns.</param>
/// <param name="Name">Its name.</param>
/// <param name="Summary">Its documentation, as XML.</param>
/// <param name="Parameters">Null for a constant or a property.</param>
/// <param name="Body">One expression, or several statements.</param>
internal sealed record PublicMember(string Type, string Name, Text Summary, IReadOnlyList<Parameter>? Parameters, params string[] Body)
{
    public bool IsConstant { get; init; }

    public bool IsInlined { get; init; }

    public IReadOnlyList<string> MoreDocs { get; init; } = [];

    public MemberSignature Signature =>
        new(Name, Parameters is null ? null : string.Join(", ", Parameters.Select(parameter => parameter.Type)));

    public PublicMember Returning(Text what) => this with { MoreDocs = [.. MoreDocs, $"<returns>{what}</returns>"] };

    public PublicMember Remarking(Text what) => this with { MoreDocs = [.. MoreDocs, $"<remarks>{what}</remarks>"] };

    public PublicMember Throwing(Text when) =>
        this with { MoreDocs = [.. MoreDocs, $"<exception cref=\"T:System.ArgumentException\">{when}</exception>"] };
}
