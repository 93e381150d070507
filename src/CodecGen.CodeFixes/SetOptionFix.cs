using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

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
        if (await CodeAttributes.FindAsync(context).ConfigureAwait(false) is not { } attributes)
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
                Register(diagnostic, "Only detect errors", "Decoding", "Decoding.DetectOnly");
            }
        }

        void Register(Diagnostic diagnostic, string title, string option, string value) => context.RegisterCodeFix(
            CodeAction.Create(title, token => attributes.EditAsync([(option, value)], token), option),
            diagnostic);
    }
}
