using System.Globalization;
using System.Text;
using CodecGen.Generator.Planning;

namespace CodecGen.Generator.Emit;

internal static class TablePrinter
{
    private const int BytesPerLine = 24;
    private const int NumberLineLength = 110;
    private const int TextBytesPerLine = 1024;
    private const int LargestInHex = 16 << 10;

    private static readonly string[] Decimals = [.. Enumerable.Range(-128, 384).Select(value => Text.Of($"{value},"))];
    private static readonly string[] HexBytes = [.. Enumerable.Range(0, 256).Select(value => Text.Of($"0x{value:X2},"))];
    private static readonly string[] SignedHexBytes = [.. HexBytes
        .Select((text, value) => value < 128 ? text : "-" + HexBytes[256 - value])];

    private static readonly string[] ShortCharacters = Characters(value => Text.Of($"\\x{value:X}"));
    private static readonly string[] FixedCharacters = Characters(value => Text.Of($"\\u{value:X4}"));

    public static void Print(SourceWriter writer, Table table, Target target, CancellationToken cancellation)
    {
        writer.Summary(table.Summary);
        string property = $"private static ReadOnlySpan<byte> {table.Name}";
        switch (table.Form)
        {
            case TableForm.Bytes:
                PrintBytes(writer, property, table, target, cancellation);
                break;
            case TableForm.Numbers:
                using (writer.Block(property))
                {
                    writer.Lines([Syntax.Inline, $"get => ConstantTable.InPlace({table.Bytes.Length}, new ulong[]"]);
                    PrintNumbers(writer, table.Bytes, "});", cancellation);
                }

                break;
            case TableForm.Text:
                writer.Line(property + " =>");
                PrintText(writer, table.Bytes, cancellation);
                break;
            default:
                writer.Line($"{property} => Stored{table.Name}.Value.Bytes;");
                PrintStored(writer, table, target, cancellation);
                break;
        }
    }

    private static void PrintBytes(SourceWriter writer, string property, Table table, Target target, CancellationToken cancellation)
    {
        // The compiler turns either form into data in the assembly's image: no array, and no work at start-up. A plain
        // new byte[] would do that too, but CA5403 takes minutes to search one for certificates, even in generated code.
        bool isSigned = !target.HasCollectionExpressions;
        writer.Line(property + (isSigned ? " => Table.Of(new sbyte[]" : " =>"));
        writer.Line(isSigned ? "{" : "[");
        using (writer.Indent(isSigned ? "});" : "];"))
        {
            int explained = table.Meanings?.Count ?? 0;
            for (int entry = 0; entry < explained; entry++)
            {
                IEnumerable<byte> bytes = table.Bytes.Skip(entry * table.EntryBytes).Take(table.EntryBytes);
                writer.Line($"{string.Concat(bytes.Select(value => (isSigned ? SignedHexBytes : HexBytes)[value]))} // {table.Meanings![entry]}");
            }

            if (explained > 0 && explained * table.EntryBytes < table.Bytes.Length)
            {
                writer.Line("// Padding, for reads that go past an entry.");
                writer.Line(string.Concat(table.Bytes.Skip(explained * table.EntryBytes).Select(value => Decimals[value + 128])));
            }

            // Nobody reads a large table, and decimal is a third shorter.
            bool isLarge = table.Bytes.Length > LargestInHex;
            int perLine =
                isLarge ? 2 * BytesPerLine : table.EntryBytes is > 1 and <= BytesPerLine ? BytesPerLine / table.EntryBytes * table.EntryBytes : 16;
            var line = new StringBuilder();
            for (int start = 0; explained == 0 && start < table.Bytes.Length; start += perLine)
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

    private static void PrintStored(SourceWriter writer, Table table, Target target, CancellationToken cancellation)
    {
        writer.Gap();
        using (writer.Block($"private static class Stored{table.Name}"))
        {
            writer.Line(
                $"public static readonly ConstantTable Value = new ConstantTable(Numbers, {(target.IsModernRuntime ? "Numbers, " : "")}{table.Bytes.Length})"
                + $"{(table.Form == TableForm.Aligned ? ".Aligned()" : "")};");
            writer.Gap();
            writer.Line($"private static {(target.IsModernRuntime ? "ReadOnlySpan<ulong>" : "ulong[]")} Numbers => new ulong[]");
            PrintNumbers(writer, table.Bytes, "};", cancellation);
        }
    }

    private static void PrintNumbers(SourceWriter writer, byte[] bytes, string end, CancellationToken cancellation)
    {
        writer.Line("{");
        using (writer.Indent(end))
        {
            writer.Line("// Eight bytes to a number, the first lowest.");
            var line = new StringBuilder();
            for (int start = 0; start < bytes.Length; start += 8)
            {
                AppendNumber(line, bytes, start);
                if (line.Length > NumberLineLength || start + 8 >= bytes.Length)
                {
                    cancellation.ThrowIfCancellationRequested();
                    writer.Line(line.ToString());
                    line.Clear();
                }
            }
        }
    }

    private static void AppendNumber(StringBuilder line, byte[] bytes, int start)
    {
        ulong number = 0;
        for (int i = Math.Min(start + 8, bytes.Length) - 1; i >= start; i--)
        {
            number = (number << 8) | bytes[i];
        }

        // Without the suffix, each number would also cost a conversion.
        line.Append(number == 0 ? "" : "0x").Append(number.ToString("X", CultureInfo.InvariantCulture)).Append("UL,");
    }

    private static void PrintText(SourceWriter writer, byte[] bytes, CancellationToken cancellation)
    {
        writer.Line("    // A character to a byte.");
        var line = new StringBuilder();
        for (int start = 0; start < bytes.Length; start += TextBytesPerLine)
        {
            cancellation.ThrowIfCancellationRequested();
            int end = Math.Min(start + TextBytesPerLine, bytes.Length);
            line.Clear().Append("    \"");
            for (int i = start; i < end; i++)
            {
                // The short escape would take a digit after it for its own.
                bool precedesDigit = i + 1 < end && Uri.IsHexDigit((char)bytes[i + 1]);
                line.Append((precedesDigit ? FixedCharacters : ShortCharacters)[bytes[i]]);
            }

            writer.Line(line.Append(end < bytes.Length ? "\"u8 +" : "\"u8;").ToString());
        }
    }

    private static string[] Characters(Func<int, string> escape) => [.. Enumerable.Range(0, 128).Select(value =>
        value == 0 ? "\\0" : value is '"' or '\\' ? "\\" + (char)value : value is >= ' ' and <= '~' ? ((char)value).ToString() : escape(value))];
}
