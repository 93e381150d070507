using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace CodecGen.CodeFixes;

/// <summary>Switches to DetectOnly for CODEC004, and takes the MaxErrors that CODEC007 or CODEC008 names.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class SetOptionFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("CODEC004", "CODEC007", "CODEC008");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SemanticModel? model = await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false);
        SyntaxNode? root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        if (root?.FindNode(context.Span).FirstAncestorOrSelf<AttributeSyntax>() is not { ArgumentList: { } arguments, Parent.Parent: { } declaration }
            || model?.GetDeclaredSymbol(declaration, context.CancellationToken) is not { } type)
        {
            return;
        }

        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (diagnostic.Properties.TryGetValue(FixProperties.MaxErrors, out string? radius))
            {
                Register(diagnostic, $"Use MaxErrors = {radius}", "MaxErrors", $"{radius}");
            }
            else if (diagnostic.Properties.ContainsKey(FixProperties.DetectOnly))
            {
                string? decoding = model.Compilation.GetTypeByMetadataName("CodecGen.Decoding")?.ToMinimalDisplayString(
                    model, arguments.SpanStart);
                Register(diagnostic, "Only detect errors", "Decoding", $"{decoding}.DetectOnly");
            }
        }

        void Register(Diagnostic diagnostic, string title, string option, string value) => context.RegisterCodeFix(
            CodeAction.Create(title, token => SetAsync(context.Document.Project.Solution, type, arguments, option, value, token), option),
            diagnostic);
    }

    /// <summary>Changes the option on every attribute that sets it, since they must agree; or adds it to this one.</summary>
    private static async Task<Solution> SetAsync(
        Solution solution, ISymbol type, AttributeArgumentListSyntax arguments, string option, string value, CancellationToken cancellation)
    {
        (SyntaxTree Tree, TextChange Change)[] changes = [.. type.GetAttributes()
            .Where(attribute => attribute.AttributeClass?.BaseType?.ToDisplayString() == "CodecGen.CodeAttribute")
            .SelectMany(attribute => attribute.ApplicationSyntaxReference?.GetSyntax(cancellation).DescendantNodes() ?? [])
            .OfType<AttributeArgumentSyntax>()
            .Where(argument => argument.NameEquals?.Name.Identifier.ValueText == option)
            .Select(argument => (argument.SyntaxTree, new TextChange(argument.Expression.Span, value)))
            .DefaultIfEmpty(
                (arguments.SyntaxTree, new TextChange(new TextSpan(arguments.Arguments.Span.End, 0), $", {option} = {value}")))];

        Solution result = solution;
        foreach (var file in changes.GroupBy(change => change.Tree, change => change.Change))
        {
            if (solution.GetDocumentId(file.Key) is { } id)
            {
                result = result.WithDocumentText(id, (await file.Key.GetTextAsync(cancellation).ConfigureAwait(false)).WithChanges(file));
            }
        }

        return result;
    }
}
