using CodecGen;
using Spectre.Console;

namespace Textbook;

/// <summary>Walks through one code as an introductory text does.</summary>
internal sealed class Lesson(string title, CodeInfo info)
{
    public required Func<byte[], byte[]> Syndrome { get; init; }

    public required Func<byte[], byte[]> CosetLeader { get; init; }

    public required Func<byte[], byte[]> Correct { get; init; }

    public required Func<byte[], byte[]> Decode { get; init; }

    public void Teach(byte[] received)
    {
        byte[][][] cosets = [.. info.StandardArray().Select(coset => coset.Select(word => word.ToArray()).ToArray())];
        byte[] syndrome = Syndrome(received);

        AnsiConsole.Write(new Rule(title).LeftJustified());
        AnsiConsole.WriteLine($"{info}\n");
        Show("The matrices", ["G", "H"], [[string.Join('\n', info.GeneratorMatrix), string.Join('\n', info.ParityCheckMatrix)]]);
        Show(
            "The codewords",
            ["message m", "codeword mG", "weight"],
            cosets[0].Select(word => (string[])[Text(Decode(word)), Text(word), $"{Weight(word)}"]));
        Show(
            "The standard array: each row is a coset, and each column decodes to its top word",
            [.. cosets[0].Select(Text)],
            cosets.Skip(1)
                .Select(coset => coset.Select(word => word.SequenceEqual(received) ? $"[invert]{Text(word)}[/]" : Text(word)).ToArray()));
        Show(
            "The syndrome table",
            ["syndrome", "coset leader", "lightest words"],
            cosets.Select(
                coset => (string[])[Text(Syndrome(coset[0])), Text(coset[0]), $"{coset.Count(word => Weight(word) == Weight(coset[0]))}"]));
        Show("One decoding", ["step", "result"],
        [
            ["1. Receive y", Text(received)],
            ["2. Check it against each row of H: the syndrome s", Text(syndrome)],
            ["3. Look up the coset leader e of s", Text(CosetLeader(syndrome))],
            ["4. Subtract: the codeword y - e", Text(Correct(received))],
            ["5. Read the message", Text(Decode(received))],
        ]);
        AnsiConsole.WriteLine($"With 1% of the symbols damaged, {info.SuccessProbability(0.01):P3} of the messages arrive.\n");
    }

    private static string Text(byte[] word) => string.Concat(word);

    private static int Weight(byte[] word) => word.Count(symbol => symbol != 0);

    private static void Show(string heading, string[] columns, IEnumerable<string[]> rows)
    {
        Table table = new Table().RoundedBorder().AddColumns(columns);
        foreach (string[] row in rows)
        {
            table.AddRow(row);
        }

        AnsiConsole.MarkupLineInterpolated($"[bold]{heading}[/]");
        AnsiConsole.Write(table);
    }
}
