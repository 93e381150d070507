using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Planning;

/// <summary>The tables of one codec. Equal tables are stored once.</summary>
internal sealed class TableSet(Target target)
{
    private const int LargestAsBytes = 1024, LargestCopiedAsBytes = 4096;
    private const int LargestAligned = 32 << 10;
    private const int MostExplained = 64;

    private readonly List<Table> _tables = [];

    private long _size;

    public IReadOnlyList<Table> All => _tables;

    public bool WritesText => target.IsModernLanguage;

    /// <summary>Adds a table that an inner loop asks for, so that its address must be a constant in optimized code.</summary>
    public Table Add(string name, Text summary, IEnumerable<byte> bytes, int entryBytes = 1, IEnumerable<string>? meanings = null) =>
        Add(name, summary, bytes, entryBytes, meanings, mayBeCopied: false);

    /// <summary>Adds a table that is asked for once for a word or block. If it is large, it may be copied when it is first used.</summary>
    public Table AddPackable(string name, Text summary, IEnumerable<byte> bytes, int entryBytes = 1, IEnumerable<string>? meanings = null) =>
        Add(name, summary, bytes, entryBytes, meanings, mayBeCopied: true);

    /// <summary>Joins the rows of a large table, in bulk. It stops once the table is sure to be past the limit.</summary>
    public static byte[] Join(IEnumerable<byte[]> rows)
    {
        List<byte> bytes = [];
        foreach (byte[] row in rows.TakeWhile(_ => bytes.Count <= Limits.TableBytes))
        {
            bytes.AddRange(row);
        }

        return [.. bytes];
    }

    /// <summary>The low bytes of a value, least significant first.</summary>
    public static IEnumerable<byte> LittleEndian(ulong value, int count) =>
        Enumerable.Range(0, count).Select(i => (byte)(value >> (8 * i)));

    /// <summary>A binary word with position 0 in bit 0.</summary>
    public static IEnumerable<byte> LittleEndian(Word word, int count) =>
        Enumerable.Range(0, count).Select(i => (byte)(word.Limb(i / 8) >> (8 * i)));

    /// <summary>A binary word as packed bytes hold it.</summary>
    public static byte[] Packed(Word word, bool lsbFirst, int? size = null)
    {
        byte[] bytes = new byte[size ?? BitMath.DivideRoundingUp(word.Length, 8)];
        foreach (int position in word.Support())
        {
            bytes[position / 8] |= (byte)(lsbFirst ? 1 << (position & 7) : 0x80 >> (position & 7));
        }

        return bytes;
    }

    private Table Add(string name, Text summary, IEnumerable<byte> bytes, int entryBytes, IEnumerable<string>? meanings, bool mayBeCopied)
    {
        byte[] content = bytes as byte[] ?? [.. bytes.Take(Limits.TableBytes + 1)];
        mayBeCopied &= content.Length > LargestCopiedAsBytes;
        string[]? explained = !mayBeCopied && meanings?.Take(MostExplained + 1).ToArray() is { Length: <= MostExplained } few ? few : null;
        TableForm form = explained is not null ? TableForm.Bytes : FormOf(content, entryBytes, mayBeCopied);
        if (_tables.Find(table => table.Form == form && table.EntryBytes == entryBytes
            && (table.Meanings ?? []).SequenceEqual(explained ?? []) && table.Bytes.SequenceEqual(content)) is { } equal)
        {
            return equal;
        }

        if ((_size += content.Length) > Limits.TableBytes)
        {
            throw new ProblemException(
                Rules.PastLimit,
                Site.Attribute(0),
                $"The codec's tables would take more than the limit of {Limits.TableBytes >> 20} MB. Use a shorter code, or fewer checks.");
        }

        _tables.Add(new Table(name, summary.ToString(), content, entryBytes, form, explained));
        return _tables[^1];
    }

    private TableForm FormOf(byte[] content, int entryBytes, bool mayBeCopied) =>
        mayBeCopied && entryBytes == Table.VectorBytes && content.Length <= LargestAligned ? TableForm.Aligned
        : content.Length > LargestCopiedAsBytes && WritesText && Array.TrueForAll(content, value => value < 128) ? TableForm.Text
        : content.Length > LargestAsBytes && target.HasConstantNumbers ? (target.IsOptimized ? TableForm.Numbers : TableForm.StoredNumbers)
        : mayBeCopied ? TableForm.StoredNumbers
        : TableForm.Bytes;
}
