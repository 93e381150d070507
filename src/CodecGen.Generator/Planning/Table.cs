namespace CodecGen.Generator.Planning;

/// <summary>
/// How a table is written. Once analyzers have seen a literal, the compiler keeps some 500 bytes for it until the build ends,
/// so a large table gets as few literals as still leave it data in the assembly's image.
/// </summary>
internal enum TableForm
{
    /// <summary>A literal for each byte.</summary>
    Bytes,

    /// <summary>A literal for eight bytes.</summary>
    Numbers,

    /// <summary>The same, asked for only once, where asking allocates: in unoptimized code, and on older targets.</summary>
    StoredNumbers,

    /// <summary>The same, and then copied to align its vectors.</summary>
    Aligned,

    /// <summary>UTF-8 literals, which can hold any number of bytes, but only those below 128.</summary>
    Text,
}

/// <summary>Constant bytes.</summary>
/// <param name="Name">Its name in the generated code.</param>
/// <param name="Summary">What it holds.</param>
/// <param name="Bytes">The content.</param>
/// <param name="EntryBytes">The size of an entry, which a line of the listing does not split.</param>
/// <param name="Form">How it is written.</param>
/// <param name="Meanings">For a small table, what each entry means. Bytes after the last are padding.</param>
internal sealed record Table(string Name, string Summary, byte[] Bytes, int EntryBytes, TableForm Form, IReadOnlyList<string>? Meanings)
{
    public static int VectorBytes => 64;
}
