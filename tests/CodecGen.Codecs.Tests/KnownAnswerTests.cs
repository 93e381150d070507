using System.Numerics;
using CodecGen.Tests.Codes;

namespace CodecGen.Tests;

public class KnownAnswerTests
{
    private const float Sure = float.PositiveInfinity;

    [Fact]
    public void Results_compare_by_value_and_print_readably()
    {
        Assert.True(Hamming74.Decode(0b1001_010) == Hamming74.Decode(0b1011_011));
        Assert.NotEqual(Hamming74.Decode(0b1011_010), Hamming74.Decode(0b1011_011));
        Assert.Equal("Corrected { Message = 0xB, Codeword = 0x5A, ErrorCount = 1 }", Hamming74.Decode(0b1001_010).ToString());

        DecodeSummary summary = Hamming84.Decode([0, 1, 3], new byte[3]);
        Assert.Equal(Hamming84.Decode([0, 1, 3, 3, 2, 0], new byte[6]), summary + summary);
        Assert.Equal("3 blocks, 1 corrected (1 errors), 1 uncorrectable", summary.ToString());
        Assert.Equal((false, true), (summary.Success, default(DecodeSummary).Success));
    }

    [Fact]
    public void Only_Complete_corrects_double_errors_of_the_extended_Hamming_code_and_only_those_with_position_0()
    {
        byte[] doubles = [.. Enumerable.Range(0, 256).Where(error => int.PopCount(error) == 2).Select(error => (byte)error)];
        Assert.DoesNotContain(doubles, error => Hamming84.Decode(error).Success);
        Assert.Equal(doubles.Where(error => error >= 0x80), doubles.Where(error => Hamming84Complete.Decode(error).Message == 0));
    }

    [Fact]
    public void RDS_corrects_each_of_its_367_bursts()
    {
        uint[] bursts = [.. from pattern in Enumerable.Range(1, 31) from shift in Enumerable.Range(0, 22) select (uint)pattern << shift];
        Assert.Equal(367, bursts.Distinct().Count(burst => Rds.Decode(Rds.Encode(0x22E1) ^ burst) is { Message: 0x22E1, Success: true }));
    }

    [Fact]
    public void The_Golay_code_has_its_famous_properties() => Assert.Equal(
        """
        [24, 12, 8] code over GF(2), rate 0.5, self-dual
        Codewords by weight: 0: 1, 8: 759, 12: 2576, 16: 759, 24: 1
        Coset leaders by weight: 0: 1, 1: 24, 2: 276, 3: 2024, 4: 1771
        Covering radius: 4
        """.ReplaceLineEndings(),
        Golay24.Info.ToString());

    // It lies inside the [7, 4, 4] Reed-Solomon code, whose other words are at distance 4 from it.
    [Fact]
    public void A_Reed_Solomon_code_has_covering_radius_n_minus_k() => Assert.Equal(4, ReedSolomon8.Info.CoveringRadius);

    [Fact]
    public void A_long_code_gets_its_weights_through_the_dual()
    {
        Assert.Equal(1023 * 1022 / 6, Hamming1023.Info.WeightDistribution[3]);
        Assert.Equal(BigInteger.One << 1013, Hamming1023.Info.WeightDistribution.Aggregate(BigInteger.Add));
        Assert.Equal((true, 0), (Hamming1023.Info.IsPerfect, Hamming1023.Info.DetectedFailureProbability(0.01)));
    }

    [Fact]
    public void A_fact_past_the_budget_is_null()
    {
        CodeInfo info = WideSyndrome.Info;
        Assert.Equal((null, null, null), (info.WeightDistribution, info.CoveringRadius, info.UndetectedErrorProbability(0.01)));
        Assert.NotNull(info.SuccessProbability(0.01));
        Assert.Throws<InvalidOperationException>(info.StandardArray);
    }

    [Fact]
    public void Probabilities_stay_accurate_where_memory_designers_work()
    {
        // Every double error is refused, and a triple one is taken for another word if it lies in a codeword of weight 4.
        Assert.Equal(1, Secded72.Info.DetectedFailureProbability(1e-15).Value / (72 * 71 / 2 * 1e-30), 1e-11);
        Assert.Equal(
            1, Secded72.Info.UndetectedErrorProbability(1e-15).Value / (4 * (double)Secded72.Info.WeightDistribution[4] * 1e-45), 1e-11);
    }

    [Fact]
    public void An_infinite_ratio_is_never_overruled()
    {
        Assert.Equal(0b1000_110, Hamming74.DecodeSoft([-Sure, 1e30f, 2e30f, 3e30f, 1, 1, 1e30f]).Codeword);
        Assert.Equal(
            (0, DecodeStatus.Corrected), Outcome(Hamming74.DecodeSoft([Sure, Sure, Sure, Sure, float.MinValue, float.MinValue, -1])));
        Assert.Equal((0b1000, DecodeStatus.Uncorrectable), Outcome(Hamming74.DecodeSoft([-Sure, Sure, Sure, Sure, Sure, Sure, Sure])));
        Assert.Equal(DecodeStatus.Uncorrectable, Hamming1611.DecodeSoft([-Sure, .. Enumerable.Repeat(Sure, 15)]).Status);

        static (int, DecodeStatus) Outcome(DecodeResult<byte, byte> result) => (result.Message, result.Status);
    }

    [Fact]
    public void A_huge_ratio_does_not_drown_the_small_ones() =>
        Assert.Equal(0b0001_111, Hamming74.DecodeSoft([3e38f, 3e38f, 3e38f, 1e-30f, -1e-30f, -1e-30f, -1e-30f]).Codeword);
}
