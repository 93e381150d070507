using System.Numerics;
using CodecGen.Algebra;
using CodecGen.Runtime;
using static System.FormattableString;

namespace CodecGen;

/// <summary>What a code is and what it can do. A fact that is past the work budget is null, never a guess.</summary>
/// <remarks>Words are lists of symbols in position order, whatever the bit order, and leave out the offset.</remarks>
public sealed class CodeInfo
{
    private const int MaxReportedWeights = 12;

    private readonly CodeFacts _facts;
    private readonly Lazy<IReadOnlyList<BigInteger>?> _weights;
    private readonly Lazy<ErrorCensus> _census;
    private readonly Lazy<IReadOnlyList<IReadOnlyList<byte>>> _generator;
    private readonly Lazy<IReadOnlyList<IReadOnlyList<byte>>> _parityCheck;

    internal CodeInfo(CodeFacts facts)
    {
        _facts = facts;
        MessagePositions = Array.AsReadOnly([.. Enumerable.Range(0, facts.MessageRuns.Length / 2)
            .SelectMany(run => Enumerable.Range(facts.MessageRuns[2 * run], facts.MessageRuns[2 * run + 1]))]);
        PolynomialMatrices? cyclic = facts.Polynomial is null ? null : new(facts.Polynomial, Length, Dimension);
        SparseMatrices? sparse = facts is { Graph: { } graph, Encoder: { } encoder } ? new(graph, encoder, MessagePositions) : null;
        _generator = new(() => cyclic?.Generator ?? sparse?.Generator ?? SymbolRow.Unpack(facts.Generator, Field, Dimension, Length));
        _parityCheck = new(() =>
            cyclic?.ParityCheck ?? sparse?.ParityCheck ?? SymbolRow.Unpack(facts.ParityCheck, Field, Length - Dimension, Length));
        CosetLeaderWeights = facts.CosetLeaderWeights is { } leaders
            ? Array.AsReadOnly([.. leaders.Select(count => (BigInteger)count)])
            : null;
        _weights = new(CountWeights);
        _census = new(() => new ErrorCensus(facts, this));
    }

    /// <summary>The field size q.</summary>
    public int Field => _facts.Field;

    /// <summary>n, the number of symbols in a codeword.</summary>
    public int Length => _facts.Length;

    /// <summary>k, the number of symbols in a message.</summary>
    public int Dimension => _facts.Dimension;

    /// <summary>d, the least weight of a non-zero codeword; a proven lower bound for most LDPC codes, and where CODEC011 was reported.</summary>
    public int MinimumDistance => _facts.MinimumDistance;

    /// <summary>k / n.</summary>
    public double Rate => (double)Dimension / Length;

    /// <summary>Whether the spheres of radius ⌊(d − 1) / 2⌋ around the codewords fill the space.</summary>
    public bool IsPerfect => Counting.SphereSize(Length, Field, (MinimumDistance - 1) / 2) == BigInteger.Pow(Field, Length - Dimension);

    /// <summary>Whether the code equals its dual.</summary>
    public bool IsSelfDual => _facts.IsSelfDual;

    /// <summary>The k rows of G. A row prints as it is typed.</summary>
    /// <exception cref="NotSupportedException">The symbols do not fit a byte.</exception>
    public IReadOnlyList<IReadOnlyList<byte>> GeneratorMatrix => InBytes(_generator);

    /// <summary>The n − k rows of H; for an LDPC code, every declared row, dependent ones too. A row prints as it is typed.</summary>
    /// <exception cref="NotSupportedException">The symbols do not fit a byte.</exception>
    public IReadOnlyList<IReadOnlyList<byte>> ParityCheckMatrix => InBytes(_parityCheck);

    /// <summary>The k positions that the message is read from. In a systematic code, entry i holds message symbol i.</summary>
    public IReadOnlyList<int> MessagePositions { get; }

    /// <summary>The number of codewords of each weight from 0 to n.</summary>
    public IReadOnlyList<BigInteger>? WeightDistribution => _weights.Value;

    /// <summary>The number of coset leaders of each weight from 0 to the covering radius.</summary>
    public IReadOnlyList<BigInteger>? CosetLeaderWeights { get; }

    /// <summary>The greatest distance from any word to its nearest codeword.</summary>
    public int? CoveringRadius => CosetLeaderWeights?.Count - 1;

    /// <summary>The probability that this codec's decoder returns the message that was sent, as a success.</summary>
    /// <returns>Null if it is past the work budget, and for an LDPC code, whose decoder promises no radius.</returns>
    /// <param name="p">The symbol error rate of a symmetric channel.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="p"/> is not a probability.</exception>
    public double? SuccessProbability(double p) => ProbabilityOf(census => census.Corrected, p);

    /// <summary>The probability that this codec's decoder reports <see cref="DecodeStatus.Uncorrectable"/>.</summary>
    /// <inheritdoc cref="SuccessProbability"/>
    public double? DetectedFailureProbability(double p) => ProbabilityOf(census => census.Detected, p);

    /// <summary>The probability that this codec's decoder returns a wrong message as a success.</summary>
    /// <inheritdoc cref="SuccessProbability"/>
    public double? UndetectedErrorProbability(double p) => ProbabilityOf(census => census.Undetected, p);

    /// <summary>
    /// Lists the cosets in the order of their leaders, so the code comes first. Each is its leader plus every codeword, in the
    /// order of the messages.
    /// </summary>
    /// <exception cref="InvalidOperationException">q^n exceeds 65,536.</exception>
    public IReadOnlyList<IReadOnlyList<IReadOnlyList<byte>>> StandardArray() => BigInteger.Pow(Field, Length) <= StandardArrayBuilder.MaxWords
        ? StandardArrayBuilder.Build(this, _facts.Modulus == 0 ? FiniteField.Of(Field) : FiniteField.Of(Field, _facts.Modulus))
        : throw new InvalidOperationException(Invariant($"The standard array would have {Field}^{Length} words; the limit is 65,536."));

    /// <summary>A short report of the code's parameters, weights and cosets.</summary>
    public override string ToString()
    {
        string distance = Invariant($"{(_facts.IsDistanceExact ? "" : "≥")}{MinimumDistance}");
        string traits = (IsPerfect ? ", perfect" : "") + (IsSelfDual ? ", self-dual" : "");
        return string.Join(
            Environment.NewLine,
            Invariant($"[{Length}, {Dimension}, {distance}] code over GF({Field}), rate {Rate:0.###}{traits}"),
            $"Codewords by weight: {Describe(WeightDistribution)}",
            $"Coset leaders by weight: {Describe(CosetLeaderWeights)}",
            $"Covering radius: {(CoveringRadius is { } radius ? Invariant($"{radius}") : "unknown")}");
    }

    private static string Describe(IReadOnlyList<BigInteger>? counts)
    {
        if (counts is null)
        {
            return "unknown";
        }

        int[] weights = [.. Enumerable.Range(0, counts.Count).Where(weight => !counts[weight].IsZero)];
        return string.Join(", ", weights.Take(MaxReportedWeights).Select(weight => Invariant($"{weight}: {counts[weight]}")))
            + (weights.Length > MaxReportedWeights ? ", ..." : "");
    }

    private IReadOnlyList<IReadOnlyList<byte>> InBytes(Lazy<IReadOnlyList<IReadOnlyList<byte>>> matrix) => Field <= FiniteField.MaxOrder
        ? matrix.Value
        : throw new NotSupportedException(Invariant($"A matrix has a byte for each symbol, which is too little for GF({Field})."));

    private System.Collections.ObjectModel.ReadOnlyCollection<BigInteger>? CountWeights()
    {
        if (_facts.IsMaximumDistanceSeparable)
        {
            return Length > MdsWeights.MaxLength ? null : Array.AsReadOnly([.. MdsWeights.Of(Length, MinimumDistance, Field)]);
        }

        if (_facts.Weights is not { } weights)
        {
            return null;
        }

        return Array.AsReadOnly([.. _facts.WeightsAreOfDual
            ? MacWilliams.Transform(weights, Field, Length - Dimension)
            : weights.Select(count => (BigInteger)count)]);
    }

    private double? ProbabilityOf(Func<ErrorCensus, BigInteger[]?> errors, double p)
    {
        Probability.Check(p, nameof(p));
        return errors(_census.Value) is { } counts ? Probability.OfErrors(counts, p, Field, Length) : null;
    }
}
