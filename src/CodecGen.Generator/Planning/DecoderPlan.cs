using System.Numerics;
using CodecGen.Algebra.Cosets;
using CodecGen.Generator.Analysis;
using CodecGen.Generator.Declarations;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Planning;

internal enum DecoderKind
{
    /// <summary>Corrects nothing.</summary>
    Detect,

    /// <summary>An entry for every syndrome.</summary>
    Table,

    /// <summary>An entry for every correctable error, behind a perfect hash.</summary>
    Hash,

    /// <summary>The distance to every codeword.</summary>
    Search,

    /// <summary>From the roots of the polynomial: Berlekamp-Massey and Chien.</summary>
    Algebraic,
}

/// <summary>How a decoder finds the error.</summary>
/// <param name="Kind">The method.</param>
/// <param name="Patterns">For a table or a hash, the errors that are corrected.</param>
/// <param name="Radius">For a search or algebra, the most errors that are corrected.</param>
/// <param name="RefusesTies">For a search, whether two nearest codewords are a failure.</param>
internal sealed record DecoderPlan(DecoderKind Kind, IReadOnlyList<ErrorPattern> Patterns, int Radius = 0, bool RefusesTies = false)
{
    /// <summary>Up to this many codewords, comparing with each is cheaper than a hash, and can be unrolled.</summary>
    public const int FewCodewords = 8;

    public int MaxWeight { get; } = Patterns.Select(pattern => pattern.Weight).DefaultIfEmpty(0).Max();

    /// <summary>The cheapest method that fits.</summary>
    public static DecoderPlan For(AnalysedCode analysis)
    {
        DecodingRule rule = analysis.Options.Decoding;
        if (rule is DecodingRule.Bounded or DecodingRule.DetectOnly)
        {
            if (analysis is { IsReedSolomon: true, Corrected.Burst: 0 })
            {
                return new DecoderPlan(DecoderKind.Algebraic, [], analysis.Corrected.Radius);
            }

            return ForErrors(analysis.Code, analysis.Corrected)
                ?? throw TooManyPatterns(analysis, analysis.Corrected, nameof(CodeOptions.MaxErrors));
        }

        if (FitsTable(analysis.Code) && analysis.Cosets is { } cosets)
        {
            IEnumerable<int> accepted = Enumerable.Range(0, cosets.Size)
                .Where(syndrome => rule == DecodingRule.Complete || cosets.IsUnique(syndrome));
            return new DecoderPlan(DecoderKind.Table, [.. accepted.Select(cosets.LeaderOf)]);
        }

        if (CodewordCount(analysis.Code) <= Limits.Codewords)
        {
            return new DecoderPlan(DecoderKind.Search, [], analysis.Code.Length, RefusesTies: rule == DecodingRule.UniqueNearest);
        }

        throw new ProblemException(
            Rules.PastLimit,
            analysis.Options.SiteOf(nameof(CodeOptions.Decoding)),
            $"Decoding.{rule} needs at most {Limits.Syndromes:N0} syndromes or {Limits.Codewords:N0} codewords, "
                + $"and this code has more of both. Use Decoding.Bounded with MaxErrors = "
                + $"{CorrectionRules.LargestListedRadius(analysis.Corrected)}.");
    }

    /// <summary>Erasure decoding needs every error up to t corrected, whatever Decode does. Null if no other decoder is needed.</summary>
    public static DecoderPlan? ForErasures(AnalysedCode analysis)
    {
        CorrectableErrors full = analysis.Corrected with { Radius = analysis.PackingRadius, Burst = 0 };
        return !analysis.Options.Erasures || analysis.Corrected.Radius >= full.Radius
            ? null
            : ForErrors(analysis.Code, full) ?? throw TooManyPatterns(analysis, full, nameof(CodeOptions.Erasures));
    }

    public static bool FitsTable(LinearCode code) => SyndromeSpace.SizeOf(code) <= Limits.Syndromes;

    private static BigInteger CodewordCount(LinearCode code) => BigInteger.Pow(code.Field.Order, code.Dimension);

    private static DecoderPlan? ForErrors(LinearCode code, CorrectableErrors errors)
    {
        if (errors.MaxWeight == 0)
        {
            return new DecoderPlan(DecoderKind.Detect, [ErrorPattern.None]);
        }

        if (FitsTable(code))
        {
            return new DecoderPlan(DecoderKind.Table, errors.ToList());
        }

        bool fitsHash = errors.Count <= Limits.Patterns;
        bool searches = errors.Burst == 0 && CodewordCount(code) <= (fitsHash ? FewCodewords : Limits.Codewords);
        return searches ? new DecoderPlan(DecoderKind.Search, [], errors.Radius)
            : fitsHash ? new DecoderPlan(DecoderKind.Hash, errors.ToList())
            : null;
    }

    private static ProblemException TooManyPatterns(AnalysedCode analysis, CorrectableErrors errors, string option)
    {
        int radius = CorrectionRules.LargestListedRadius(errors);
        bool forErasures = option == nameof(CodeOptions.Erasures);
        string advice = forErasures ? "Erasures needs all of those; remove it." : Text.Of($"Use MaxErrors = {radius}.");
        var problem = new Problem(
            Rules.PastLimit,
            analysis.Options.SiteOf(option),
            $"No decoder fits: correcting {Text.Count(errors.Radius, "error")} takes more than {Limits.Patterns:N0} patterns, "
                + $"and the code has more than {Limits.Syndromes:N0} syndromes and {Limits.Codewords:N0} codewords. {advice}");
        return (forErasures ? problem : problem.WithFix(FixProperties.MaxErrors, $"{radius}")).ToException();
    }
}
