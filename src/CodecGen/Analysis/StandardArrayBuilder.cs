using CodecGen.Algebra;
using CodecGen.Runtime;

namespace CodecGen;

internal static class StandardArrayBuilder
{
    public const int MaxWords = 65_536;

    public static IReadOnlyList<IReadOnlyList<IReadOnlyList<byte>>> Build(CodeInfo code, FiniteField field)
    {
        int q = code.Field, n = code.Length;
        byte[][] codewords = [.. AllWords(q, code.Dimension).Select(message => message.Zip(code.GeneratorMatrix, Scale).Aggregate(Add))];

        IEnumerable<byte[]> candidates = AllWords(q, n)
            .OrderBy(word => word.Count(symbol => symbol != 0))
            .ThenBy(word => word, Comparer<byte[]>.Create((a, b) => SymbolErrors.Compare(a, b)));

        var listed = new HashSet<int>();
        List<IReadOnlyList<IReadOnlyList<byte>>> cosets = [];
        foreach (byte[] leader in candidates.Where(word => !listed.Contains(IndexOf(word))))
        {
            byte[][] coset = [.. codewords.Select(codeword => Add(leader, codeword))];
            listed.UnionWith(coset.Select(IndexOf));
            cosets.Add([.. coset.Select(word => new SymbolRow(q, n, i => word[i]))]);
        }

        return cosets;

        int IndexOf(byte[] word) => word.Aggregate(0, (index, symbol) => index * q + symbol);
        byte[] Add(byte[] a, byte[] b) => [.. a.Zip(b, (x, y) => (byte)field.Add(x, y))];
        byte[] Scale(byte factor, IReadOnlyList<byte> row) => [.. row.Select(x => (byte)field.Multiply(factor, x))];
    }

    private static IEnumerable<byte[]> AllWords(int q, int length) => length == 0
        ? [[]]
        : AllWords(q, length - 1).SelectMany(head => Enumerable.Range(0, q).Select(last => (byte[])[.. head, (byte)last]));
}
