using System.Numerics;
using CodecGen.Algebra.Cosets;
using static CodecGen.Algebra.Tests.Codes;

namespace CodecGen.Algebra.Tests;

public class CosetTests
{
    [Fact]
    public void Leaders_follow_the_tie_rule_and_know_their_ties() => ForRandomCodes(listsAllWords: true, code =>
    {
        var table = new CosetTable(code, Unlimited);
        foreach (IGrouping<int, Word> coset in AllWords(code.Field, code.Length).GroupBy(word => table.Space.IndexOf(code.Syndrome(word))))
        {
            int least = coset.Min(word => word.Weight);
            Word[] lightest = [.. coset
                .Where(word => word.Weight == least)
                .OrderBy(word => string.Concat(word.Support().Select(p => (char)p)), StringComparer.Ordinal)];
            Assert.Equal(lightest[0].ToString(), table.LeaderOf(coset.Key).ToWord(code.Field, code.Length).ToString());
            Assert.Equal(lightest.Length == 1, table.IsUnique(coset.Key));
        }
    });

    [Fact]
    public void Accepted_words_are_counted_through_the_dual() => ForRandomCodes(listsAllWords: true, code =>
    {
        var table = new CosetTable(code, Unlimited);
        int[] weights = [.. AllWords(code.Field, code.Length)
            .Where(word => table.IsUnique(table.Space.IndexOf(code.Syndrome(word))))
            .Select(word => word.Weight)];
        long[] spectrum = AcceptedWords.DualSpectrum(code, Enumerable.Range(0, table.Size).Where(table.IsUnique), Unlimited);
        Assert.Equal(
            Enumerable.Range(0, code.Length + 1).Select(w => (BigInteger)weights.Count(weight => weight == w)),
            MacWilliams.Transform(spectrum, code.Field.Order, code.Redundancy));
    });

    [Theory]
    [InlineData(2, 10, 0, 0)]
    [InlineData(2, 10, 3, 0)]
    [InlineData(2, 10, 1, 5)]
    [InlineData(2, 10, 2, 10)]
    [InlineData(3, 7, 2, 4)]
    public void Correctable_errors_are_the_light_ones_and_the_bursts(int q, int n, int radius, int burst)
    {
        var errors = new CorrectableErrors(n, q, radius, burst);
        Word[] expected = [.. AllWords(FiniteField.Of(q), n)
            .Where(word => word.Weight <= radius || word.Support().Last() - word.Support().First() < burst)];
        Assert.Equal(
            expected.Select(word => word.ToString()),
            errors.ToList().Select(e => e.ToWord(FiniteField.Of(q), n).ToString()).Order(StringComparer.Ordinal));
        Assert.Equal(
            expected.GroupBy(word => word.Weight).OrderBy(group => group.Key).Select(group => (BigInteger)group.Count()),
            errors.CountsByWeight());
    }

    [Fact]
    public void RDS_has_367_bursts() => Assert.Equal(1 + 367, new CorrectableErrors(26, 2, Radius: 1, Burst: 5).Count);
}
