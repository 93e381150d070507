using CodecGen.Algebra.Families;
using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Declarations;
using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Analysis;

/// <summary>Checks a [ReedSolomon] attribute, and builds its code.</summary>
internal static class ReedSolomonDefinition
{
    public static DesignedCode Build(EquatableArray<object?> arguments, CodeOptions options)
    {
        (int n, int k, int firstRoot) = ((int)arguments[0]!, (int)arguments[1]!, (int)arguments[2]!);
        FiniteField field = options.Field;
        AttributeSite site = Site.Attribute(0);
        if (n < 2 || n > field.Period)
        {
            string rule = field.IsBinary ? "needs a field of more than 2 elements. For bits, use CodeFamily.Bch"
                : Text.Of($"over GF({field.Order}) has a length of 2 to {field.Period}, one position for each non-zero element, and not {n}");
            throw new ProblemException(Rules.Impossible, site.AtArgument(0), $"A Reed-Solomon code {rule}.");
        }

        if (k < 1 || k >= n)
        {
            throw new ProblemException(
                Rules.Impossible, site.AtArgument(1), $"The dimension counts the message's symbols, so it must be 1 to {n - 1}, and not {k}.");
        }

        if (n - k > Limits.ReedSolomonChecks)
        {
            throw new ProblemException(
                Rules.PastLimit,
                site.AtArgument(1),
                $"The code would have {n - k} checks, and the limit is {Limits.ReedSolomonChecks}. "
                    + $"Use a dimension of at least {n - Limits.ReedSolomonChecks}.");
        }

        int step = field.Exponent(options.RootStep);
        if (RootRun.OrderOf(field, step) < n)
        {
            throw new ProblemException(
                Rules.Impossible,
                options.SiteOf(nameof(options.RootStep)),
                $"With RootStep = {options.RootStep} the roots repeat after {RootRun.OrderOf(field, step)}, which is fewer than the {n} positions. "
                    + $"Use a step that shares no factor with {field.Period}.");
        }

        CheckOptions(options);
        return Of(new RootRun(field, field.Exponent((long)firstRoot * step), step, n - k), n);
    }

    public static DesignedCode Of(RootRun roots, int length) => DesignedCode.Of(
        new PolynomialCode(Polynomial.FromRoots(roots.Field, roots.Elements), length), roots);

    public static Spelling ReadBasis(CodeOptions options, CancellationToken cancellation)
    {
        if (options.Basis is not { } text)
        {
            return Spelling.Plain;
        }

        FiniteField field = options.Field;
        AttributeSite site = options.SiteOf(nameof(options.Basis));
        if (field.Characteristic != 2)
        {
            throw new ProblemException(
                Rules.Impossible, site, $"Basis applies only over GF(2^m), and this code is over GF({field.Order}). Remove it.");
        }

        Word images = MatrixReader.ReadWord(text, site, new RowFormat(field, false, field.Degree), cancellation, "a symbol for each power of x");
        return Spelling.Of(images) ?? throw new ProblemException(
            Rules.Impossible, site, "These symbols are no basis: some of them XOR to zero, so two elements would be written alike. Look for a slip.");
    }

    /// <summary>Only the algebraic decoder knows wide symbols and bases.</summary>
    private static void CheckOptions(CodeOptions options)
    {
        string? option = options.Extended ? nameof(options.Extended)
            : options.MaxBurst > 1 ? nameof(options.MaxBurst)
            : options.Decoding is DecodingRule.Complete or DecodingRule.UniqueNearest ? nameof(options.Decoding)
            : null;
        string? unfit =
            option ?? (options.Offset is not null ? nameof(options.Offset) : options.MaxErrors is null ? null : nameof(options.MaxErrors));
        if (options.VariableChecks && unfit is not null)
        {
            throw new ProblemException(
                Rules.Impossible,
                options.SiteOf(unfit),
                $"This {unfit} is for one number of checks, and with VariableChecks each call chooses its own. Remove one of them.");
        }

        if (option is not null && (options.Basis is not null || options.Field.Order > FiniteField.MaxOrder))
        {
            throw new ProblemException(
                Rules.Impossible,
                options.SiteOf(option),
                $"This {option} needs the code's matrices, which it does not have with a Basis or above GF(256). Remove it.");
        }
    }
}
