namespace CodecGen.Generator.Diagnostics;

/// <summary>The values of SyntaxKind that Roslyn 4.3 has no names for, and a newer compiler hands us all the same.</summary>
internal static class NewerSyntax
{
    public const int CollectionExpression = 9076;
}
