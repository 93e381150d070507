using System.Collections.Immutable;
using CodecGen.Generator.Declarations;
using CodecGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CodecGen.Generator;

/// <summary>Generates a codec for each type that declares a code.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class CodecGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<Target> target = context.CompilationProvider.Select((compilation, _) => Target.Of(compilation));
        IncrementalValueProvider<ImmutableArray<AdditionalText>> files = context.AdditionalTextsProvider.Collect();
        foreach (DefinitionKind kind in Enum.GetValues(typeof(DefinitionKind)))
        {
            // A declaration is a plain value without positions, so the costly stages rerun only when its meaning changes.
            // It takes in the text of the files that it names, and of no others.
            IncrementalValuesProvider<GeneratedCodec> codecs = context.SyntaxProvider
                .ForAttributeWithMetadataName($"CodecGen.{kind}Attribute", (node, _) => node is TypeDeclarationSyntax, DeclarationReader.Read)
                .Where(declaration => declaration is not null)
                .Combine(files)
                .Select((input, cancellation) => TableFile.Attach(input.Left!, input.Right, cancellation))
                .WithTrackingName(Stages.DeclarationStep)
                .Combine(target)
                .Select((input, cancellation) => Stages.Generate(input.Left, input.Right, cancellation))
                .WithTrackingName(Stages.GenerationStep);

            context.RegisterSourceOutput(codecs, (output, codec) =>
            {
                foreach (GeneratedFile file in codec.Files)
                {
                    output.AddSource(file.HintName, file.Text);
                }
            });

            // Only a location in the current syntax tree obeys #pragma and .editorconfig, so problems are placed last.
            context.RegisterSourceOutput(codecs.Where(codec => codec.Problems.Count > 0).Combine(context.CompilationProvider), (output, input) =>
            {
                foreach (Problem problem in input.Left.Problems)
                {
                    output.ReportDiagnostic(problem.ToDiagnostic(Stages.Guard(
                        () => new SiteLocator(input.Right, input.Left.Declaration, output.CancellationToken).Locate(problem.Site),
                        _ => Location.None)));
                }
            });
        }
    }
}
