using System.Numerics;
using CodecGen.Algebra.Distance;
using CodecGen.Algebra.Families;
using CodecGen.Algebra.Polynomials;
using static CodecGen.Algebra.Tests.Codes;

namespace CodecGen.Algebra.Tests;

public class DistanceTests
{
    [Fact]
    public void Each_search_alone_finds_the_distance_and_a_witness() => ForRandomCodes(listsAllWords: false, code =>
    {
        int distance = Weights(code).Where(weight => weight > 0).Min();
        Action<LinearCode, DistanceBounds, WorkBudget>[] searches =
        [
            BrouwerZimmermann.Search,
            code.Field.IsBinary ? SyndromeCollisions.Search : DependentColumns.Search,
        ];
        foreach (var search in searches.Take(distance <= 8 ? 2 : 1))
        {
            var bounds = new DistanceBounds(code);
            search(code, bounds, Unlimited);
            Assert.Equal((distance, distance, distance), (bounds.Lower, bounds.Upper, bounds.Witness.Weight));
            Assert.True(code.Syndrome(bounds.Witness).IsZero);
        }
    });

    [Fact]
    public void The_spectrum_is_right_from_either_side() => ForRandomCodes(listsAllWords: false, code =>
    {
        int[] weights = Weights(code);
        Assert.Equal(
            Enumerable.Range(0, code.Length + 1).Select(w => (BigInteger)weights.Count(weight => weight == w)),
            WeightSpectrum.Of(code, CancellationToken.None).CodeWeights(code));
    });

    // The lengths at which CRC-12F/3 loses distance are from Philip Koopman's table "Good HD=3 Polynomials".
    [Theory]
    [InlineData(0x130F, 12 + 17, 5)]
    [InlineData(0x130F, 12 + 159, 4)]
    [InlineData(0x130F, 12 + 160, 3)]
    [InlineData(0x130F, 12 + 4084, 2)]
    [InlineData(0x782CF, 63, 7)]
    [InlineData(0x1FFF409, 112, 6)]
    [InlineData(0x104C11DB7, 32 + 91, 8)]
    [InlineData(0x104C11DB7, 32 + 268, 6)]
    [InlineData(0x104C11DB7, 32 + 269, 5)]
    [InlineData(0x104C11DB7, 32 + 2975, 4)]
    public void Codes_too_large_to_list_get_their_exact_distance(long polynomial, int length, int distance)
    {
        LinearCode code = new PolynomialCode(BinaryPolynomial(polynomial), length);
        DistanceBounds bounds = MinimumDistance.Of(code, spectrum: null, designedDistance: 1, CancellationToken.None);
        Assert.Equal((distance, distance), (bounds.Lower, bounds.Upper));
    }

    [Fact]
    public void Past_the_budget_the_bounds_still_hold()
    {
        LinearCode code = new BchFamily().Create(FiniteField.Binary, 127, 64, Unlimited).Code;
        DistanceBounds bounds = MinimumDistance.Of(code, spectrum: null, designedDistance: 1, CancellationToken.None);
        Assert.False(bounds.IsExact);
        Assert.InRange(21, bounds.Lower, bounds.Upper);
    }

    [Fact]
    public void A_search_can_be_cancelled() => Assert.Throws<OperationCanceledException>(() =>
        MinimumDistance.Of(new PolynomialCode(BinaryPolynomial(0x782CF), 63), null, 1, new CancellationToken(canceled: true)));

    private static int[] Weights(LinearCode code) =>
        [.. AllWords(code.Field, code.Dimension).Select(message => code.Generator.Combine(message).Weight)];
}
