using CodecGen.Tests.CyclicCodes;

namespace CodecGen.Tests;

public class CyclicTests
{
    [Theory]
    [InlineData(typeof(Flash4), 4)]
    [InlineData(typeof(Flash8), 8)]
    [InlineData(typeof(Flash40), 40)]
    [InlineData(typeof(Flash72), 72)]
    [InlineData(typeof(Longest), 12)]
    [InlineData(typeof(PastVectorTerms), 146)]
    [InlineData(typeof(Beacon), 2)]
    [InlineData(typeof(AnotherField), 12)]
    [InlineData(typeof(MaskedAll), 5)]
    [InlineData(typeof(Word63), 5)]
    [InlineData(typeof(Word128), 13)]
    [InlineData(typeof(Fire), 1)]
    [InlineData(typeof(Disk), 1)]
    [InlineData(typeof(WordBursts), 1)]
    [InlineData(typeof(LongestCrc), 1)]
    public void Every_method_agrees_with_long_division(Type codec, int radius) => new CyclicChecks(codec, radius).Run();

    [Fact]
    public void A_flipped_check_bit_is_repaired_and_counted()
    {
        byte[] page = [.. Enumerable.Repeat((byte)0xFF, 512)], checks = [0x7F, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xEF];
        Assert.Equal(2, Flash4.Repair(page, checks).CorrectedErrors);
        Assert.All(checks, value => Assert.Equal(0xFF, value));
    }

    [Fact]
    public void A_word_is_decoded_at_the_designed_distance()
    {
        ulong word = Word63.Encode(0xABCDE1234);
        Assert.Equal("Corrected { Message = 0xABCDE1234, Codeword = 0x" + $"{word:X}, ErrorCount = 5 }}",
            Word63.Decode(word ^ 0x4000_0010_0100_0101).ToString());
        Assert.Equal(word, Word63.DecodeErasures(word ^ 0x7_0000_000F, 0xF).Codeword);
    }
}
