using CodecGen.Algebra.Cosets;
using CodecGen.Algebra.Distance;
using CodecGen.Algebra.Polynomials;

namespace CodecGen.Algebra.Tests;

public class PolynomialTests
{
    private static WorkBudget Budget => new(long.MaxValue, default);

    [Fact]
    public void The_proof_for_bursts_agrees_with_listing_them()
    {
        var random = new Random(1);
        int collisions = 0;
        for (int trial = 0; trial < 300; trial++)
        {
            int r = random.Next(3, 15), burst = random.Next(1, 8);
            var code = new PolynomialCode(Polynomial.FromDigits(FiniteField.Binary, (1 << r) | random.Next(1 << r) | 1), r + random.Next(1, 20));
            var found = Bursts.FindCollision(code, burst, Budget);
            Assert.Equal(new CorrectableErrors(code.Length, 2, 1, Math.Min(burst, code.Length)).FindCollision(code, Budget) is null, found is null);
            if (found is var (first, second))
            {
                collisions++;
                Assert.Equal(first.Times(code.Columns).ToString(), second.Times(code.Columns).ToString());
                Assert.All([first, second], error => Assert.True(error.Errors().All(e => e.Position - error.Position < burst)));
            }
        }

        Assert.InRange(collisions, 50, 250);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(16)]
    public void A_polynomial_code_is_the_code_of_its_own_matrix_and_no_run_of_roots_overstates_it(int q)
    {
        (var random, var field) = (new Random(q), FiniteField.Of(q));
        for (int trial = 0; trial < 150; trial++)
        {
            int r = random.Next(1, q == 2 ? 12 : 5), n = r + random.Next(1, q == 16 ? 4 : 7);
            Word polynomial = Word.Of(field, r + 1, i => random.Next(i == r ? 1 : 0, q));
            var code = new PolynomialCode(polynomial, n, isExtended: trial % 3 == 0);
            LinearCode plain = LinearCode.FromGenerator(code.Generator, Budget);
            int distance = MinimumDistance.Of(plain, WeightSpectrum.Of(plain, default), 1, default).Lower;
            Assert.Null(LinearCode.FindClash(code.Generator, code.ParityCheck, Budget));
            Assert.Equal((distance, plain.IsSelfDual(default)), (MinimumDistance.Of(code, null, 1, default).Lower, code.IsSelfDual(default)));
            Assert.InRange(RootRun.Find(polynomial, n, null, default)?.Count ?? 0, 0, distance - 1);
        }
    }

    [Fact]
    public void The_Golay_polynomial_has_four_roots_in_a_row_although_they_are_not_primitive() => Assert.Equal(
        (2048, 4),
        RootRun.Find(Polynomial.FromDigits(FiniteField.Binary, 0xC75), 23, null, default) is { } run ? (run.Field.Order, run.Count) : default);

    [Fact]
    public void Every_usual_polynomial_is_primitive() =>
        Assert.All(Enumerable.Range(2, 15), degree => Assert.True(PrimitivePolynomials.UsualField(degree).IsModulusPrimitive));
}
