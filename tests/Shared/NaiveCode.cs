namespace CodecGen.Tests;

/// <summary>What decoding a word must give. The message is that of <paramref name="Word"/>, if it is a codeword.</summary>
internal sealed record Verdict(byte[] Word, DecodeStatus Status, int Errors);

/// <summary>A code and its decoder, straight from the definitions. Words are symbols in position order.</summary>
internal sealed class NaiveCode
{
    private const int MaxCodewords = 65_536;

    private readonly CodeAttribute _options;
    private readonly Lazy<int> _radius;
    private readonly Lazy<byte[][]> _codewords;
    private readonly Lazy<Dictionary<string, List<byte[]>>> _errors;
    private readonly int[][] _supports;
    private readonly byte[][] _checks;

    /// <summary>H only serves to tell cosets apart when there are too many codewords to list; it is checked against G here.</summary>
    public NaiveCode(byte[][] generator, byte[][] checks, byte[] offset, CodeAttribute options, int? maxErrors)
    {
        (Generator, _checks, Offset, _options) = (generator, checks, offset, options);
        Field = NaiveField.Of(options.Field, options.FieldPolynomial);
        _supports = [.. generator.Select(row => Enumerable.Range(0, Length).Where(j => row[j] != 0).ToArray())];
        Assert.Equal(Length - Dimension, checks.Length);
        Assert.All(generator, row => Assert.DoesNotContain(checks, check => Field.Dot(row, check) != 0));
        _codewords = new(() => [.. Field.Words(Dimension).Select(Encode)]);
        _errors = new(ListErrors);
        _radius = new(() => options.Decoding == Decoding.DetectOnly ? 0
            : options.MaxBurst > 0 ? Math.Max(maxErrors ?? 1, 1)
            : maxErrors ?? FindPackingRadius());
    }

    public NaiveField Field { get; }

    public byte[][] Generator { get; }

    public byte[] Offset { get; }

    /// <summary>Every error up to this weight must be corrected.</summary>
    public int Radius => _radius.Value;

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

    public byte[] Encode(byte[] message)
    {
        byte[] word = [.. Offset];
        for (int i = 0; i < message.Length; i++)
        {
            foreach (int j in message[i] == 0 ? [] : _supports[i])
            {
                word[j] = Field.Add(word[j], Field.Multiply(message[i], Generator[i][j]));
            }
        }

        return word;
    }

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
            _ => Weight(errors[0]) > Radius && _options.MaxBurst == 0,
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
    public byte[] RandomWord(Random random, int? messageLength = null)
    {
        byte[] word = Encode([.. new byte[Dimension - (messageLength ?? Dimension)], .. RandomSymbols(random, messageLength ?? Dimension)]);
        bool isBurst = _options.MaxBurst > 0 && random.Next(2) == 0;
        int start = isBurst ? random.Next(Length) : 0, end = isBurst ? Math.Min(Length, start + _options.MaxBurst) : Length;
        for (int errors = random.Next(8) == 0 ? Length : random.Next(Radius + 3); errors > 0; errors--)
        {
            int position = random.Next(start, end);
            word[position] = Field.Add(word[position], random.Next(1, Field.Order));
        }

        return word;
    }

    /// <summary>The largest weight up to which no two errors have the same syndrome.</summary>
    private int FindPackingRadius()
    {
        if (HasFewCodewords)
        {
            return (Codewords.Skip(1).Min(codeword => Distance(codeword, Offset)) - 1) / 2;
        }

        var seen = new HashSet<string>();
        return Enumerable.Range(0, Length + 1).First(weight => !Errors(weight, 0, Length).All(error => seen.Add(error.Syndrome))) - 1;
    }

    /// <summary>Every error of one weight within some positions. The array is reused.</summary>
    private IEnumerable<(byte[] Error, string Syndrome)> Errors(int weight, int start, int end)
    {
        byte[] error = new byte[Length];
        return Extend(new byte[_checks.Length], weight, start);

        IEnumerable<(byte[], string)> Extend(byte[] syndrome, int remaining, int first)
        {
            if (remaining == 0)
            {
                yield return (error, Convert.ToHexString(syndrome));
            }

            for (int position = first; remaining > 0 && position < end; error[position++] = 0)
            {
                for (int value = 1; value < Field.Order; value++)
                {
                    error[position] = (byte)value;
                    byte[] sum = [.. syndrome.Select((s, i) => Field.Add(s, Field.Multiply(value, _checks[i][position])))];
                    foreach ((byte[], string) found in Extend(sum, remaining - 1, position + 1))
                    {
                        yield return found;
                    }
                }
            }
        }
    }

    /// <summary>The lightest errors of each syndrome, as far as the decoder looks.</summary>
    private Dictionary<string, List<byte[]>> ListErrors()
    {
        var lightest = new Dictionary<string, List<byte[]>>();
        bool isBounded = _options.Decoding is Decoding.Bounded or Decoding.DetectOnly;
        for (int weight = 0; isBounded ? weight <= Radius : lightest.Count < Math.Pow(Field.Order, _checks.Length); weight++)
        {
            Visit(weight, 0, Length);
        }

        for (int weight = Radius + 1; weight <= _options.MaxBurst; weight++)
        {
            for (int start = 0; start + _options.MaxBurst <= Length; start++)
            {
                Visit(weight, start, start + _options.MaxBurst);
            }
        }

        return lightest;

        void Visit(int weight, int start, int end)
        {
            foreach ((byte[] error, string key) in Errors(weight, start, end))
            {
                List<byte[]> known = lightest.GetValueOrDefault(key) ?? (lightest[key] = []);
                known.AddRange(known.Count == 0 || Weight(known[0]) == weight ? [[.. error]] : []);
            }
        }
    }
}
