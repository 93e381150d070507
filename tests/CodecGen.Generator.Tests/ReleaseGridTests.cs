using CodecGen.Algebra;
using CodecGen.Algebra.Families;
using CodecGen.Algebra.Polynomials;
using CodecGen.Tests;

namespace CodecGen.Generator.Tests;

/// <summary>The first promise: what a release accepted still builds, with the same radius and no new warning.</summary>
public sealed class ReleaseGridTests : IDisposable
{
    // The latest first, since where two differ, that one's radius holds.
    private static readonly string[] Commits = ["f74ac3c", "c4e9110"];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("codecgen-");

    [AllTargetsFact]
    public void A_grid_of_declarations_fares_as_it_did_in_the_releases()
    {
        Release[] releases = [.. Commits.Select(commit => Release.Of(commit, _folder.FullName))];
        var verdicts = Grid().Distinct().AsParallel().WithDegreeOfParallelism(2).Select(attribute => (
            Attribute: attribute,
            Then: releases.Select((release, age) => (Result: release.Judge(attribute), Age: age)).FirstOrDefault(old => old.Result is not null),
            Now: Release.Today.Judge(attribute))).ToArray();
        string[] breaks = [.. verdicts
            .Where(entry => entry.Then.Result is { } then && (entry.Now?.Radius != then.Radius || entry.Now.Warnings.Except(then.Warnings).Any()))
            .Select(entry => $"{entry.Attribute}: {Show(entry.Then.Result)} in {Commits[entry.Then.Age]}, and now {Show(entry.Now)}")];
        Assert.True(breaks.Length == 0, string.Join("\n", breaks));

        // The grid must reach each kind of history.
        Assert.InRange(verdicts.Count(entry => entry.Then is { Result: not null, Age: 0 }), 100, int.MaxValue);
        Assert.Contains(verdicts, entry => entry.Then.Age == 1);
        Assert.Contains(verdicts, entry => entry is { Then.Result: null, Now: not null });
        Assert.Contains(verdicts, entry => entry.Now is null);

        static string Show(Acceptance result) => result is null ? "an error" : $"radius {result.Radius} {string.Join(" ", result.Warnings)}";
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private static IEnumerable<string> Grid() => Shapes().SelectMany(
        (shape, i) =>
            (string[])["", ", Extended = true", .. i % 3 == 0 ? [", MaxErrors = 1"] : i % 3 == 1 ? [", Erasures = true"] : Array.Empty<string>()],
        (shape, option) => $"{shape}{option})");

    private static IEnumerable<string> Shapes()
    {
        // Runs of roots in the code's own field, from 1 and from α, as polynomials and by name.
        (int Order, int Length, int Roots)[] own = [(7, 6, 3), (16, 15, 5), (16, 15, 8), (31, 30, 4), (256, 20, 5), (256, 240, 4), (256, 240, 7)];
        foreach ((int q, int n, int r) in own)
        {
            var field = FiniteField.Of(q);
            yield return $"ReedSolomon({n}, {n - r}, 1, Field = {q}";
            foreach (int first in new[] { 0, 1 })
            {
                yield return Declare(Polynomial.FromRoots(field, [.. Enumerable.Range(first, r).Select(e => field.Power(e))]), n);
            }
        }

        // Runs in an extension.
        (int Order, int Degree, int Length, int Roots)[] extended =
            [(4, 4, 15, 4), (4, 6, 63, 4), (4, 8, 200, 6), (8, 6, 40, 4), (16, 8, 100, 4), (16, 12, 1500, 4), (32, 10, 60, 3)];
        foreach ((int q, int m, int n, int count) in extended)
        {
            (FiniteField field, FiniteField whole) = (FiniteField.Of(q), PrimitivePolynomials.UsualField(m));
            int[] images = Embedding.Of(field, whole);
            Word g = Polynomial.FromRoots(
                whole, [.. Enumerable.Range(1, count).SelectMany(e => RootRun.Conjugates(e, whole.Period, q)).Distinct()
                    .Select(e => whole.Power(e))]);
            yield return Declare(Word.Of(field, g.Length, i => Array.IndexOf(images, g[i])), n);
        }

        foreach ((int n, int k) in new[] { (15, 5), (31, 11), (40, 16), (63, 36), (64, 22), (100, 79), (127, 64), (255, 239), (500, 473) })
        {
            yield return $"NamedCode(CodeFamily.Bch, {n}, {k}";
            yield return Declare(((PolynomialCode)new BchFamily().Create(FiniteField.Binary, n, k, new(long.MaxValue, default)).Code).Divisor, n);
        }

        foreach ((string polynomial, int n) in new[] { ("0x107", 40), ("0x11021", 64), ("0x1FFF409", 56), ("0x104C11DB7", 64), ("0x5B9", 26) })
        {
            yield return $"GeneratorPolynomial(\"{polynomial}\", {n}";
        }

        string[] named =
            ["Hamming, 15, 11", "Hamming, 10, 8, Field = 9", "Secded, 39, 32", "Golay, 11, 6, Field = 3", "ReedMuller, 64, 22", "Repetition, 9, 1"];
        foreach (string code in named)
        {
            yield return $"NamedCode(CodeFamily.{code}";
        }

        var random = new Random(19);
        foreach ((int q, int n, int k) in new[] { (2, 40, 20), (3, 20, 8), (5, 14, 8), (16, 12, 6), (64, 12, 7), (256, 10, 6) })
        {
            IEnumerable<string> rows = Enumerable.Range(0, k)
                .Select(i => string.Join(" ", Enumerable.Range(0, n).Select(j => j >= k ? random.Next(q) : j == i ? 1 : 0)));
            yield return $"GeneratorMatrix(\"{string.Join("; ", rows)}\", Field = {q}";
        }

        static string Declare(Word g, int n) => $"GeneratorPolynomial(\"{Polynomial.ShowTerms(g)}\", {n}, Field = {g.Field.Order}";
    }
}
