using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace CodecGen.Generator.Tests;

/// <summary>An additional file, decoded from its bytes as the compiler does it. Without bytes it cannot be read.</summary>
internal sealed class SavedFile(string path, byte[] bytes) : AdditionalText
{
    public SavedFile(string path, string text)
        : this(path, Encoding.UTF8.GetBytes(text))
    {
    }

    public override string Path => path;

    public int Reads { get; private set; }

    public override SourceText GetText(CancellationToken cancellationToken = default)
    {
        Reads++;
        return bytes is null ? null : SourceText.From(new MemoryStream(bytes));
    }
}
