using CodecGen.Algebra.Families;
using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Declarations;

namespace CodecGen.Generator.Analysis;

/// <summary>Standards such as DVB-S2, and flash controllers, take a BCH code's roots from a larger field than its length needs.</summary>
internal static class LargerField
{
    /// <summary>What to say where a size exists only so; null if it does not.</summary>
    public static string? Advise(CodeSpec spec, int length, int dimension, CancellationToken cancellation)
    {
        int degree = Enumerable.Range(PrimitivePolynomials.LeastDegree, PrimitivePolynomials.GreatestDegree - 1).FirstOrDefault(
            m => length < 1 << m && new BchFamily(PrimitivePolynomials.UsualField(m)).Contains(FiniteField.Binary, length, dimension));
        if (degree == 0)
        {
            return null;
        }

        var usual = Change.Of(Edit.Option(nameof(CodeOptions.FieldPolynomial), Text.Of($"0x{PrimitivePolynomials.UsualOf(degree):X}")), 0);
        Change? change = spec.Known.Count == 0 ? null : FromWords(usual, spec, cancellation);
        return Text.Of($"There is one with its roots in GF(2^{degree}). ") + (change is not null
            ? $"The known codewords fit with {change}."
            : Text.Of($"Set FieldPolynomial to your standard's polynomial of degree {degree}; with a [KnownCodeword], it is found for you."));
    }

    private static Change? FromWords(Change usual, CodeSpec spec, CancellationToken cancellation) => WorkBudget.Attempt(
        Limits.Work,
        budget =>
        {
            CodeSpec changed = usual.ApplyTo(spec);
            var options = new CodeOptions(changed);
            var trial = new Trial(
                changed, options, new CodeBuilder(changed, options, null, budget, cancellation).Build(), View.AsWritten, cancellation);
            return trial.With(Change.None, budget) is null ? null
                : trial.Words.All(word => word.Fits) && trial.Words.Any(word => !word.Written.IsZero) ? usual
                : new Investigation(trial, areReadable: true, cancellation).RunAsWritten() is [{ Score: > 10 } best, ..] ? usual.Then(best.Change)
                : null;
        },
        cancellation);
}
