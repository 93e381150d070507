using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Declarations;

namespace CodecGen.Generator.Analysis;

/// <summary>Derives a Reed-Solomon code from the words' common roots: the field, the first root, the step and the checks at once.</summary>
/// <param name="samples">The words.</param>
/// <param name="declared">The declaration that the changes apply to.</param>
/// <param name="budget">For the evaluations.</param>
internal sealed class RootChanges(Samples samples, Trial declared, WorkBudget budget)
{
    // For trying every element of every field of one size. Past it, only the fields and the roots near the usual ones are tried.
    private const long Affordable = 1L << 24;
    private const int MostRoots = 300, MostInField = 6;

    // Beside the textbooks': Data Matrix and Aztec, and CCSDS.
    private static readonly int[] WellKnownModuli = [0x12D, 0x1069, 0x187];

    private readonly FiniteField _field = declared.Code.Field;
    private readonly int _longest = samples.Reading.Words.Max(word => word.Written.Length) - (samples.Reading.Options.Extended ? 1 : 0);
    private readonly long _symbols = samples.Polynomials.Sum(polynomial => polynomial.Length);

    private bool IsReedSolomon => declared.Definition.Kind == DefinitionKind.ReedSolomon;

    private int Checks => ((PolynomialCode)declared.Code).Degree;

    public IEnumerable<Change> Find() => _field.IsBinary || declared.Code is not PolynomialCode || _symbols == 0 ? [] :
        Fields().SelectMany(entry => Runs(entry.Field)
            .Select(run => (Run: run, Change: ChangeTo(run, entry.Cost)))
            .Where(found => found.Change is not null)
            .OrderBy(found => found.Change!.Cost - found.Run.Count * Change.Bits(entry.Field.Order) * samples.Polynomials.Length)
            .Take(MostInField)
            .Where(found => found.Change!.Cost < found.Run.Count * Change.Bits(entry.Field.Order) * samples.Polynomials.Length + 8)
            .Select(found => found.Change! with { IsDerived = true }));

    /// <summary>The value at x, in the field of a modulus that has not been built.</summary>
    private static int ValueAtX(int[] polynomial, int modulus, int order) =>
        polynomial.Aggregate(0, (value, c) => (2 * value >= order ? (2 * value) ^ modulus : 2 * value) ^ c);

    private static bool IsPrimitive(int modulus, int order)
    {
        int period = 1;
        for (int power = 2; power != 1 && period < order; period++)
        {
            power = 2 * power >= order ? (2 * power) ^ modulus : 2 * power;
        }

        return period == order - 1;
    }

    /// <summary>The declared field, the others of its size, and those of the least size that holds the words.</summary>
    private IEnumerable<(FiniteField Field, double Cost)> Fields()
    {
        int largest = samples.Polynomials.Max(polynomial => polynomial.Max());
        int least = Math.Max(BitMath.BitLength((ulong)Math.Max(largest, _longest)), 2);
        IEnumerable<int> degrees = !IsReedSolomon ? [] : new[] { _field.Characteristic == 2 ? _field.Degree : 0, least, least + 1 }
            .Where(m => m >= least && m <= PrimitivePolynomials.GreatestDegree && (m <= least || m <= _field.Degree))
            .Distinct();
        return degrees.SelectMany(FieldsOfDegree).Where(entry => entry.Field != _field)
            .Concat(largest < _field.Order ? [(_field, 0)] : [])
            .OrderBy(entry => entry.Item2);
    }

    private IEnumerable<(FiniteField Field, double Cost)> FieldsOfDegree(int degree)
    {
        int order = 1 << degree;
        bool triesAll = (long)order * order / degree / 2 * _symbols <= Affordable;
        budget.Spend(triesAll ? 0 : order / 2 * _symbols);
        return
            from modulus in Enumerable.Range(order / 2, order / 2).Select(half => 2 * half + 1)
            where triesAll || samples.Polynomials.Any(polynomial => ValueAtX(polynomial, modulus, order) == 0)
            where IsPrimitive(modulus, order)
            let isKnown = modulus == PrimitivePolynomials.UsualOf(degree) || WellKnownModuli.Contains(modulus)
            select (FiniteField.Of(order, modulus), (isKnown ? 4 : 4 + Change.Bits(order / degree / 2)) + (order == _field.Order ? 0 : 1));
    }

    /// <summary>Each longest run of common roots, and what is left of it if a root at its end is there by chance.</summary>
    private IEnumerable<RootRun> Runs(FiniteField field)
    {
        int reach = (int)Math.Min(Affordable / 2 / _symbols, field.Period / 2 + 1);
        int[] exponents = [.. Enumerable.Range(-reach, 2 * reach).Select(e => field.Exponent(e)).Distinct()];
        budget.Spend(exponents.Length * _symbols);
        int[][] roots = [.. samples.Polynomials.Select(
            polynomial => Array.FindAll(exponents, exponent => Coefficients.ValueAt(field, polynomial, field.Power(exponent)) == 0))];
        return samples.Groups()
            .Select(group => new HashSet<int>(group.Select(i => roots[i].AsEnumerable()).Aggregate(Enumerable.Intersect)))
            .SelectMany(common => LongestRuns(field, common))
            .SelectMany(run => new[] { run.Count, run.Count - 1, Checks }.Where(count => count > 0 && count <= run.Count).SelectMany(
                count => new[] { 0, run.Count - count }.Select(
                    skipped => run with { First = field.Exponent(run.First + (long)skipped * run.Step), Count = count })))
            .Distinct();
    }

    private IEnumerable<RootRun> LongestRuns(FiniteField field, HashSet<int> roots)
    {
        IEnumerable<int> differences = roots.Count > MostRoots ? [] : roots.SelectMany(a => roots.Select(b => field.Exponent(a - b)));
        int[] steps = [.. differences.Concat([1, field.Exponent(declared.Options.RootStep)]).Distinct()
            .Where(step => step > 0 && RootRun.OrderOf(field, step) >= _longest)];
        budget.Spend(8L * steps.Length * roots.Count);
        return
            from step in steps
            from first in roots
            where !roots.Contains(field.Exponent(first - step))
            let count = Enumerable.Range(0, roots.Count).TakeWhile(i => roots.Contains(field.Exponent(first + (long)i * step))).Count()
            where 4 * count >= roots.Count || count >= Checks || step == 1
            select new RootRun(field, first, step, count);
    }

    /// <summary>Null if the first root is no multiple of the step, so that no attribute gives the run.</summary>
    private Change? ChangeTo(RootRun run, double fieldCost)
    {
        FiniteField field = run.Field;
        int first = Enumerable.Range(0, field.Period + 1).First(i => i == field.Period || field.Exponent((long)i * run.Step) == run.First);
        double rare = 4 + Change.Bits(field.Period), countCost = run.Count == Checks ? 0 : 3 + Change.Bits(Math.Abs(run.Count - Checks));
        double stepCost = run.Step == 1 ? 3 : run.Step == 11 ? 5 : rare + 1;
        double firstCost = first <= 1 ? 2 : 2 * first + run.Count == field.Order ? 6 : rare;
        if (first == field.Period || !IsReedSolomon)
        {
            Word polynomial = Polynomial.FromRoots(field, run.Elements);
            return first == field.Period ? null : DivisorChanges.To(polynomial, stepCost + firstCost + countCost, samples.Reading);
        }

        (int n, int k, int firstRoot) = ((int)declared.Definition.Arguments[0]!, declared.Code.Dimension, (int)declared.Definition.Arguments[2]!);
        int length = Math.Min(Math.Max(n, _longest), field.Period), dimension = length - run.Count;
        dimension = declared.Options.VariableChecks ? Math.Min(dimension, Math.Max(length - Checks, 1)) : dimension;
        Change[] parts =
        [
            length == n ? Change.None : Change.Of(Edit.Argument("length", 0, length), field.Order == _field.Order ? 3 : 0),
            dimension == k ? Change.None : Change.Of(Edit.Argument("dimension", 1, dimension), run.Count == k ? Math.Min(countCost, 3) : countCost),
            field.Exponent((long)firstRoot * run.Step) == run.First ? Change.None : Change.Of(Edit.Argument("firstRoot", 2, first), firstCost),
            field == _field ? Change.None : new Change([.. FieldEdits(field)], fieldCost),
            field.Exponent(declared.Options.RootStep) == run.Step ? Change.None
                : Change.Of(Edit.Option(nameof(CodeOptions.RootStep), run.Step, Text.Of($"{run.Step}")), stepCost),
        ];
        return parts.Aggregate((change, next) => change.Then(next));
    }

    private IEnumerable<Edit> FieldEdits(FiniteField field)
    {
        if (field.Order != _field.Order && declared.Definition.Options.Any(option => option.Name == nameof(CodeOptions.Field)))
        {
            yield return Edit.Option(nameof(CodeOptions.Field), field.Order, Text.Of($"{field.Order}"));
        }

        yield return Edit.Option(nameof(CodeOptions.FieldPolynomial), Text.Of($"0x{field.Modulus:X}"));
    }
}
