using static CodecGen.Algebra.Tests.Codes;

namespace CodecGen.Algebra.Tests;

public class LinearCodeTests
{
    [Fact]
    public void H_has_the_signs_of_minus_A_transposed() =>
        Assert.Equal(["1110", "2101"], Show(LinearCode.FromGenerator(Parse(3, "1021", "0122"), Unlimited).ParityCheck));

    [Theory]
    [InlineData("11010 01101", "0 2")]
    [InlineData("1011 1101", "2 1")]
    [InlineData("1110 1101 1011", "0 1 2")]
    public void The_message_is_in_the_leftmost_unit_columns_or_else_the_leftmost_independent_ones(string rows, string positions) =>
        Assert.Equal(positions, string.Join(" ", LinearCode.FromGenerator(Parse(2, rows.Split(' ')), Unlimited).MessagePositions));

    [Theory]
    [InlineData("0001111 0110011 1010101", "2 4 5 6")]
    [InlineData("11010 01101", "0 1 2")]
    [InlineData("1111 0111", "1 2")]
    public void From_H_the_checks_are_the_rightmost_unit_columns_or_else_the_rightmost_independent_ones(string rows, string positions) =>
        Assert.Equal(positions, string.Join(" ", LinearCode.FromParityCheck(Parse(2, rows.Split(' ')), Unlimited).MessagePositions));

    [Fact]
    public void A_dependent_row_is_given_as_a_combination_of_earlier_ones()
    {
        var error = Assert.Throws<DependentRowException>(() => LinearCode.FromGenerator(Parse(3, "1021", "0122", "1202"), Unlimited));
        Assert.Equal((2, "120"), (error.Row, error.Coefficients.ToString()));
    }

    [Fact]
    public void H_annuls_G_and_the_right_inverse_undoes_it() => ForRandomCodes(listsAllWords: false, original =>
    {
        foreach (LinearCode code in new[] { original, original.Extend(keepSyndrome: false), original.Extend(keepSyndrome: true) })
        {
            Assert.All(code.Generator.Rows, row => Assert.True(code.Syndrome(row).IsZero));
            Assert.Equal(
                Show(Matrix.Identity(code.Field, code.Dimension)),
                code.Generator.Rows.Select(row => code.RightInverse().Combine(row).ToString()));
            Assert.Equal(code.Dimension, LinearCode.FromParityCheck(code.ParityCheck, Unlimited).Dimension);
        }
    });

    [Fact]
    public void An_extended_codeword_sums_to_zero() => Assert.Equal(
        ["10212", "01221"], Show(LinearCode.FromGenerator(Parse(3, "1021", "0122"), Unlimited).Extend(keepSyndrome: false).Generator));
}
