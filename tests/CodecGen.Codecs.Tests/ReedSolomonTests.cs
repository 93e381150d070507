using System.Numerics;
using CodecGen.Tests.ReedSolomonCodes;

namespace CodecGen.Tests;

[ReedSolomon(65535, 63487, firstRoot: 1, FieldPolynomial = "0x1100B")]
internal partial struct Largest;

public class ReedSolomonTests
{
    // The example of ISO/IEC 18004, as micjahn/ZXing.Net has it.
    private static readonly byte[] QrBlock = Convert.FromHexString("10200C566180EC11EC11EC11EC11EC11A524D4C1ED36C7872C55");

    public static TheoryData<string> Names => [.. CodecTests.TypesIn("ReedSolomonCodes").Select(type => type.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_method_agrees_with_the_roots_and_with_ZXing(string name) =>
        ReedSolomonChecks.Run(CodecTests.TypesIn("ReedSolomonCodes").Single(type => type.Name == name));

    [Fact]
    public void A_message_that_starts_with_zeros_gets_all_of_its_checks()
    {
        byte[] word = [.. QrBlock];
        Qr.EncodeBlock([.. new byte[15], 1], word);
        Assert.Equal([.. new byte[15], 1, 216, 194, 159, 111, 199, 94, 95, 113, 157, 193], word);
        Qr.EncodeBlock(new byte[16], word);
        Assert.Equal(new byte[26], word);
    }

    [Fact]
    public void The_first_symbol_of_a_full_length_word_is_repaired_and_listed()
    {
        (byte[] word, int[] changed) = ([9, .. new byte[254]], [.. Enumerable.Repeat(-1, 32)]);
        Assert.Equal(1, Common.CorrectBlock(word, changed: changed).ChangedCount);
        Assert.Equal((0, 0, -1), ((int)word[0], changed[0], changed[1]));
    }

    // From dmtx/libdmtx issue 42, where it was taken for a success.
    [Fact]
    public void A_locator_with_fewer_roots_than_its_degree_is_a_failure()
    {
        byte[] received = [174, 142, 229, 130, 229, 130, 182, 131, 72, 156, 61, 144, 110, 47, 50, 63, 12, 155], word = [.. received];
        Assert.Equal(DecodeStatus.Uncorrectable, DataMatrix18.CorrectBlock(word).Status);
        Assert.Equal(received, word);
    }

    [Fact]
    public void A_root_in_the_part_that_was_shortened_away_is_a_failure()
    {
        byte[] word = [.. QrBlock[1..]];
        Assert.False(Qr.CorrectBlock(word).Success);
        Assert.Equal(QrBlock[1..], word);
    }

    [Fact]
    public void Erasures_count_once_each_and_double_what_is_repaired()
    {
        byte[] word = [.. new byte[10], .. QrBlock[10..]];
        Assert.False(Qr.CorrectBlock(word).Success);
        BlockResult result = Qr.CorrectBlock(word, [9, 9, 0, 1, 2, 3, 4, 5, 6, 7, 8, 0, 3]);
        Assert.Equal("Corrected { ErrorCount = 0, ChangedCount = 10 }", result.ToString());
        Assert.Equal(QrBlock, word);
    }

    [Fact]
    public void The_most_checks_on_the_longest_word_fit_a_small_stack()
    {
        ushort[] word = new ushort[Largest.Length];
        int[] erasures = [.. Enumerable.Range(0, 2040)], changed = new int[Largest.Redundancy];
        byte[] data = [1, 2, 3], encoded = new byte[Largest.GetEncodedLength(3)];
        word.AsSpan(0, 2044).Fill(7);
        (BlockResult block, DecodeSummary packed) = (default, default);
        var thread = new Thread(
            () =>
            {
                block = Largest.CorrectBlock(word, erasures, changed);
                Largest.EncodeBytes(data, encoded);
                encoded[1] = 0;
                packed = Largest.DecodeBytes(encoded, data);
            },
            256 << 10);
        thread.Start();
        thread.Join();
        Assert.Equal((4, 2044, 1, 2), (block.ErrorCount, block.ChangedCount, (int)packed.CorrectedErrors, (int)data[1]));
    }

    [Fact]
    public void Wide_symbols_are_packed_top_bit_first()
    {
        ushort[] word = new ushort[Ethernet.Length];
        Ethernet.EncodeBlock([0x3FF, 0x001, 0x200, .. new ushort[511]], word);
        byte[] encoded = new byte[Ethernet.GetEncodedLength(3)], bits = new byte[10 * word.Length];
        Ethernet.EncodeBytes([0xFF, 0xC0, 0x18], encoded);
        BitPacking.Unpack(encoded, 0, bits);
        Assert.Equal(word, bits.Chunk(10).Select(symbol => (ushort)symbol.Aggregate(0, (value, bit) => 2 * value + bit)));
    }

    [Fact]
    public void Info_has_the_weights_and_the_probabilities_where_they_are_affordable()
    {
        CodeInfo info = Common.Info;
        Assert.Equal(BigInteger.Pow(256, 223), info.WeightDistribution.Aggregate(BigInteger.Add));
        Assert.Equal(1, (info.SuccessProbability(0.06) + info.DetectedFailureProbability(0.06) + info.UndetectedErrorProbability(0.06)).Value, 1e-9);

        // Of random words, the spheres of radius 16 take in C(255, 16) * 255^16 / 256^32 and a little more.
        Assert.Equal(2.6e-14, info.UndetectedErrorProbability(0.5).Value, 1e-15);
        Assert.Equal((null, null), (Largest.Info.WeightDistribution, Largest.Info.UndetectedErrorProbability(0.01)));
        Assert.Equal(1, Largest.Info.SuccessProbability(0.01).Value, 1e-6);
        Assert.Throws<NotSupportedException>(() => Pdf417.Info.GeneratorMatrix);
    }

    [Fact]
    public void A_coset_leader_has_its_syndrome_in_any_basis_and_any_field()
    {
        ushort[] wide = new ushort[WideOneCheck.Length], check = [0];
        WideOneCheck.CosetLeader([700], wide);
        WideOneCheck.Syndrome(wide, check);
        Assert.Equal((700, 1), ((int)check[0], wide.AsSpan().IndexOf((ushort)0)));
        byte[] leader = new byte[SmallBasis.Length], syndrome = new byte[2];
        for (int value = 0; value < 256; value++)
        {
            SmallBasis.CosetLeader([(byte)(value / 16), (byte)(value % 16)], leader);
            SmallBasis.Syndrome(leader, syndrome);
            Assert.Equal(value, 16 * syndrome[0] + syndrome[1]);
        }
    }
}
