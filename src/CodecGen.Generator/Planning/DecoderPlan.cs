using CodecGen.Algebra.Cosets;
using CodecGen.Algebra.Polynomials;
using CodecGen.Algebra.Sparse;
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

    /// <summary>From the roots of the polynomial: the locator by Berlekamp-Massey, and then its roots.</summary>
    Algebraic,

    /// <summary>The same for any code with an <see cref="AlternantForm"/>.</summary>
    Alternant,

    /// <summary>Every set of positions, for whether the syndrome depends on its columns.</summary>
    Positions,

    /// <summary>Shifts the remainder until it is the burst.</summary>
    Trapping,

    /// <summary>Belief propagation, which has no radius.</summary>
    Propagation,
}

/// <summary>How a decoder finds the error.</summary>
/// <param name="Kind">The method.</param>
/// <param name="Patterns">For a table or a hash, the errors that are corrected.</param>
/// <param name="Radius">For a search or algebra, the most errors that are corrected; for trapping, the longest burst.</param>
/// <param name="RefusesTies">For a search, whether two nearest codewords are a failure.</param>
internal sealed record DecoderPlan(DecoderKind Kind, IReadOnlyList<ErrorPattern> Patterns, int Radius = 0, bool RefusesTies = false)
{
    // Where there is a loop to turn to, these are the most bytes that a list of errors may take. A single word's lookup is
    // straight-line code, which is worth much; a long word's only saves time on damaged blocks.
    private const int WordListBytes = 500 << 10, LongListBytes = 32 << 10;

    // Up to this many codewords, a search is quicker than algebra.
    private const int FewSearched = 256;

    /// <summary>Up to this many codewords, comparing with each is cheaper than a hash, and can be unrolled.</summary>
    public const int FewCodewords = 8;

    public int MaxWeight { get; } = Patterns.Select(pattern => pattern.Weight).DefaultIfEmpty(0).Max();

    /// <summary>The cheapest method that fits.</summary>
    public static DecoderPlan For(AnalysedCode analysis)
    {
        if (analysis.Code is SparseCode)
        {
            return new DecoderPlan(DecoderKind.Propagation, []);
        }

        DecodingRule rule = analysis.Options.Decoding;
        if (rule is DecodingRule.Bounded or DecodingRule.DetectOnly)
        {
            if (analysis.IsDecodedAsReedSolomon)
            {
                return new DecoderPlan(DecoderKind.Algebraic, [], analysis.Corrected.Radius);
            }

            return ForErrors(analysis, analysis.Corrected)
                ?? throw TooManyPatterns(analysis, analysis.Corrected, nameof(CodeOptions.MaxErrors));
        }

        if (FitsTable(analysis.Code) && analysis.Cosets is { } cosets)
        {
            IEnumerable<int> accepted = Enumerable.Range(0, cosets.Size)
                .Where(syndrome => rule == DecodingRule.Complete || cosets.IsUnique(syndrome));
            return new DecoderPlan(DecoderKind.Table, [.. accepted.Select(cosets.LeaderOf)]);
        }

        if (analysis.Reach.Codewords <= Limits.Codewords)
        {
            return new DecoderPlan(DecoderKind.Search, [], analysis.Code.Length, RefusesTies: rule == DecodingRule.UniqueNearest);
        }

        throw new ProblemException(
            Rules.PastLimit,
            analysis.Options.SiteOf(nameof(CodeOptions.Decoding)),
            $"Decoding.{rule} needs at most {Limits.Syndromes:N0} syndromes or {Limits.Codewords:N0} codewords, "
                + $"and this code has more of both. Use Decoding.Bounded with MaxErrors = "
                + $"{analysis.Reach.Largest(analysis.PackingRadius)}.");
    }

    /// <summary>Erasure decoding needs every error up to t corrected, whatever Decode does. Null if no other decoder is needed.</summary>
    public static DecoderPlan? ForErasures(AnalysedCode analysis)
    {
        CorrectableErrors full = analysis.Corrected with { Radius = analysis.PackingRadius, Burst = 0 };
        return !analysis.Options.Erasures || analysis.Corrected.Radius >= full.Radius
            ? null
            : ForErrors(analysis, full) ?? throw TooManyPatterns(analysis, full, nameof(CodeOptions.Erasures));
    }

    /// <summary>Over other fields than GF(2), erasures have a decoder of their own. It must reach d − 1 of them, and t errors.</summary>
    public static DecoderKind ForSymbolErasures(AnalysedCode analysis)
    {
        DecoderReach reach = analysis.Reach;
        bool triesPositions = reach.TriesPositions(analysis.PackingRadius);
        return analysis.Design.Alternant?.Count >= analysis.MinimumDistance - 1 ? DecoderKind.Alternant
            : reach.Codewords <= (triesPositions ? FewSearched : Limits.Codewords) ? DecoderKind.Search
            : triesPositions ? DecoderKind.Positions
            : throw TooManyPatterns(analysis, analysis.Corrected with { Radius = analysis.PackingRadius }, nameof(CodeOptions.Erasures));
    }

    public static bool FitsTable(LinearCode code) => SyndromeSpace.SizeOf(code) <= Limits.Syndromes;

    private static DecoderPlan? ForErrors(AnalysedCode analysis, CorrectableErrors errors)
    {
        LinearCode code = analysis.Code;
        if (errors.MaxWeight == 0)
        {
            return new DecoderPlan(DecoderKind.Detect, [ErrorPattern.None]);
        }

        DecoderReach reach = analysis.Reach;
        DecoderKind algebra = code.Field.IsBinary ? DecoderKind.Algebraic : DecoderKind.Alternant;
        DecoderPlan? loop = NeedsRowsForErasures(analysis) ? null
            : errors.Burst == 0 ? (reach.Solves(errors.Radius) ? new(algebra, [], errors.Radius) : null)
            : errors.Radius == 1 && Bursts.CanBeTrapped(code) ? new(DecoderKind.Trapping, [], errors.Burst) : null;
        bool lists = CorrectionRules.CanList(errors) && (loop is null || IsListSmall(code, errors));
        if (FitsTable(code) && lists)
        {
            return new DecoderPlan(DecoderKind.Table, errors.ToList());
        }

        // Each listed error costs a syndrome, so with thousands of checks a search may fit where the list does not.
        bool triesPositions = errors.Burst == 0 && reach.TriesPositions(errors.Radius);
        lists &= errors.Count * (errors.MaxWeight + 2) * code.Redundancy <= Limits.Work || errors.Burst > 0 || code.Field.IsBinary;
        bool searches = errors.Burst == 0 && reach.Codewords <= (lists ? FewCodewords : loop is null ? Limits.Codewords : FewSearched);
        return searches ? new DecoderPlan(DecoderKind.Search, [], errors.Radius)
            : lists ? new DecoderPlan(DecoderKind.Hash, errors.ToList())
            : loop ?? (triesPositions ? new DecoderPlan(DecoderKind.Positions, [], errors.Radius) : null);
    }

    /// <summary>A long code has either its rows or its polynomial, so if its erasures may need a search, it cannot loop otherwise.</summary>
    private static bool NeedsRowsForErasures(AnalysedCode analysis) =>
        analysis is { Options.Erasures: true, Code: { Field.IsBinary: true, Length: > Limits.WordLength } }
        && analysis.Reach.Codewords <= (analysis.Reach.Solves(analysis.PackingRadius) ? FewSearched : Limits.Codewords);

    /// <summary>A hash has 17 slots and 8 bytes of pilots for every 16 errors. Other fields keep only the table that CosetLeader needs too.</summary>
    private static bool IsListSmall(LinearCode code, CorrectableErrors errors)
    {
        if (!code.Field.IsBinary)
        {
            return FitsTable(code);
        }

        bool isWord = code.Length <= Limits.WordLength;
        int entry = 1 + (isWord ? Math.Min(errors.MaxWeight, BitMath.DivideRoundingUp(code.Length, 8)) : 2 * errors.MaxWeight);
        return (isWord && FitsTable(code)) || errors.Count * (17 * entry + 8) / 16 <= (isWord ? WordListBytes : LongListBytes);
    }

    private static ProblemException TooManyPatterns(AnalysedCode analysis, CorrectableErrors errors, string option)
    {
        int radius = analysis.Reach.Largest(errors.Radius);
        bool forErasures = option == nameof(CodeOptions.Erasures);
        string advice = forErasures ? "Erasures needs all of those; remove it." : Text.Of($"Use MaxErrors = {radius}.");
        var problem = new Problem(
            Rules.PastLimit,
            analysis.Options.SiteOf(option),
            $"No decoder fits: correcting {Text.Count(errors.Radius, "error")} takes more than {Limits.Patterns:N0} "
                + $"{(analysis.Code.Field.IsBinary ? "patterns" : "sets of positions")}, and the code has more than {Limits.Syndromes:N0} syndromes "
                + $"and {Limits.Codewords:N0} codewords. {advice}");
        return (forErasures ? problem : problem.WithFix(FixProperties.MaxErrors, $"{radius}")).ToException();
    }
}
