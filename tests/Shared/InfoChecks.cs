using System.Numerics;

namespace CodecGen.Tests;

/// <summary>The constants and Info against counts over every codeword or every word, where those can be listed.</summary>
internal static class InfoChecks
{
    public static void Run(Subject subject)
    {
        (CodeInfo info, NaiveCode naive) = (subject.Info, subject.Naive);
        Assert.Equal(naive.Generator.Select(Convert.ToHexString), Subject.Rows(info.GeneratorMatrix).Select(Convert.ToHexString));
        Assert.Equal(naive.Radius, subject.Constant("CorrectableErrors"));
        Assert.Equal(
            (naive.Length, naive.Dimension, naive.Length - naive.Dimension, info.MinimumDistance),
            (subject.Constant("Length"), subject.Constant("Dimension"), subject.Constant("Redundancy"), subject.Constant("MinimumDistance")));
        Assert.Equal(
            2 * naive.Dimension == naive.Length && naive.Generator.All(a => naive.Generator.All(b => naive.Field.Dot(a, b) == 0)),
            info.IsSelfDual);
        if (naive.HasFewCodewords)
        {
            int[] weights = [.. naive.Codewords.Select(codeword => NaiveCode.Distance(codeword, naive.Offset))];
            Assert.Equal(Histogram(weights, naive.Length), info.WeightDistribution);
            Assert.Equal(weights.Skip(1).Min(), info.MinimumDistance);
        }

        if (Math.Pow(info.Field, info.Length) <= 4096)
        {
            CheckCosets(info, naive);
            CheckDecoder(subject);
        }
    }

    private static BigInteger[] Histogram(int[] weights, int last) =>
        [.. Enumerable.Range(0, last + 1).Select(w => (BigInteger)weights.Count(x => x == w))];

    private static void CheckCosets(CodeInfo info, NaiveCode naive)
    {
        byte[][][] array = [.. info.StandardArray().Select(Subject.Rows)];
        Assert.Equal(Math.Pow(info.Field, info.Length), array.SelectMany(coset => coset).Select(Convert.ToHexString).Distinct().Count());
        foreach (byte[][] coset in array)
        {
            Assert.Equal(NaiveCode.First(naive.NearestErrors(naive.Field.Add(coset[0], naive.Offset))), coset[0]);
            Assert.Equal(
                naive.Codewords.Select(codeword => naive.Field.Add(coset[0], naive.Field.Subtract(codeword, naive.Offset))), coset);
        }

        int[] weights = [.. array.Select(coset => NaiveCode.Weight(coset[0]))];
        Assert.Equal(weights.Order(), weights);
        Assert.Equal(Histogram(weights, weights.Max()), info.CosetLeaderWeights);
        Assert.Equal(weights.Max(), info.CoveringRadius);
        Assert.Equal(weights.Max() == (info.MinimumDistance - 1) / 2, info.IsPerfect);
    }

    private static void CheckDecoder(Subject subject)
    {
        (CodeInfo info, NaiveCode naive) = (subject.Info, subject.Naive);
        ILookup<string, int> weights = naive.Field.Words(info.Length).ToLookup(
            error => naive.Decode(naive.Field.Add(error, naive.Offset)) switch
            {
                { Status: DecodeStatus.Uncorrectable } => "refused",
                var verdict => verdict.Word.SequenceEqual(naive.Offset) ? "right" : "wrong",
            },
            NaiveCode.Weight);
        Assert.True(weights["refused"].Concat(weights["wrong"]).Min() > subject.Constant("CorrectableErrors"));
        Assert.InRange(
            weights["wrong"].Min() - 1,
            subject.Constant("DetectableErrors"),
            subject.Options.MaxBurst > 0 ? info.Length : subject.Constant("DetectableErrors"));
        foreach (double p in new[] { 0, 1e-15, 0.03, 0.6, 1 })
        {
            AssertClose("right", p, info.SuccessProbability(p));
            AssertClose("refused", p, info.DetectedFailureProbability(p));
            AssertClose("wrong", p, info.UndetectedErrorProbability(p));
        }

        void AssertClose(string fate, double p, double? actual)
        {
            double expected = weights[fate].Sum(w => Math.Pow(p / (info.Field - 1), w) * Math.Pow(1 - p, info.Length - w));
            Assert.Equal(expected, actual.Value, tolerance: 1e-11 * expected);
        }
    }
}
