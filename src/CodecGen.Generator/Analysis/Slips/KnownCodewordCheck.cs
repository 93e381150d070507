using CodecGen.Generator.Declarations;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Analysis;

/// <summary>Proves that the known codewords fit, or searches for the change to the declaration that makes them.</summary>
internal sealed class KnownCodewordCheck(CodeSpec spec, CodeOptions options, LinearCode code, CancellationToken cancellation)
{
    public const long Work = 1L << 27;

    // Of each kind of slip, this many changes are paired with others.
    private const int MaxPaired = 256;

    // A word passes this many checks by chance less than once in 1,000.
    private const int LeastTellingChecks = 10;

    private readonly KnownWords _words = new(spec, options, code, cancellation);

    /// <summary>The first word that does not fit, if any.</summary>
    public Problem? Run()
    {
        try
        {
            return Enumerable.Range(0, spec.Known.Count)
                .Select(index => _words.Examine(index) is var (fault, nearest) ? Explain(_words.SiteOf(index).AtArgument(0), fault, nearest) : null)
                .FirstOrDefault(problem => problem is not null);
        }
        catch (ProblemException unreadable)
        {
            return unreadable.Problem;
        }
    }

    private Problem Explain(Site site, string fault, string nearest)
    {
        bool isLdpc = spec.Definitions[0].Kind == DefinitionKind.Ldpc;
        if ((isLdpc ? TryOtherBitOrder() : WorkBudget.Attempt(Work, Search, cancellation)) is not { } edits)
        {
            string advice = isLdpc ? "Compare the word and the table with your source."
                : "None of the usual slips explains it; compare both with your source.";
            return new Problem(Rules.NotACodeword, site, $"{fault}{nearest} {advice}");
        }

        return new Problem(
            Rules.NotACodeword, site, $"{fault} Every known codeword fits with {Text.List(edits.Select(edit => edit.ToString()), "and")}.")
            .WithFix(FixProperties.Edits, Edit.Describe(edits));
    }

    /// <summary>The one slip that leaves a sparse code as it is, so that none has to be built. Rows in hex would turn around too.</summary>
    private Edit[]? TryOtherBitOrder()
    {
        Edit[] edits = [UsualSlips.BitOrder(!options.LsbFirst)];
        CodeSpec changed = Apply(edits);
        var changedOptions = new CodeOptions(changed);
        try
        {
            return code.Redundancy >= LeastTellingChecks && new KnownWords(changed, changedOptions, code, cancellation).AllFit
                && Checks(changedOptions).SequenceEqual(Checks(options)) ? edits : null;
        }
        catch (ProblemException)
        {
            return null;
        }

        IEnumerable<int> Checks(CodeOptions with) =>
            new LdpcDefinition(spec.Definitions[0], Site.Attribute(0), with, cancellation).Matrix.Rows.SelectMany(row => row);
    }

    private CodeSpec Apply(Edit[] edits) =>
        spec with { Definitions = new(spec.Definitions.Select(definition => edits.Aggregate(definition, (old, edit) => edit.Apply(old)))) };

    /// <summary>Each slip alone, then an offset, then pairs. The offset is last among those, since it explains the most by chance.</summary>
    private Edit[]? Search(WorkBudget budget)
    {
        Edit[][][] kinds = [.. new UsualSlips(spec, options, code).Kinds().Select(kind => kind.ToArray())];
        IEnumerable<Edit[]> singles =
            kinds.SelectMany(kind => kind.Select((edits, rank) => (edits, rank))).OrderBy(slip => slip.rank).Select(slip => slip.edits);
        IEnumerable<Edit[]> pairs =
            from first in Enumerable.Range(0, kinds.Length)
            from second in Enumerable.Range(first + 1, kinds.Length - first - 1)
            from i in Enumerable.Range(0, Math.Min(kinds[first].Length, MaxPaired))
            from j in Enumerable.Range(0, Math.Min(kinds[second].Length, MaxPaired))
            orderby (i + 1) * (j + 1)
            select (Edit[])[.. kinds[first][i], .. kinds[second][j]];
        return singles.Concat(WithOffset([])).Concat(pairs).Concat(singles.SelectMany(WithOffset))
            .FirstOrDefault(edits => Try(edits, budget, words => words.AllFit));

        IEnumerable<Edit[]> WithOffset(Edit[] edits)
        {
            if (spec.Known.Count > 1 && Try(edits, budget, words => words.FindOffset()) is { } offset)
            {
                yield return [.. edits, Edit.Option(nameof(CodeOptions.Offset), offset)];
            }
        }
    }

    /// <summary>Asks about the changed declaration; the default if that has an error.</summary>
    private T? Try<T>(Edit[] edits, WorkBudget budget, Func<KnownWords, T> ask)
    {
        budget.Spend(_words.Cost + 32L * spec.Definitions.Sum(
            definition => definition.File?.Content.Length ?? definition.Arguments.OfType<string>().Sum(text => text.Length)));
        CodeSpec changed = Apply(edits);
        try
        {
            var changedOptions = new CodeOptions(changed);
            LinearCode changedCode = new CodeBuilder(changed, changedOptions, null, budget, cancellation).Build().Code;
            return ask(new KnownWords(changed, changedOptions, changedCode, cancellation));
        }
        catch (ProblemException)
        {
            return default;
        }
    }
}
