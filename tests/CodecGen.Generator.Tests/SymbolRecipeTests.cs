using System.Reflection;
using System.Text;
using CodecGen.Tests;
using ZXing.Common;
using ZXing.QrCode.Internal;
using Version = ZXing.QrCode.Internal.Version;

namespace CodecGen.Generator.Tests;

/// <summary>Runs the methods that the recipes for QR Code, reedsolo and Bech32 add.</summary>
[Collection(nameof(Manual))]
public class SymbolRecipeTests
{
    private delegate bool QrReader(ReadOnlySpan<byte> codewords, int blocks, int checks, Span<byte> data);

    private delegate int TypoFinder(string address, Span<int> places);

    [Fact]
    public void A_whole_QR_symbol_of_every_version_and_level_is_read_as_ZXing_wrote_it()
    {
        var read = Subject.Method<QrReader>(Manual.Protocols.Load("QrData"), "Read");
        MethodInfo interleave =
            typeof(ZXing.QrCode.Internal.Encoder).GetMethod("interleaveWithECBytes", BindingFlags.Static | BindingFlags.NonPublic);
        var random = new Random(19);
        foreach (Version version in Enumerable.Range(1, 40).Select(Version.getVersionForNumber))
        {
            foreach (ErrorCorrectionLevel level in Enumerable.Range(0, 4).Select(ErrorCorrectionLevel.forBits))
            {
                Version.ECBlocks table = version.getECBlocksForLevel(level);
                (int total, int blocks, int checks) = (version.TotalCodewords, table.NumBlocks, table.ECCodewordsPerBlock);
                byte[] sent = new byte[total - blocks * checks], codewords = new byte[total], data = new byte[sent.Length];
                random.NextBytes(sent);
                var bits = new BitArray();
                Array.ForEach(sent, value => bits.appendBits(value, 8));
                ((BitArray)interleave.Invoke(null, [bits, total, sent.Length, blocks])).toBytes(0, codewords, 0, total);

                // A scratch as long as can be corrected, which takes the same from each block: first in the data, then in the checks.
                int rounds = Math.Min(checks / 4, sent.Length / blocks);
                foreach (int i in Enumerable.Range(0, rounds * blocks).Concat(Enumerable.Range(sent.Length, (checks / 2 - rounds) * blocks)))
                {
                    codewords[i] ^= (byte)random.Next(1, 256);
                }

                Assert.True(read(codewords, blocks, checks, data), $"{version.VersionNumber}-{level}");
                Assert.Equal(sent, data);
            }
        }
    }

    [Fact]
    public void A_shortened_last_block_is_read_after_a_whole_one()
    {
        var read = Subject.Method<Func<Span<byte>, Span<byte>, int>>(Manual.Protocols.Load("Reedsolo"), "Read");
        byte[] encoded = [7, .. new byte[254], .. "jello world"u8, 0xED, 0x25, 0x54, 0xC4, 0xFD, 0xFD, 0x89, 0xF3, 0xA8, 0xAA], data = new byte[256];
        Assert.Equal(256, read(encoded, data));
        Assert.Equal([.. new byte[245], .. "hello world"u8], data);
    }

    // The addresses are BIP 173's.
    [Theory]
    [InlineData("bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4")]
    [InlineData("tb1qrp33g0q5c5txsp9arysrx4k6zdkfs4nce4xj0gdcccefvpysxf3q0sl5k7")]
    public void Two_typos_in_a_Bech32_address_are_found(string address)
    {
        var find = Subject.Method<TypoFinder>(Manual.Protocols.Load("Bech32"), "FindTypos");
        int[] places = new int[6];
        Assert.Equal(0, find(address, places));
        Assert.Equal(2, find(new StringBuilder(address) { [7] = 'u', [^1] = 'b' }.ToString(), places));
        Assert.Equal([7, address.Length - 1], places[..2]);
        Assert.Equal(-1, find("x" + address[1..], places));
    }
}
