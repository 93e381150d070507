namespace SnapshotTests;

public class TeletextTests
{
    /// <summary>What goes on the wire. This changes only if the declaration does.</summary>
    [Fact]
    public Task Codewords() =>
        Verify(string.Join("\n", Enumerable.Range(0, 16).Select(message => $"{message:X} -> {Teletext.Encode((byte)message):X2}")));

    /// <summary>The generated members and their docs. This also shows what an upgrade of CodecGen changes.</summary>
    [Fact]
    public Task Members() => Verify(Generated("Teletext.????????.g.cs"));

    /// <summary>The scalar encoder and decoder, with their tables.</summary>
    [Fact]
    public Task Implementation() => Verify(Generated("Teletext.*.Implementation.g.cs"));

    private static string Generated(string pattern)
    {
        string folder = Path.Combine(AttributeReader.GetProjectDirectory(typeof(TeletextTests).Assembly), "obj/generated");
        return File.ReadAllText(Directory.GetFiles(folder, pattern, SearchOption.AllDirectories).Single());
    }
}
