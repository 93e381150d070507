using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace CodecGen.Generator.Diagnostics;

/// <summary>Maps a stretch of a constant string back to the source, through sums, named constants, escapes and indentation.</summary>
internal sealed class StringMap(SemanticModel model, CancellationToken cancellation)
{
    public Location Locate(ExpressionSyntax expression, int start, int end)
    {
        // A long sum nests to the left, so it is walked from its right end and without recursion.
        int length = LengthOf(expression);
        while (expression is BinaryExpressionSyntax or ParenthesizedExpressionSyntax)
        {
            if (expression is BinaryExpressionSyntax sum)
            {
                int left = length - LengthOf(sum.Right);
                (expression, length, start, end) = start < left
                    ? (sum.Left, left, start, end)
                    : (sum.Right, length - left, start - left, end - left);
            }
            else
            {
                expression = ((ParenthesizedExpressionSyntax)expression).Expression;
            }
        }

        if (expression is LiteralExpressionSyntax { Token: { Value: string { Length: > 0 } } token })
        {
            int[] offsets = SourceOffsets(token);
            int first = Math.Min(start, length - 1), last = Math.Max(first, Math.Min(end, length) - 1);
            int width = token.IsKind(SyntaxKind.MultiLineRawStringLiteralToken) ? 1 : offsets[last + 1] - offsets[last];
            return Location.Create(
                expression.SyntaxTree, TextSpan.FromBounds(token.SpanStart + offsets[first], token.SpanStart + offsets[last] + width));
        }

        return model.GetSymbolInfo(expression, cancellation).Symbol?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation)
            is VariableDeclaratorSyntax { Initializer.Value: var value } && model.Compilation.ContainsSyntaxTree(value.SyntaxTree)
            ? new StringMap(model.Compilation.GetSemanticModel(value.SyntaxTree), cancellation).Locate(value, start, end)
            : expression.GetLocation();
    }

    /// <summary>Where in the token each character of its value starts, and where the last one ends.</summary>
    private static int[] SourceOffsets(SyntaxToken token)
    {
        string text = token.Text, value = token.ValueText;
        int[] offsets = new int[value.Length + 1];
        if (token.IsKind(SyntaxKind.MultiLineRawStringLiteralToken))
        {
            // Each line lost some of its start, so the two agree when read from the ends of their lines.
            TextLineCollection sourceLines = SourceText.From(text).Lines;
            foreach (TextLine line in SourceText.From(value).Lines)
            {
                for (int i = line.Start; i < line.EndIncludingLineBreak; i++)
                {
                    offsets[i] = sourceLines[line.LineNumber + 1].End - (line.End - i);
                }
            }

            return offsets;
        }

        bool raw = token.IsKind(SyntaxKind.SingleLineRawStringLiteralToken), verbatim = text[0] == '@';
        offsets[0] = raw ? text.TakeWhile(c => c == '"').Count() : verbatim ? 2 : 1;
        for (int i = 0; i < value.Length; i++)
        {
            int at = offsets[i];
            bool splitsPair = !raw && !verbatim && char.IsHighSurrogate(value[i]) && text[at] == '\\' && text[at + 1] == 'U';
            offsets[i + 1] = at + (splitsPair ? 0 : raw ? 1 : verbatim ? (text[at] == '"' ? 2 : 1) : EscapeLength(text, at));
        }

        return offsets;
    }

    private static int EscapeLength(string text, int at) => text[at] != '\\' ? 1 : text[at + 1] switch
    {
        'u' => 6,
        'U' => 10,
        'x' => 2 + text.Substring(at + 2, Math.Min(4, text.Length - at - 2)).TakeWhile(Uri.IsHexDigit).Count(),
        _ => 2,
    };

    private int LengthOf(ExpressionSyntax expression) => expression is LiteralExpressionSyntax { Token.Value: string text }
        ? text.Length
        : (model.GetConstantValue(expression, cancellation).Value as string)?.Length ?? 0;
}
