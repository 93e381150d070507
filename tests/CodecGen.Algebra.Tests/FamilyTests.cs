using CodecGen.Algebra.Distance;
using CodecGen.Algebra.Families;
using CodecGen.Algebra.Polynomials;
using static CodecGen.Algebra.Tests.Codes;

namespace CodecGen.Algebra.Tests;

public class FamilyTests
{
    private static readonly Family[] Families =
        [new RepetitionFamily(), new ParityFamily(), new HammingFamily(), new HsiaoFamily(), new GolayFamily(), new BchFamily(),
            new ReedMullerFamily()];

    [Theory]
    [InlineData(2, 33)]
    [InlineData(3, 14)]
    [InlineData(4, 10)]
    public void Every_size_that_exists_has_at_least_its_designed_distance(int q, int longest)
    {
        var field = FiniteField.Of(q);
        var sizes = from family in Families
                    from n in Enumerable.Range(2, longest - 1)
                    from k in family.Dimensions(field, n)
                    select (family, n, k);
        Assert.All(sizes, size =>
        {
            (LinearCode code, int designed, _) = size.family.Create(field, size.n, size.k, Unlimited);
            Assert.Equal((size.n, size.k), (code.Length, code.Dimension));
            Assert.InRange(MinimumDistance.Of(code, WeightSpectrum.Of(code, default), 1, default).Lower, designed, size.n);
        });
    }

    [Theory]
    [InlineData(7, 4, 0xB)]
    [InlineData(15, 7, 0x1D1)]
    [InlineData(15, 5, 0x537)]
    [InlineData(31, 21, 0x769)]
    [InlineData(26, 16, 0x769)]
    [InlineData(63, 45, 0x782CF)]
    [InlineData(63, 16, 0xCD930BDD3B2B)]
    [InlineData(127, 113, 0x4377)]
    [InlineData(255, 239, 0x16F63)]
    public void BCH_codes_have_the_usual_polynomials(int n, int k, long polynomial) => Assert.Equal(
        Show(new PolynomialCode(BinaryPolynomial(polynomial), n).Generator),
        Show(new BchFamily().Create(FiniteField.Binary, n, k, Unlimited).Code.Generator));

    [Fact]
    public void Every_primitive_polynomial_gives_a_Hamming_code() => Assert.All(Enumerable.Range(2, 13), m =>
    {
        int n = Math.Min((1 << m) - 1, 8192);
        Assert.Equal(n, Show(new BchFamily().Create(FiniteField.Binary, n, n - m, Unlimited).Code.Columns).Distinct().Count());
    });

    [Theory]
    [InlineData(13, 8, 29)]
    [InlineData(22, 16, 54)]
    [InlineData(39, 32, 103)]
    [InlineData(72, 64, 216)]
    [InlineData(137, 128, 481)]
    [InlineData(4110, 4096, 23_226)]
    public void Hsiao_codes_have_odd_columns_the_fewest_ones_and_level_rows(int n, int k, int ones)
    {
        LinearCode code = new HsiaoFamily().Create(FiniteField.Binary, n, k, Unlimited).Code;
        int[] rows = [.. code.ParityCheck.Rows.Select(row => row.Weight)];
        Assert.All(code.Columns.Rows, column => Assert.Equal(1, column.Weight % 2));
        Assert.Equal((n, ones), (Show(code.Columns).Distinct().Count(), rows.Sum()));
        Assert.InRange(rows.Max() - rows.Min(), 0, 1);
    }
}
