namespace CodecGen.Generator.Tests;

/// <summary>The (128,64) code of CCSDS 231.0-B. The word is a known answer of adamgreig/labrador-ldpc.</summary>
public class LdpcKnownCodewordTests
{
    private const string Table = "Telecommand\n\n0+7 2 14 6 -1 0 13 0\n6 0+15 0 1 0 -1 0 7\n4 1 0+15 14 11 0 -1 3\n0 1 9 0+13 14 1 0 -1";
    private const string Word = "0x00010203040506073499988794E16256";

    [Theory]
    [InlineData("", $"\"{Word}\", Message = \"0x0001020304050607\"")]
    [InlineData(", Offset = \"0xFF\"", "\"0x00010203040506073499988794E162A9\"")]
    [InlineData("", "\"0x01 0x02 0x03 0x04 0x05 0x06 0x07 0x34 0x99 0x98 0x87 0x94 0xE1 0x62 0x56\"")]
    public void A_word_that_fits_passes(string options, string known) => Assert.Empty(Check(Table, known, options));

    [Fact]
    public void A_slip_in_the_table_is_traced_to_its_line() => Assert.Matches(
        @"fails \d+ of the 64 checks\. Counted from 0, with their lines in tc\.txt: checks (3[2-9]|4[0-7])[^;]* \(line 5\)\. ",
        Message(Table.Replace("14 11", "14 12", StringComparison.Ordinal), $"\"{Word}\""));

    [Theory]
    [InlineData("\"0x00010203040506073499988794E16257\"", "check 15 (line 3)|check 24 (line 4)|check 44 (line 5)", "position 127")]
    [InlineData("\"0x80010203040506073499988794E16257\"", "(line 3)|(line 6)", "positions 0 and 127")]
    [InlineData("\"0x01 0x02 0x03 0x04 0x05 0x06 0x07 0x34 0x99 0x98 0x87 0x94 0xE1 0x62 0x57\"", "check 24 (line 4)", "position 119")]
    public void A_slip_in_the_word_is_traced_to_its_positions(string known, string checks, string positions)
    {
        string message = Message(Table, known);
        Assert.All(checks.Split('|'), check => Assert.Contains(check, message, StringComparison.Ordinal));
        Assert.Contains($"differs from it only at {positions}.", message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_wrong_message_is_named() =>
        Assert.Contains("carries the message 0x1020304050607,", Message(Table, $"\"{Word}\", Message = \"0x1\""), StringComparison.Ordinal);

    [Fact]
    public void The_other_bit_order_is_offered() => Assert.Equal(
        "BitOrder=BitOrder.MsbFirst", Assert.Single(Check(Table, $"\"{Word}\"", ", BitOrder = BitOrder.LsbFirst")).Properties["Edits"]);

    [Fact]
    public void A_check_of_column_lists_names_every_line_that_holds_it() => Assert.Contains(
        "lines in the table: check 2 (lines 1, 3 and 6).",
        Assert.Single(Build.Of("[Ldpc(LdpcForm.ColumnLists, \"0 2\", \"0 1\\n1 2\", \"0\", \"1\", \"2\")] [KnownCodeword(\"000001\")]").Diagnostics)
            .GetMessage(null),
        StringComparison.Ordinal);

    [Fact]
    public void A_word_may_have_tens_of_thousands_of_bits()
    {
        string word = new string('0', 100) + "1" + new string('0', 65_434);
        string table = string.Join("\n", Enumerable.Range(0, 200).Select(line => $"{line % 57} {57 * line + 60 + line / 57} {14_000 - 3 * line}"));
        Build build = Build.Of(
            $"[Ldpc(LdpcForm.Accumulator, File = \"a.txt\", BlockSize = 255, Length = 65535)] [KnownCodeword(\"{word}\")]",
            new SavedFile("a.txt", table));
        Assert.Matches(
            @"fails 3 of the 14535 checks\..* 5700 \(lines 1, .* only at position 100\.",
            Assert.Single(build.Diagnostics, error => error.Id == "CODEC012").GetMessage(null));
    }

    private static Diagnostic[] Check(string table, string known, string options = "") => Build.Of(
        $"[Ldpc(LdpcForm.Circulants, File = \"tc.txt\", BlockSize = 16{options})] [KnownCodeword({known})]", new SavedFile("/app/tc.txt", table))
        .Diagnostics;

    private static string Message(string table, string known) => Assert.Single(Check(table, known), error => error.Id == "CODEC012").GetMessage(null);
}
