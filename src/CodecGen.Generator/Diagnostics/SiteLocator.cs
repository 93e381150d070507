using CodecGen.Generator.Declarations;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace CodecGen.Generator.Diagnostics;

/// <summary>Finds sites in the current syntax. Where a site cannot be seen, it takes the nearest thing around it.</summary>
internal sealed class SiteLocator(Compilation compilation, Declaration declaration, CancellationToken cancellation)
{
    // File-local types may share a name.
    private readonly INamedTypeSymbol? _type = new[] { compilation.Assembly.GetTypeByMetadataName(declaration.Type.MetadataName) }
        .Concat(Namesakes(compilation, declaration.Type.Types[^1].Name, cancellation))
        .FirstOrDefault(type => type is not null
            && DeclarationReader.ShapeOf(type, cancellation) == declaration.Type
            && DeclarationReader.SpecOf(type) == TableFile.Detach(declaration.Code));

    public Location Locate(Site site) => (_type, site) switch
    {
        (_, AttributeSite { Option: TableFile.Option, Stretch: var (start, end), Index: var index })
            when declaration.Code.Definitions[index].File is { } file => Locate(file, TextSpan.FromBounds(start, end)),
        ({ } type, TypeSite { Level: var level }) => DeclarationReader.WithContainers(type).ElementAt(level).Locations[0],
        ({ } type, MemberSite { Member: var member }) =>
            type.GetMembers(member.Name)
                .FirstOrDefault(symbol => DeclarationReader.SignatureOf(symbol) == member)?.Locations.FirstOrDefault()
            ?? type.Locations[0],
        ({ } type, AttributeSite attribute) => Locate(type, attribute),
        _ => Location.None,
    };

    private static Location Locate(TableFile file, TextSpan span) =>
        Location.Create(file.Path, span, SourceText.From(file.Content).Lines.GetLinePositionSpan(span));

    private static IEnumerable<INamedTypeSymbol> Namesakes(Compilation compilation, string name, CancellationToken cancellation)
    {
        // An iterator, so that the search runs only if the name alone is not enough.
        foreach (INamedTypeSymbol type in compilation.GetSymbolsWithName(name, SymbolFilter.Type, cancellation).OfType<INamedTypeSymbol>())
        {
            yield return type;
        }
    }

    private Location Locate(INamedTypeSymbol type, AttributeSite site)
    {
        AttributeData data = DeclarationReader.CodeAttributes(type).Concat(DeclarationReader.KnownAttributes(type)).ElementAt(site.Index);
        if (data.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax attribute)
        {
            return type.Locations[0];
        }

        IReadOnlyList<AttributeArgumentSyntax> arguments = attribute.ArgumentList?.Arguments ?? default;
        AttributeArgumentSyntax? option = arguments.FirstOrDefault(
            a => site.Option is not null && a.NameEquals?.Name.Identifier.ValueText == site.Option);
        ExpressionSyntax? value = option?.Expression
            ?? (site.Argument is { } index ? Positional(data, arguments).ElementAtOrDefault(index) : null);
        if (value is not null && site.Stretch is var (start, end))
        {
            return new StringMap(compilation.GetSemanticModel(value.SyntaxTree), cancellation).Locate(value, start, end);
        }

        return ((SyntaxNode?)option ?? value ?? attribute.Name).GetLocation();
    }

    /// <summary>The constructor's arguments in the order of its parameters, with an array of rows spread out.</summary>
    private static IEnumerable<ExpressionSyntax> Positional(AttributeData data, IEnumerable<AttributeArgumentSyntax> arguments) => arguments
        .Where(argument => argument.NameEquals is null)
        .Select((argument, index) => (argument.Expression, Ordinal: data.AttributeConstructor?.Parameters
            .FirstOrDefault(parameter => parameter.Name == argument.NameColon?.Name.Identifier.ValueText)?.Ordinal ?? index))
        .OrderBy(argument => argument.Ordinal)
        .SelectMany(argument => argument.Expression switch
        {
            ArrayCreationExpressionSyntax { Initializer: { } rows } => rows.Expressions,
            ImplicitArrayCreationExpressionSyntax { Initializer: var rows } => rows.Expressions,
            { RawKind: NewerSyntax.CollectionExpression } rows => rows.ChildNodes().SelectMany(row => row.ChildNodes().OfType<ExpressionSyntax>()),
            var other => [other],
        });
}
