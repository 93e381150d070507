namespace CodecGen.Tests;

/// <summary>What decoding a word must give. The message is that of <paramref name="Word"/>, if it is a codeword.</summary>
internal sealed record Verdict(byte[] Word, DecodeStatus Status, int Errors);

/// <summary>A code and its decoder, straight from the definitions. Words are symbols in position order.</summary>
internal sealed class NaiveCode
{
    private const int MaxCodewords = 65_536;

    private readonly CodeAttribute _options;
    private readonly int _radius;
    private readonly Lazy<byte[][]> _codewords;
    private readonly Lazy<Dictionary<string, List<byte[]>>> _errors;
    private readonly byte[][] _generatorColumns;
    private readonly byte[][] _checks;

    /// <summary>H only serves to tell cosets apart when there are too many codewords to list; it is checked against G here.</summary>
    public NaiveCode(byte[][] generator, byte[][] checks, byte[] offset, CodeAttribute options, int radius)
    {
        (Generator, _checks, Offset, _options, _radius) = (generator, checks, offset, options, radius);
        Field = NaiveField.Of(options.Field);
        _generatorColumns = [.. Enumerable.Range(0, Length).Select(j => generator.Select(row => row[j]).ToArray())];
        Assert.Equal(Length - Dimension, checks.Length);
        Assert.All(generator, row => Assert.DoesNotContain(checks, check => Field.Dot(row, check) != 0));
        _codewords = new(() => [.. Field.Words(Dimension).Select(Encode)]);
        _errors = new(ListErrors);
    }

    public NaiveField Field { get; }

    public byte[][] Generator { get; }

    public byte[] Offset { get; }

    public int Length => Offset.Length;

    public int Dimension => Generator.Length;

    public bool HasFewCodewords => Math.Pow(Field.Order, Dimension) <= MaxCodewords;

    /// <summary>In the order of their messages, with the offset.</summary>
    public byte[][] Codewords => _codewords.Value;

    public static int Weight(byte[] word) => word.Length - word.AsSpan().Count((byte)0);

    public static int Distance(byte[] a, byte[] b)
    {
        int distance = 0;
        for (int i = 0; i < a.Length; i++)
        {
            distance += a[i] == b[i] ? 0 : 1;
        }

        return distance;
    }

    /// <summary>The leader among errors of one weight.</summary>
    public static byte[] First(IEnumerable<byte[]> errors) => errors
        .OrderByDescending(error => string.Concat(error.Select(symbol => Math.Sign(symbol))), StringComparer.Ordinal)
        .ThenBy(Convert.ToHexString, StringComparer.Ordinal)
        .First();

    public byte[] Encode(byte[] message) => Field.Add([.. _generatorColumns.Select(column => Field.Dot(message, column))], Offset);

    public byte[] Syndrome(byte[] word)
    {
        byte[] linear = Field.Subtract(word, Offset);
        return [.. _checks.Select(check => Field.Dot(linear, check))];
    }

    public Verdict Decode(byte[] word)
    {
        List<byte[]> errors = HasFewCodewords && _options.MaxBurst == 0
            ? NearestErrors(word)
            : _errors.Value.GetValueOrDefault(Convert.ToHexString(Syndrome(word))) ?? [];
        bool refused = errors.Count == 0 || _options.Decoding switch
        {
            Decoding.Complete => false,
            Decoding.UniqueNearest => errors.Count > 1,
            _ => Weight(errors[0]) > _radius && _options.MaxBurst == 0,
        };
        if (refused)
        {
            return new Verdict(word, DecodeStatus.Uncorrectable, 0);
        }

        byte[] error = First(errors);
        return new Verdict(Field.Subtract(word, error), Weight(error) == 0 ? DecodeStatus.Clean : DecodeStatus.Corrected, Weight(error));
    }

    public List<byte[]> NearestErrors(byte[] word)
    {
        int least = Codewords.Min(codeword => Distance(word, codeword));
        return [.. Codewords.Where(codeword => Distance(word, codeword) == least).Select(codeword => Field.Subtract(word, codeword))];
    }

    public byte[] RandomSymbols(Random random, int length) => [.. Enumerable.Range(0, length).Select(_ => (byte)random.Next(Field.Order))];

    /// <summary>A codeword with up to a few more errors than are corrected; now and then a burst, or plain noise.</summary>
    public byte[] RandomWord(Random random)
    {
        byte[] word = Encode(RandomSymbols(random, Dimension));
        bool isBurst = _options.MaxBurst > 0 && random.Next(2) == 0;
        int start = isBurst ? random.Next(Length) : 0, end = isBurst ? Math.Min(Length, start + _options.MaxBurst) : Length;
        for (int errors = random.Next(8) == 0 ? Length : random.Next(_radius + 3); errors > 0; errors--)
        {
            int position = random.Next(start, end);
            word[position] = Field.Add(word[position], random.Next(1, Field.Order));
        }

        return word;
    }

    /// <summary>The lightest errors of each syndrome, as far as the decoder looks.</summary>
    private Dictionary<string, List<byte[]>> ListErrors()
    {
        var lightest = new Dictionary<string, List<byte[]>>();
        bool isBounded = _options.Decoding is Decoding.Bounded or Decoding.DetectOnly;
        for (int weight = 0; isBounded ? weight <= _radius : lightest.Count < Math.Pow(Field.Order, _checks.Length); weight++)
        {
            Visit(new byte[Length], new byte[_checks.Length], weight, 0, Length);
        }

        for (int weight = _radius + 1; weight <= _options.MaxBurst; weight++)
        {
            for (int start = 0; start + _options.MaxBurst <= Length; start++)
            {
                Visit(new byte[Length], new byte[_checks.Length], weight, start, start + _options.MaxBurst);
            }
        }

        return lightest;

        void Visit(byte[] error, byte[] syndrome, int remaining, int start, int end)
        {
            if (remaining == 0)
            {
                string key = Convert.ToHexString(syndrome);
                List<byte[]> known = lightest.GetValueOrDefault(key) ?? (lightest[key] = []);
                known.AddRange(known.Count == 0 || Weight(known[0]) == Weight(error) ? [[.. error]] : []);
                return;
            }

            for (int position = start; position < end; error[position++] = 0)
            {
                for (int value = 1; value < Field.Order; value++)
                {
                    error[position] = (byte)value;
                    Visit(
                        error,
                        [.. syndrome.Select((s, i) => Field.Add(s, Field.Multiply(value, _checks[i][position])))],
                        remaining - 1,
                        position + 1,
                        end);
                }
            }
        }
    }
}
