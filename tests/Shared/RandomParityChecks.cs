namespace CodecGen.Tests;

/// <summary>A seeded random sparse H, as the positions of each row's ones, with some rows that are sums of others.</summary>
internal sealed record RandomParityChecks(int Length, int[][] Rows)
{
    /// <summary>The seeds take the shapes in turn.</summary>
    public static RandomParityChecks Of(int seed)
    {
        var random = new Random(seed);
        int size = seed % 5 < 2 ? 1 : random.GetItems([8, 9, 15, 16, 27, 33, 64, 70, 130], 1)[0];
        int layers = size == 1 ? random.Next(1, 150) : random.Next(2, 6), columns = layers + random.Next(1, size == 1 ? 150 : 5);
        return (seed % 5) switch
        {
            0 or 2 => Circulants(random, size, layers, columns, isTriangular: false),
            1 or 3 => Circulants(random, size, layers, columns, isTriangular: true),
            _ => Accumulator(random, size, layers, columns),
        };
    }

    /// <summary>Every column has this many ones, in random rows.</summary>
    public static RandomParityChecks Regular(int rowCount, int length, int weight)
    {
        var random = new Random(length);
        ILookup<int, int> ones = Enumerable.Range(0, length)
            .SelectMany(column => Enumerable.Repeat(random, int.MaxValue)
                .Select(source => (row: source.Next(rowCount), column)).Distinct().Take(weight))
            .ToLookup(one => one.row, one => one.column);
        return new(length, [.. Enumerable.Range(0, rowCount).Select(row => ones[row].ToArray())]);
    }

    private static RandomParityChecks Circulants(Random random, int size, int layers, int columns, bool isTriangular)
    {
        int gap = random.Next(3), weight = random.Next(2, 8);
        List<int[][]> blocks = [];
        for (int layer = 0; layer < layers; layer++)
        {
            int diagonal = Math.Min(columns - layers + layer + gap, columns - 1);
            (int Column, int Shift)[] cells = [.. Enumerable.Range(0, weight).Select(_ => random.Next(isTriangular ? diagonal : columns))
                .Concat(isTriangular ? [diagonal] : []).Select(column => (column, random.Next(size)))];
            blocks.Add([.. Enumerable.Range(0, size).Select(i => Sum(cells.Select(cell => cell.Column * size + (i + cell.Shift) % size)))]);
        }

        for (int extra = random.Next(-3, size == 1 ? 80 : 2) * random.Next(2); extra > 0; extra--)
        {
            int[][][] pair = random.GetItems([.. blocks], 2);
            blocks.Insert(random.Next(blocks.Count), [.. pair[0].Zip(pair[1], (a, b) => Sum(a.Concat(b)))]);
        }

        return new(size * columns, [.. blocks.SelectMany(block => block)]);
    }

    private static RandomParityChecks Accumulator(Random random, int size, int layers, int columns)
    {
        int r = size * layers, k = size * (columns - layers);
        int[][] addresses = [.. Enumerable.Range(0, columns - layers).Select(_ => (int[])[random.Next(r), random.Next(r), random.Next(r)])];
        ILookup<int, int> ones = Enumerable.Range(0, k)
            .SelectMany(bit => addresses[bit / size].Select(address => (Row: (address + bit % size * layers) % r, Bit: bit)))
            .ToLookup(one => one.Row, one => one.Bit);
        return new(k + r, [.. Enumerable.Range(0, r).Select(row => Sum(ones[row].Append(k + row).Concat(row > 0 ? [k + row - 1] : [])))]);
    }

    private static int[] Sum(IEnumerable<int> positions) =>
        [.. positions.GroupBy(x => x).Where(equal => equal.Count() % 2 == 1).Select(equal => equal.Key).Order()];
}
