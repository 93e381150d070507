using CodecGen.Algebra.Families;
using CodecGen.Algebra.Polynomials;

namespace CodecGen.Algebra.Cosets;

/// <summary>Decodes one word at compile time, with the reach of the generated decoders but none of their tables.</summary>
internal static class NearestCodeword
{
    private const long MostWalked = 1L << 24;

    /// <summary>What a word must lose to be a codeword: an error within the radius, or else within a burst. Null if there is none.</summary>
    public static Word? FindError(DesignedCode design, Word word, int radius, int burst, WorkBudget budget)
    {
        LinearCode code = design.Code;
        AlternantForm? form = design.Alternant ?? (design is { Code: PolynomialCode cyclic, Roots: { } run } ? AlternantForm.Of(cyclic, run) : null);
        if (form is not null && Solve(form, word, budget) is { } solved && solved.Weight <= radius && code.Syndrome(word.Minus(solved)).IsZero)
        {
            return solved;
        }

        int searched = form?.Count >= 2 * radius ? 0 : radius;
        if (searched > 1 && burst == 0 && RowSpace.IsAffordable(code.Field, code.Dimension, code.Length, MostWalked))
        {
            Word? nearest = word.Weight <= radius ? word : null;
            RowSpace.Walk(code.Generator, budget, (codeword, _) => nearest ??= word.Minus(codeword) is var e && e.Weight <= radius ? e : null);
            return nearest;
        }

        int bursts = burst > 0 ? Math.Max(code.Length - burst + 1, 0) : 0;
        IEnumerable<int[]> sets = Enumerable.Range(1, searched).SelectMany(size => Family.Subsets(code.Length, size))
            .Concat(Enumerable.Range(0, bursts).Select(first => Enumerable.Range(first, burst).ToArray()));
        Word syndrome = code.Syndrome(word);
        budget.Spend(searched + burst > 0 ? (long)code.Length * syndrome.Cost : 0);
        return sets.Select(positions => ErrorWithin(code, positions, syndrome, budget)).FirstOrDefault(error => error is not null);
    }

    private static Word? ErrorWithin(LinearCode code, int[] positions, Word syndrome, WorkBudget budget)
    {
        try
        {
            var columns = new Matrix(code.Field, code.Redundancy, [.. positions.Select(position => code.Columns[position]), syndrome]);
            SystematicForm.Reduce(columns, column => column.NextNonZero(0), budget);
            return null;
        }
        catch (DependentRowException dependence)
        {
            return dependence.Row < positions.Length ? null : Word.Of(
                code.Field, code.Length, position => Array.IndexOf(positions, position) is >= 0 and var i ? dependence.Coefficients[i] : 0);
        }
    }

    /// <summary>The locator by Berlekamp-Massey, its roots by trial, and the values by Forney's formula.</summary>
    private static Word? Solve(AlternantForm form, Word word, WorkBudget budget)
    {
        FiniteField field = form.Field;
        budget.Spend(2L * word.Length * form.Count);
        int[] images = Embedding.Of(word.Field, field), sums = new int[form.Count];
        foreach (int position in word.Support())
        {
            for (int j = 0, term = field.Multiply(images[word[position]], form.Multipliers[position]); j < sums.Length; j++)
            {
                (sums[j], term) = (field.Add(sums[j], term), field.Multiply(term, form.Locators[position]));
            }
        }

        int[] locator = ShiftRegister.Shortest(field, sums);
        int[] positions = [.. Enumerable.Range(0, word.Length)
            .Where(position => form.Multipliers[position] != 0 && Coefficients.ValueAt(field, locator, form.Locators[position]) == 0)];
        int[] evaluator = [.. Enumerable.Range(0, locator.Length - 1)
            .Select(i => Enumerable.Range(0, i + 1).Aggregate(0, (sum, j) => field.Add(sum, field.Multiply(locator[j], sums[i - j]))))];
        var error = new Word(word.Field, word.Length);
        foreach (int position in positions)
        {
            int point = form.Locators[position], divisor = positions.Where(other => other != position)
                .Aggregate(form.Multipliers[position], (product, other) => field.Multiply(product, field.Subtract(point, form.Locators[other])));
            error[position] =
                Math.Max(Array.IndexOf(images, field.Multiply(Coefficients.ValueAt(field, evaluator, point), field.Invert(divisor))), 0);
        }

        if (form.Multipliers[word.Length - 1] == 0)
        {
            error[word.Length - 1] = word.Minus(error).Symbols().Aggregate(word.Field.Add);
        }

        return positions.Length == locator.Length - 1 ? error : null;
    }
}
