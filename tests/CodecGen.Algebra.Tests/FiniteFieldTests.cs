using CodecGen.Tests;

namespace CodecGen.Algebra.Tests;

public class FiniteFieldTests
{
    private static int[] Orders => [.. Enumerable.Range(-1, 300).Where(FiniteField.Exists)];

    [Fact]
    public void There_are_54_primes_and_16_higher_powers() =>
        Assert.Equal((54, 16), (Orders.Count(q => FiniteField.Of(q).Degree == 1), Orders.Count(q => FiniteField.Of(q).Degree > 1)));

    [Fact]
    public void Arithmetic_is_that_of_polynomials_modulo_the_Conway_polynomial() => Assert.All(Orders, q =>
    {
        (FiniteField field, NaiveField naive) = (FiniteField.Of(q), NaiveField.Of(q));
        for (int a = 0; a < q; a++)
        {
            Assert.True(
                Enumerable.Range(0, q).All(b => field.Add(a, b) == naive.Add(a, b) && field.Multiply(a, b) == naive.Multiply(a, b)));
            Assert.Equal(0, field.Add(a, field.Negate(a)));
            Assert.Equal(1, a == 0 ? 1 : field.Multiply(a, field.Invert(a)));
        }
    });

    [Fact]
    public void GF4_is_not_the_integers_modulo_4() => Assert.Equal((0, 3), (FiniteField.Of(4).Add(1, 1), FiniteField.Of(4).Multiply(2, 2)));
}
