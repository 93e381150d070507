using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace CodecGen.Generator.Declarations;

/// <summary>The types that the public file names without their namespaces, unless something of the user's has such a name.</summary>
internal static class ShortNames
{
    private const string Generated = "CodecGen.Generated";

    // Bits and Outcome stay qualified: another generator, whose output is not visible here, could well take those.
    private static readonly Dictionary<string, string> NamespaceOf = new (string Namespace, string Names)[]
    {
        ("System", "Span ReadOnlySpan UInt128"),
        ("System.Runtime.CompilerServices", "MethodImpl MethodImplAttribute MethodImplOptions"),
        ("CodecGen", "CodeInfo DecodeResult DecodeSummary DecodeStatus BlockResult SoftResult IBlockCodec"),
        ("CodecGen.Runtime", "WordSpans PackedWords PackedLongWords PackedLayout SymbolSpans SoftDecoder NoKernel"),
    }.SelectMany(entry => entry.Names.Split(' '), (entry, name) => (name, entry.Namespace)).ToDictionary(
        entry => entry.name, entry => entry.Namespace);

    private static readonly Regex Qualified =
        new(@"global::(System\.Runtime\.CompilerServices|System|CodecGen\.Runtime|CodecGen\.Generated|CodecGen)\.(\w+)");

    public static IEnumerable<string> Namespaces =>
        NamespaceOf.Values.Append(Generated).Distinct().OrderBy(name => name[0] != 'S').ThenBy(name => name, StringComparer.Ordinal);

    public static string Shorten(string source) => Qualified.Replace(source, match =>
        match.Groups[1].Value == Generated || NamespaceOf.ContainsKey(match.Groups[2].Value) ? match.Groups[2].Value : match.Value);

    /// <summary>The file's usings stand in the type's own namespace, so nothing further out can hide them, or tie with them.</summary>
    public static bool AreSafeIn(INamedTypeSymbol type, SemanticModel model, int position, CancellationToken cancellation)
    {
        List<INamespaceOrTypeSymbol> scopes = [type.ContainingNamespace];
        List<ISymbol> others = [];
        foreach (INamedTypeSymbol container in DeclarationReader.WithContainers(type))
        {
            scopes.AddRange([container, .. DeclarationReader.BaseTypes(container), .. container.AllInterfaces]);
            others.AddRange([.. container.TypeParameters, .. container.InstanceConstructors.SelectMany(constructor => constructor.Parameters)]);
        }

        if (type.ContainingNamespace.IsGlobalNamespace)
        {
            foreach (IImportScope scope in model.GetImportScopes(position, cancellation))
            {
                scopes.AddRange(scope.Imports.Select(import => import.NamespaceOrType));
                others.AddRange(scope.Aliases);
            }
        }

        // A namespace spans the referenced assemblies too.
        scopes[0] = model.Compilation.GetCompilationNamespace(type.ContainingNamespace) ?? scopes[0];
        return !others.Exists(symbol => NamespaceOf.ContainsKey(symbol.Name))
            && !scopes.Exists(scope => NamespaceOf.Any(entry => scope.GetMembers(entry.Key).Any() && !IsNamed(scope, entry.Value)));
    }

    private static bool IsNamed(INamespaceOrTypeSymbol scope, string name) => scope is INamespaceSymbol { IsGlobalNamespace: false }
        && name.EndsWith(scope.Name, StringComparison.Ordinal)
        && (scope.ContainingNamespace.IsGlobalNamespace
            ? name == scope.Name
            : name.Length > scope.Name.Length && IsNamed(scope.ContainingNamespace, name.Substring(0, name.Length - scope.Name.Length - 1)));
}
