using CodecGen.Tests;
using CsCheck;

namespace CodecGen.Algebra.Tests;

internal static class Codes
{
    public static WorkBudget Unlimited => new(long.MaxValue, CancellationToken.None);

    public static Matrix Parse(int q, params string[] rows) =>
        new(FiniteField.Of(q), rows[0].Length, rows.Select(row => Word.Of(FiniteField.Of(q), row.Length, i => row[i] - '0')));

    public static string[] Show(Matrix matrix) => [.. matrix.Rows.Select(row => row.ToString())];

    public static Word BinaryPolynomial(long value) =>
        Word.Of(FiniteField.Binary, BitMath.BitLength((ulong)value), i => (int)(value >> i) & 1);

    public static IEnumerable<Word> AllWords(FiniteField field, int length) =>
        NaiveField.Of(field.Order).Words(length).Select(symbols => Word.Of(field, length, i => symbols[i]));

    /// <summary>Checks seeded random codes of which both the codewords and, if asked, all words can be listed.</summary>
    public static void ForRandomCodes(bool listsAllWords, Action<LinearCode> check)
    {
        var random = new PCG(1, 2026);
        for (int trial = 0; trial < 150; trial++)
        {
            var field = FiniteField.Of(Gen.OneOfConst(2, 2, 2, 3, 4, 5, 8, 9).Generate(random, null, out _));
            int listable = (int)Math.Log(5000, field.Order);
            int n = Gen.Int[1, listsAllWords ? listable : 3 * listable].Generate(random, null, out _);
            int k = Gen.Int[1, Math.Min(n, listable)].Generate(random, null, out _);
            int[][] rows = Gen.Int[0, field.Order - 1].Array[n].Array[k].Generate(random, null, out _);
            var generator = new Matrix(field, n, rows.Select(row => Word.Of(field, n, i => row[i])));
            if (AllWords(field, k).Count(message => generator.Combine(message).IsZero) == 1)
            {
                check(LinearCode.FromGenerator(generator, Unlimited));
            }
        }
    }
}
