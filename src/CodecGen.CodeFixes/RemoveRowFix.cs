using System.Collections.Immutable;
using System.Composition;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace CodecGen.CodeFixes;

/// <summary>Drops the dependent row of CODEC003, whether it is a string of its own or part of a pasted matrix.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class RemoveRowFix : CodeFixProvider
{
    private const string Separator = @"[ \t]*(,|;|\\\\\\\\|\\\\|(\\r)?\\n)[ \t]*";

    private static readonly Regex OpenerBefore = new(@"[\[{(]\s*\G", RegexOptions.RightToLeft);
    private static readonly Regex CloserAfter = new(@"\G[\s,]*[\]})]");
    private static readonly Regex SeparatorBefore = new(Separator + @"\G", RegexOptions.RightToLeft);
    private static readonly Regex SeparatorAfter = new(@"\G" + Separator);
    private static readonly Regex BlankOrComment = new(@"^\s*((//|#|%)[^""]*)?$");

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("CODEC003");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SyntaxNode? root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        SourceText text = await context.Document.GetTextAsync(context.CancellationToken).ConfigureAwait(false);
        if (!context.Diagnostics[0].Properties.TryGetValue(FixProperties.Row, out string? kind)
            || root?.FindToken(context.Span.Start).Parent is not LiteralExpressionSyntax literal)
        {
            return;
        }

        if ((kind == FixProperties.WholeArgument ? ListItemSpan(literal) : RowSpan(text, literal, context.Span)) is { } span)
        {
            context.RegisterCodeFix(
                CodeAction.Create(
                    "Remove the dependent row",
                    token => context.Document.ApplyAsync(new TextChange(span, ""), token),
                    nameof(RemoveRowFix)),
                context.Diagnostics);
        }
    }

    /// <summary>The argument or array element, with the comma that joins it to a neighbour.</summary>
    private static TextSpan? ListItemSpan(LiteralExpressionSyntax literal)
    {
        SyntaxNode? item = literal.AncestorsAndSelf().FirstOrDefault(node =>
            node is AttributeArgumentSyntax || node.Parent is InitializerExpressionSyntax or { RawKind: NewerSyntax.CollectionExpression });
        if (item?.Parent is null || item.FirstAncestorOrSelf<AttributeSyntax>() is null)
        {
            return null;
        }

        List<SyntaxNode> items = [.. item.Parent.ChildNodes()];
        int index = items.IndexOf(item);
        return index > 0 ? TextSpan.FromBounds(items[index - 1].Span.End, item.Span.End)
            : items.Count > 1 ? TextSpan.FromBounds(item.SpanStart, items[1].SpanStart)
            : null;
    }

    /// <summary>The row with its own brackets and one separator, or its whole line if nothing else is on it.</summary>
    private static TextSpan? RowSpan(SourceText text, LiteralExpressionSyntax literal, TextSpan row)
    {
        string source = text.ToString();
        (int start, int end) = (row.Start, row.End);
        if (literal.Parent is BinaryExpressionSyntax && source[end] == '"' && literal.GetLastToken().GetNextToken().Text == "+")
        {
            // The row may go on in the next piece.
            return null;
        }

        if (OpenerBefore.Match(source, start) is { Success: true } opener && CloserAfter.Match(source, end) is { Success: true } closer)
        {
            (start, end) = (opener.Index, end + closer.Length);
        }

        int after = SeparatorAfter.Match(source, end).Length;
        (start, end) = after > 0 ? (start, end + after) : (start - SeparatorBefore.Match(source, start).Length, end);

        TextLine first = text.Lines.GetLineFromPosition(start), last = text.Lines.GetLineFromPosition(end);
        bool isAlone = string.IsNullOrWhiteSpace(source.Substring(first.Start, start - first.Start))
            && BlankOrComment.IsMatch(source.Substring(end, last.End - end));
        return isAlone ? TextSpan.FromBounds(first.Start, last.EndIncludingLineBreak) : TextSpan.FromBounds(start, end);
    }
}
