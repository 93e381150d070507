using System.Text;
using CodecGen.Generator.Planning;

namespace CodecGen.Generator.Emit;

internal static class TablePrinter
{
    private const int BytesPerLine = 24;
    private const int Base64PerLine = 120;
    private const int LargestInHex = 16 << 10;

    private static readonly string[] Decimals = [.. Enumerable.Range(-128, 384).Select(value => Text.Of($"{value},"))];
    private static readonly string[] HexBytes = [.. Enumerable.Range(0, 256).Select(value => Text.Of($"0x{value:X2},"))];
    private static readonly string[] SignedHexBytes = [.. HexBytes
        .Select((text, value) => value < 128 ? text : "-" + HexBytes[256 - value])];

    public static void Print(SourceWriter writer, Table table, Target target, CancellationToken cancellation)
    {
        writer.Summary(table.Summary);
        if (table.IsPacked)
        {
            PrintBase64(writer, table, target, cancellation);
            return;
        }

        // The compiler turns either form into data in the assembly's image: no array, and no work at start-up. A plain
        // new byte[] would do that too, but CA5403 takes minutes to search one for certificates, even in generated code.
        bool isSigned = !target.HasCollectionExpressions;
        writer.Line($"private static ReadOnlySpan<byte> {table.Name} =>{(isSigned ? " Table.Of(new sbyte[]" : "")}");
        writer.Line(isSigned ? "{" : "[");
        using (writer.Indent(isSigned ? "});" : "];"))
        {
            // Nobody reads a large table, and decimal is a third shorter.
            bool isLarge = table.Bytes.Length > LargestInHex;
            int perLine = isLarge ? 2 * BytesPerLine : table.EntryBytes is > 1 and <= BytesPerLine ? BytesPerLine / table.EntryBytes * table.EntryBytes : 16;
            var line = new StringBuilder();
            for (int start = 0; start < table.Bytes.Length; start += perLine)
            {
                cancellation.ThrowIfCancellationRequested();
                line.Clear();
                for (int i = start; i < Math.Min(start + perLine, table.Bytes.Length); i++)
                {
                    byte value = table.Bytes[i];
                    line.Append(!isLarge && i > start && i % table.EntryBytes == 0 ? " " : "")
                        .Append(isLarge ? Decimals[isSigned ? (sbyte)value + 128 : value + 128] : (isSigned ? SignedHexBytes : HexBytes)[value]);
                }

                writer.Line(line.ToString());
            }
        }
    }

    private static void PrintBase64(SourceWriter writer, Table table, Target target, CancellationToken cancellation)
    {
        writer.Line($"private static ReadOnlySpan<byte> {table.Name} => Unpacked{table.Name}.Bytes;");
        writer.Gap();
        using (writer.Block($"private static class Unpacked{table.Name}"))
        {
            // A raw literal drops its indentation; Base64 ignores what a verbatim one keeps.
            writer.Line("public static readonly ArraySegment<byte> Bytes = Table.Unpack(" + (target.IsModernLanguage ? "\"\"\"" : "@\""));
            using (writer.Indent())
            {
                string text = Convert.ToBase64String(table.Bytes);
                for (int start = 0; start < text.Length; start += Base64PerLine)
                {
                    cancellation.ThrowIfCancellationRequested();
                    writer.Line(text.Substring(start, Math.Min(Base64PerLine, text.Length - start)));
                }

                writer.Line(target.IsModernLanguage ? "\"\"\"u8);" : "\");");
            }
        }
    }
}
