using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Declarations;

/// <summary>One type of a nest.</summary>
/// <param name="Keyword">"class", "record struct" and so on.</param>
/// <param name="Name">The name, unescaped.</param>
/// <param name="TypeParameters">Their names, unescaped.</param>
/// <param name="IsPartial">Whether every part says so.</param>
/// <param name="IsFileLocal">Whether no other file can reopen it.</param>
internal sealed record TypeHeader(string Keyword, string Name, EquatableArray<string> TypeParameters, bool IsPartial, bool IsFileLocal);

/// <summary>Where a codec's type lives.</summary>
/// <param name="Namespace">The parts of its name, unescaped.</param>
/// <param name="Types">The types around it, outermost first, and then the type itself.</param>
/// <param name="CanImplement">Whether it may have interfaces.</param>
internal sealed record TypeShape(EquatableArray<string> Namespace, EquatableArray<TypeHeader> Types, bool CanImplement)
{
    public string MetadataName => string.Concat(Namespace.Select(part => part + "."))
        + string.Join(
            "+", Types.Select(type => type.TypeParameters.Count == 0 ? type.Name : Text.Of($"{type.Name}`{type.TypeParameters.Count}")));

    /// <summary>The struct that holds the codec's code and tables, away from the user's names.</summary>
    public string ImplementationName => $"{AsciiName}_{Hash}";

    public string FileName => $"{AsciiName}.{Hash}";

    private string AsciiName => new([.. Types[^1].Name.Take(64).Select(c => c < 128 ? c : '_')]);

    // File names ignore case and have no room for a whole namespace; a hash (FNV-1a) of the full name keeps them apart.
    private string Hash => Text.Of($"{MetadataName.Aggregate(2166136261, (hash, c) => (hash ^ c) * 16777619):X8}");

    public IEnumerable<Problem> FindProblems()
    {
        for (int level = 0; level < Types.Count; level++)
        {
            TypeHeader type = Types[Types.Count - 1 - level];
            string subject = level == 0 ? $"'{type.Name}'" : $"'{type.Name}', which contains the codec '{Types[^1].Name}',";
            if (type.IsFileLocal)
            {
                yield return new Problem(
                    Rules.NotPartial,
                    new TypeSite(level),
                    $"{subject} is file-local, so generated code cannot extend it. Make it internal.");
            }
            else if (!type.IsPartial)
            {
                yield return new Problem(
                    Rules.NotPartial, new TypeSite(level), $"{subject} is not partial, so generated code cannot extend it. Add 'partial'.")
                    .WithFix(FixProperties.AddPartial, "");
            }
        }
    }
}
