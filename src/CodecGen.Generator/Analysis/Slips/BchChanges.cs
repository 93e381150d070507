using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Declarations;

namespace CodecGen.Generator.Analysis;

/// <summary>
/// Derives a binary BCH code from the words' common roots. Fields of one size differ only in which element they call α, so one of
/// each is searched, and the minimal polynomial of the first root is the standard's.
/// </summary>
internal sealed class BchChanges(Samples samples, WorkBudget budget)
{
    private readonly Trial _reading = samples.Reading;

    private bool IsNamed => _reading.Definition is { Kind: DefinitionKind.NamedCode, Arguments: [(int)FamilyName.Bch, ..] };

    public IEnumerable<Change> Find()
    {
        if (_reading.Code is not PolynomialCode { Field.IsBinary: true } code
            || !(IsNamed || _reading.Definition.Kind == DefinitionKind.GeneratorPolynomial))
        {
            return [];
        }

        int least = BitMath.BitLength((ulong)code.CyclicLength), declared = _reading.Options.RootField?.Degree ?? least;
        return Enumerable.Range(least, PrimitivePolynomials.GreatestDegree + 1 - least)
            .Where(m => m <= least + 1 || m == declared || (IsNamed && code.Degree % m == 0))
            .OrderBy(m => m != declared)
            .SelectMany(m => Find(code, PrimitivePolynomials.UsualField(m), m == declared ? 0 : 2));
    }

    private IEnumerable<Change> Find(PolynomialCode code, FiniteField field, double sizeCost)
    {
        int[] leaders = [.. RootRun.CosetLeaders(field.Period)];
        budget.Spend((long)leaders.Length * samples.Polynomials.Sum(polynomial => polynomial.Length) / 2);
        int[][] roots = [.. samples.Polynomials.Select(polynomial => RootsOf(polynomial, field, leaders))];
        return
            from words in samples.Groups()
            let common = new HashSet<int>(words.Select(i => roots[i].AsEnumerable()).Aggregate(Enumerable.Intersect))
            from first in leaders
            where common.Contains(first) && RootRun.OrderOf(field, first) == field.Period
            let count = Enumerable.Range(1, field.Period - 1).TakeWhile(i => common.Contains(field.Exponent((long)i * first))).Count()
            from checks in Sizes(field, count, code.Degree)
            let modulus = MinimalPolynomial(field, [first])
            let cost = sizeCost + (checks.Count == code.Degree ? 0 : 3 + Change.Bits(Math.Abs(checks.Count - code.Degree) / field.Degree))
            where checks.Count < code.CyclicLength
            select IsNamed ? Named(code, modulus, checks.Count, cost) : DivisorChanges.To(
                MinimalPolynomial(field, checks.Select(e => field.Exponent((long)e * first))), 3 + cost + Change.Bits(leaders.Length), _reading);
    }

    private static int[] RootsOf(int[] polynomial, FiniteField field, int[] leaders)
    {
        int[] terms = [.. Enumerable.Range(0, polynomial.Length).Where(power => polynomial[polynomial.Length - 1 - power] != 0)];
        return [.. leaders.Where(IsRoot).SelectMany(leader => RootRun.Conjugates(leader, field.Period))];

        bool IsRoot(int exponent)
        {
            int value = 0;
            foreach (int power in terms)
            {
                value ^= field.Power((long)exponent * power);
            }

            return value == 0;
        }
    }

    /// <summary>The exponents of the roots of the codes up to a run: the longest, the one before it, and one of the declared size.</summary>
    private static IEnumerable<HashSet<int>> Sizes(FiniteField field, int count, int declared)
    {
        List<int[]> cosets =
            [.. Enumerable.Range(1, count).Select(e => RootRun.Conjugates(e, field.Period).ToArray()).Where(coset => coset[0] == coset.Min())];
        HashSet<int> exponents = [];
        for (int i = 0; i < cosets.Count; i++)
        {
            exponents.UnionWith(cosets[i]);
            if (i >= cosets.Count - 2 || exponents.Count == declared)
            {
                yield return [.. exponents];
            }
        }
    }

    private static Word MinimalPolynomial(FiniteField field, IEnumerable<int> exponents)
    {
        Word product = Polynomial.FromRoots(
            field, [.. exponents.SelectMany(e => RootRun.Conjugates(e, field.Period)).Distinct().Select(exponent => field.Power(exponent))]);
        return Word.Of(FiniteField.Binary, product.Length, i => product[i]);
    }

    private Change Named(PolynomialCode code, Word modulus, int checks, double cost)
    {
        int degree = modulus.Length - 1, digits = Polynomial.ToDigits(modulus);
        int declared = _reading.Options.RootField?.Modulus ?? PrimitivePolynomials.UsualOf(BitMath.BitLength((ulong)code.CyclicLength));
        bool isLikely = digits == PrimitivePolynomials.UsualOf(degree) || Polynomial.ToDigits(modulus.Reversed()) == declared;
        Change size = checks == code.Degree ? new([], cost) : Change.Of(Edit.Argument("dimension", 2, code.CyclicLength - checks), cost);
        Change field = digits == declared ? Change.None : Change.Of(
            Edit.Option(nameof(CodeOptions.FieldPolynomial), Polynomial.Show(modulus)), isLikely ? 3 : 3 + Change.Bits((1 << degree) / degree));
        return size.Then(field) with { IsDerived = true };
    }
}
