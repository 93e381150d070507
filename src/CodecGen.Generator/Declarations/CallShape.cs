using Microsoft.CodeAnalysis;

namespace CodecGen.Generator.Declarations;

/// <summary>Enough of a method's parameters to tell whether a call meant for it could go to an overload instead.</summary>
/// <param name="Kinds">A character for each parameter.</param>
/// <param name="Required">How many have no default.</param>
internal sealed record CallShape(string Kinds, int Required)
{
    public const char Number = 'n', Sequence = 's';

    // What no generated parameter takes; what may take anything; and the same any number of times.
    private const char Other = '-', Anything = '?', Rest = '*';

    public static CallShape Of(IMethodSymbol method) => new(
        string.Concat(method.Parameters.Select(KindOf)), method.Parameters.Count(parameter => !parameter.IsOptional && !parameter.IsParams));

    /// <summary>The shortest call that both take decides, since a longer one only adds conditions.</summary>
    public bool CompetesWith(CallShape generated)
    {
        int count = Math.Max(Required, generated.Required);
        return count <= generated.Kinds.Length
            && (count <= Kinds.Length || Kinds.Contains(Rest))
            && Kinds.Zip(generated.Kinds, (own, other) => own is Anything or Rest || own == other).Take(count).All(fits => fits);
    }

    private static char KindOf(IParameterSymbol parameter) => parameter switch
    {
        { IsParams: true } => Rest,
        { Type.SpecialType: >= SpecialType.System_Char and <= SpecialType.System_Double } => Number,
        { Type.SpecialType: SpecialType.System_String or SpecialType.System_Boolean } or { Type.TypeKind: TypeKind.Enum } => Other,
        { Type.TypeKind: TypeKind.Array } or { Type.Name: "Span" or "ReadOnlySpan" } => Sequence,
        _ => Anything,
    };
}
