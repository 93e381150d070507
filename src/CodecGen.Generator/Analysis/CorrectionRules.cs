using CodecGen.Algebra.Cosets;
using CodecGen.Algebra.Distance;
using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Declarations;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Analysis;

/// <summary>Checks MaxErrors and MaxBurst against the code.</summary>
internal static class CorrectionRules
{
    // A longer burst has more patterns than any table holds.
    private const int LongestListedBurst = 18;

    /// <summary>The errors that the decoder is sure to correct.</summary>
    public static CorrectableErrors Check(LinearCode code, DistanceBounds distance, CodeOptions options, Func<int> defaultRadius, WorkBudget budget)
    {
        int t = (distance.Lower - 1) / 2;
        if (options.MaxErrors > t)
        {
            throw new Problem(
                Rules.Impossible,
                options.SiteOf(nameof(options.MaxErrors)),
                $"MaxErrors = {options.MaxErrors} needs a minimum distance of {2L * options.MaxErrors + 1}, "
                    + $"but {(distance.IsExact ? "this code has" : "the proven one is")} {distance.Lower}. Use MaxErrors = {t}.")
                .WithFix(FixProperties.MaxErrors, $"{t}")
                .ToException();
        }

        int radius = options.Decoding == DecodingRule.DetectOnly ? 0
            : options.MaxBurst > 0 ? Math.Max(options.MaxErrors ?? 1, 1)
            : options.MaxErrors ?? (options.Decoding == DecodingRule.Bounded ? defaultRadius() : t);
        var errors = new CorrectableErrors(code.Length, code.Field.Order, radius, Burst: 0);
        return options.MaxBurst <= Math.Min(radius, t) ? errors : WithBursts(errors, code, options, budget);
    }

    /// <summary>Whether the errors fit a perfect hash.</summary>
    public static bool CanList(CorrectableErrors errors) => errors.Burst <= LongestListedBurst && errors.Count <= Limits.Patterns;

    /// <summary>The largest radius whose errors fit a perfect hash.</summary>
    public static int LargestListedRadius(CorrectableErrors errors) =>
        Enumerable.Range(1, errors.Radius).TakeWhile(radius => (errors with { Radius = radius }).Count <= Limits.Patterns).Count();

    private static CorrectableErrors WithBursts(CorrectableErrors errors, LinearCode code, CodeOptions options, WorkBudget budget)
    {
        Site site = options.SiteOf(nameof(options.MaxBurst));
        if (errors.Count > Limits.Patterns)
        {
            int radius = LargestListedRadius(errors);
            throw new Problem(
                Rules.PastLimit,
                options.SiteOf(nameof(options.MaxErrors)),
                $"With MaxBurst, every correctable error is listed, and the limit is {Limits.Patterns:N0}. Use MaxErrors = {radius}, "
                    + $"or remove MaxBurst.")
                .WithFix(FixProperties.MaxErrors, $"{radius}")
                .ToException();
        }

        if (errors.Radius == 1 && Bursts.CanBeTrapped(code) && !CanList(errors with { Burst = Math.Min(options.MaxBurst, code.Length) }))
        {
            return WithTrappedBursts(errors, (PolynomialCode)code, options, budget);
        }

        // Growing the burst finds the longest that works, and costs little more than the last step.
        for (int burst = Math.Min(errors.Radius, options.MaxBurst); burst <= options.MaxBurst; burst++)
        {
            CorrectableErrors longer = errors with { Burst = Math.Min(burst, code.Length) };
            if (!CanList(longer))
            {
                throw new ProblemException(
                    Rules.PastLimit,
                    site,
                    $"MaxBurst = {options.MaxBurst} has more error patterns than the limit of {Limits.Patterns:N0}. "
                        + $"Use MaxBurst = {burst - 1}.");
            }

            if (longer.FindCollision(code, budget) is { } collision)
            {
                throw Ambiguous(collision, burst - 1, code, options);
            }
        }

        return errors with { Burst = options.MaxBurst };
    }

    private static CorrectableErrors WithTrappedBursts(CorrectableErrors errors, PolynomialCode code, CodeOptions options, WorkBudget budget)
    {
        // Halving the gap finds the longest burst that works.
        int works = 0, fails = Math.Min(options.MaxBurst, Bursts.MaxLength);
        if (Bursts.FindCollision(code, fails, budget) is not { } collision)
        {
            return options.MaxBurst == fails ? errors with { Burst = fails } : throw new ProblemException(
                Rules.PastLimit, options.SiteOf(nameof(options.MaxBurst)), $"The limit on a burst is {fails} bits. Use MaxBurst = {fails}.");
        }

        while (fails - works > 1)
        {
            int middle = (works + fails) / 2;
            (works, fails, collision) = Bursts.FindCollision(code, middle, budget) is { } found ? (works, middle, found) : (middle, fails, collision);
        }

        throw Ambiguous(collision, works, code, options);
    }

    private static ProblemException Ambiguous((ErrorPattern First, ErrorPattern Second) errors, int longest, LinearCode code, CodeOptions options)
    {
        return new ProblemException(
            Rules.Impossible,
            options.SiteOf(nameof(options.MaxBurst)),
            $"MaxBurst = {options.MaxBurst} cannot be met: the errors {Show(errors.First)} and {Show(errors.Second)} have the same syndrome. "
                + $"Use MaxBurst = {longest}.");

        string Show(ErrorPattern pattern) => CodeAnalyser.Show(pattern.ToWord(code.Field, code.Length));
    }
}
