using System.Globalization;
using System.Text;
using CodecGen.Generator.Planning;

namespace CodecGen.Generator.Emit;

internal static class TablePrinter
{
    private const int BytesPerLine = 24;
    private const int NumberLineLength = 110;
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
            PrintNumbers(writer, table, target, cancellation);
            return;
        }

        // The compiler turns either form into data in the assembly's image: no array, and no work at start-up. A plain
        // new byte[] would do that too, but CA5403 takes minutes to search one for certificates, even in generated code.
        bool isSigned = !target.HasCollectionExpressions;
        writer.Line($"private static ReadOnlySpan<byte> {table.Name} =>{(isSigned ? " Table.Of(new sbyte[]" : "")}");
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

    private static void PrintNumbers(SourceWriter writer, Table table, Target target, CancellationToken cancellation)
    {
        writer.Line($"private static ReadOnlySpan<byte> {table.Name} => Stored{table.Name}.Value.Bytes;");
        writer.Gap();
        using (writer.Block($"private static class Stored{table.Name}"))
        {
            writer.Line(
                $"public static readonly ConstantTable Value = new ConstantTable(Numbers, {(target.IsModernRuntime ? "Numbers, " : "")}{table.Bytes.Length})"
                + $"{(table.IsWorthAligning ? ".Aligned()" : "")};");
            writer.Gap();
            writer.Line("// Eight bytes to a number, the first lowest.");
            writer.Line($"private static {(target.IsModernRuntime ? "ReadOnlySpan<ulong>" : "ulong[]")} Numbers => new ulong[]");
            writer.Line("{");
            using (writer.Indent("};"))
            {
                var line = new StringBuilder();
                for (int start = 0; start < table.Bytes.Length; start += 8)
                {
                    AppendNumber(line, table.Bytes, start);
                    if (line.Length > NumberLineLength || start + 8 >= table.Bytes.Length)
                    {
                        cancellation.ThrowIfCancellationRequested();
                        writer.Line(line.ToString());
                        line.Clear();
                    }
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

        line.Append(number == 0 ? "" : "0x").Append(number.ToString("X", CultureInfo.InvariantCulture)).Append(',');
    }
}
