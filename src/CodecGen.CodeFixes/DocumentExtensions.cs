using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace CodecGen.CodeFixes;

internal static class DocumentExtensions
{
    /// <summary>Edits the text, which leaves the user's layout of a matrix as it is.</summary>
    public static async Task<Document> ApplyAsync(this Document document, TextChange change, CancellationToken cancellation) =>
        document.WithText((await document.GetTextAsync(cancellation).ConfigureAwait(false)).WithChanges(change));
}
