using System.Numerics;
using System.Reflection;
using ZXing.Common.ReedSolomon;

namespace CodecGen.Tests;

internal static class ReedSolomonChecks
{
    public static void Run(Type type)
    {
        Type symbol = type.GetMethod("EncodeBlock").GetParameters()[0].ParameterType.GenericTypeArguments[0];
        ((IChecks)Activator.CreateInstance(typeof(ReedSolomonChecks<>).MakeGenericType(symbol), type)).Run();
    }
}

/// <summary>
/// A Reed-Solomon codec that is too large for the naive decoder. A codeword must vanish at the roots that its attribute names, and
/// where ZXing.Net knows the code, that must agree too.
/// </summary>
internal sealed class ReedSolomonChecks<T> : IChecks
    where T : unmanaged, IBinaryInteger<T>
{
    private readonly Type _type;
    private readonly ReedSolomonAttribute _code;
    private readonly Random _random = new(5);
    private readonly int _q, _r, _radius, _modulus;
    private readonly int[] _roots, _elements, _offset;
    private readonly NaiveField _smallField;
    private readonly GenericGF _zxing;

    public ReedSolomonChecks(Type type)
    {
        (_type, _code) = (type, type.GetCustomAttribute<ReedSolomonAttribute>());
        _modulus = _code.FieldPolynomial is { } text ? Convert.ToInt32(text, 16) : _code.Field == 256 ? 0x11D : 0;
        (_q, _r) = (_modulus > 0 ? 1 << int.Log2(_modulus) : _code.Field, _code.Length - _code.Dimension);
        _radius = _code.Decoding == Decoding.DetectOnly ? 0 : _code.MaxErrors > 0 ? _code.MaxErrors : _r / 2;
        int p = Enumerable.Range(2, _q).First(factor => _q % factor == 0);
        _smallField = _modulus == 0 && p != _q ? NaiveField.Of(_q) : null;
        int alpha = p != _q ? p : Enumerable.Range(2, _q).First(x => Enumerable.Range(1, _q - 2).All(e => (_q - 1) % e != 0 || Power(x, e) != 1));
        _roots = [.. Enumerable.Range(0, _r).Select(i => Power(alpha, (long)_code.RootStep * (_code.FirstRoot + i)))];
        int[] basis = Numbers(_code.Basis);
        _elements = [.. Enumerable.Range(0, _q).OrderBy(e => basis?.Where((_, i) => ((e >> i) & 1) != 0).Aggregate(0, (a, b) => a ^ b) ?? e)];
        _offset = Numbers(_code.Offset) ?? new int[_code.Length];
        bool isZXings = _modulus > 0 && _code is { RootStep: 1, FirstRoot: 0 or 1, Basis: null, Offset: null, Length: < 2000 };
        _zxing = isZXings ? new GenericGF(_modulus, _q, _code.FirstRoot) : null;

        static int[] Numbers(string text) =>
            text?.Split(' ').Select(x => Convert.ToInt32(x, x.StartsWith("0x", StringComparison.Ordinal) ? 16 : 10)).ToArray();
    }

    private delegate DecodeSummary Corrector(Span<T> words);

    private delegate bool Test(ReadOnlySpan<T> words);

    private bool IsSystematic => !_offset[.._code.Dimension].Any(symbol => symbol != 0);

    public void Run()
    {
        int k = _code.Dimension, trials = (long)_code.Length * _r > 20_000 ? 2 : 12;
        Assert.Equal((_r + 1, _radius), (Constant("MinimumDistance"), Constant("CorrectableErrors")));
        foreach (int length in IsSystematic ? new[] { k, 1, _random.Next(1, k + 1), Math.Max(1, k - 1) }.Distinct() : [k])
        {
            for (int trial = 0; trial < trials; trial++)
            {
                CheckBlock(length, trial);
            }
        }

        CheckSpans(trials + 1);

        int Constant(string name) => (int)_type.GetField(name).GetRawConstantValue();
    }

    private static int[] Integers(IEnumerable<T> symbols) => [.. symbols.Select(int.CreateChecked)];

    private TDelegate Method<TDelegate>(string name)
        where TDelegate : Delegate => Subject.Method<TDelegate>(_type, name);

    private int Add(int a, int b) => _smallField?.Add(a, b) ?? (_modulus > 0 ? a ^ b : (a + b) % _q);

    private int Subtract(int a, int b) => _smallField?.Add(a, _smallField.Negate(b)) ?? (_modulus > 0 ? a ^ b : (a - b + _q) % _q);

    private int Multiply(int a, int b)
    {
        if (_modulus == 0)
        {
            return _smallField?.Multiply(a, b) ?? (int)((long)a * b % _q);
        }

        int product = 0;
        for (; b != 0; b >>= 1, a = (a << 1) ^ (2 * a >= _q ? _modulus : 0))
        {
            product ^= a * (b & 1);
        }

        return product;
    }

    private int Power(int x, long exponent) => (exponent = (exponent % (_q - 1) + _q - 1) % (_q - 1)) == 0
        ? 1
        : Multiply(Power(Multiply(x, x), exponent / 2), exponent % 2 == 1 ? x : 1);

    /// <summary>Of a long code, a few roots must do.</summary>
    private bool IsCodeword(T[] word) => _roots.Where((_, i) => _r < 200 || i % 199 == 0 || i == _r - 1).All(root => word
        .Select((symbol, i) => Subtract(_elements[int.CreateChecked(symbol)], _elements[_offset[_code.Length - word.Length + i]]))
        .Aggregate((value, symbol) => Add(Multiply(value, root), symbol)) == 0);

    private T[] Symbols(int count) => [.. Enumerable.Range(0, count).Select(_ => T.CreateChecked(_random.Next(_q)))];

    private T[] Encode(T[] message)
    {
        using GuardedMemory input = new(), output = new();
        Span<T> word = output.Place<T>(Symbols(message.Length + _r));
        Method<Mapping<T, T>>("EncodeBlock")(input.Place<T>(message, atEnd: message.Length % 2 == 0), word);
        return word.ToArray();
    }

    /// <summary>The first few include both ends, which decoders tend to miss.</summary>
    private int[] Positions(int length, bool withEnds) =>
        [.. Enumerable.Range(0, length).OrderBy(i => withEnds && (i == 0 || i == length - 1) ? -1 : _random.Next())];

    private T[] Damaged(T[] word, IEnumerable<int> positions)
    {
        T[] damaged = [.. word];
        foreach (int position in positions)
        {
            damaged[position] = T.CreateChecked((int.CreateChecked(word[position]) + _random.Next(1, _q)) % _q);
        }

        return damaged;
    }

    private (T[] Word, BlockResult Result) Correct(T[] received, params int[] erasures)
    {
        using var memory = new GuardedMemory();
        Span<T> word = memory.Place<T>(received, atEnd: _random.Next(2) == 0);
        (T[] twin, int[] changed) = ([.. received], new int[_r]);
        BlockResult result = Method<BlockCorrector<T>>("CorrectBlock")(word, erasures, []);
        Assert.Equal(result, Method<BlockCorrector<T>>("CorrectBlock")(twin, erasures, changed));
        Assert.True(word.SequenceEqual(twin));
        Assert.Equal(Enumerable.Range(0, twin.Length).Where(i => twin[i] != received[i]), changed[..result.ChangedCount]);
        Assert.Equal(changed[..result.ChangedCount].Except(erasures).Count(), result.ErrorCount);
        Assert.Equal(result.Status == DecodeStatus.Corrected, result.ChangedCount > 0);
        return (twin, result);
    }

    private void CheckBlock(int length, int trial)
    {
        T[] message = [.. new T[trial % 2], .. Symbols(length - trial % 2)], sent = Encode(message), back = new T[length];
        Method<Mapping<T, T>>("ReadMessage")(sent, back);
        Assert.True(IsCodeword(sent) && back.SequenceEqual(message) && (!IsSystematic || sent.AsSpan().StartsWith(message)));
        if (_zxing is not null)
        {
            int[] theirs = [.. Integers(message), .. new int[_r]];
            new ReedSolomonEncoder(_zxing).encode(theirs, _r);
            Assert.Equal(theirs, Integers(sent));
        }

        int[] positions = Positions(sent.Length, withEnds: trial == 0);
        int erased = trial == 0 ? _r : _random.Next(1, _r + 1);
        foreach (int errors in new[] { 0, _radius, _random.Next(_radius + 1) })
        {
            AssertRepairs(Damaged(sent, positions[..errors]));
        }

        AssertRepairs(Damaged(sent, positions[(erased / 3)..(erased + (_r - erased) / 2)]), [.. positions[..erased], positions[0]]);
        Assert.False(Correct(sent, positions[..(_r + 1)]).Result.Success);
        CheckBeyond(Damaged(sent, positions.Take(_radius + 1 + trial % 3)), []);
        CheckBeyond(Damaged(sent, positions.Take(erased + (_r - erased) / 2 + 1)), positions[..erased]);
        if (length < _code.Dimension && _r > 1)
        {
            // Its one error lies in the part that is left out.
            Assert.False(Correct(Encode([T.One, .. message])[1..]).Result.Success);
        }

        void AssertRepairs(T[] received, params int[] erasures)
        {
            (T[] word, BlockResult result) = Correct(received, erasures);
            Assert.True(result.Success && word.SequenceEqual(sent), $"{length} symbols, {erasures.Length} erasures: {result}");
        }
    }

    /// <summary>Past the bound, a success must be another codeword within it.</summary>
    private void CheckBeyond(T[] received, int[] erasures)
    {
        (T[] word, BlockResult result) = Correct(received, erasures);
        Assert.True(!result.Success || (IsCodeword(word) && result.ErrorCount <= (erasures.Length == 0 ? _radius : (_r - erasures.Length) / 2)));
        int[] theirs = Integers(received);
        if (_zxing is not null && erasures.Length == 0 && new ReedSolomonDecoder(_zxing).decode(theirs, _r)
            && IsCodeword([.. theirs.Select(T.CreateChecked)]) && theirs.Zip(Integers(received)).Count(pair => pair.First != pair.Second) <= _radius)
        {
            Assert.Equal(theirs, Integers(word));
        }
    }

    /// <summary>The methods on many blocks against those on one.</summary>
    private void CheckSpans(int count)
    {
        (int n, int k) = (_code.Length, _code.Dimension);
        T[] messages = Symbols(count * k), sent = new T[count * n], decoded = new T[count * k], syndromes = new T[count * _r];
        Method<Mapping<T, T>>("Encode")(messages, sent);
        Assert.True(sent.SequenceEqual(messages.Chunk(k).SelectMany(Encode)));
        T[][] received = [.. sent.Chunk(n).Select((word, i) => Damaged(word, Positions(n, false).Take(i % 4 == 1 ? 0 : _radius + i % 5 / 4)))];
        (T[] Word, BlockResult Result)[] expected = [.. received.Select(word => Correct(word))];
        (DecodeStatus, int)[] outcomes = [.. expected.Select(block => (block.Result.Status, block.Result.ErrorCount))];
        T[] words = [.. received.SelectMany(word => word)], message = new T[k];
        var statuses = new DecodeStatus[count];
        var decode = Method<StatusDecoder<T, T>>("Decode");
        Subject.AssertSummary(outcomes, decode(words, decoded, statuses));
        Assert.Equal(expected.Select(block => block.Result.Status), statuses);
        Assert.True(words.SequenceEqual(received.SelectMany(word => word)));
        Assert.All(expected.Zip(decoded.Chunk(k)), pair =>
        {
            Method<Mapping<T, T>>("ReadMessage")(pair.First.Word, message);
            Assert.True(message.SequenceEqual(pair.Second));
        });
        Allocations.AssertNone(() => decode(words, decoded, statuses));

        // A word less its remainder is a codeword.
        Method<Mapping<T, T>>("Syndrome")(words, syndromes);
        Assert.True(IsCodeword(
            [.. words[..k], .. words[k..n].Zip(syndromes, (a, b) => T.CreateChecked(Subtract(int.CreateChecked(a), int.CreateChecked(b))))]));
        var isCodeword = Method<Test>("IsCodeword");
        Assert.Equal((true, outcomes.All(outcome => outcome.Item1 == DecodeStatus.Clean)), (isCodeword(sent), isCodeword(words)));
        Subject.AssertSummary(outcomes, Method<Corrector>("Correct")(words));
        Assert.True(words.SequenceEqual(expected.SelectMany(block => block.Word)));
        if (IsSystematic)
        {
            T[] last = Encode(Symbols((k + 1) / 2)), damaged = Damaged(last, Positions(last.Length, true).Take(_radius));
            CheckApart([.. sent.Chunk(n), last], [.. received, damaged], [.. expected, Correct(damaged)]);
        }
    }

    private void CheckApart(T[][] sent, T[][] received, (T[] Word, BlockResult Result)[] expected)
    {
        T[] checks = new T[sent.Length * _r];
        Assert.Equal(checks.Length, Method<CheckEncoder<T>>("EncodeChecks")([.. sent.SelectMany(word => word[..^_r])], checks));
        Assert.True(checks.SequenceEqual(sent.SelectMany(word => word[^_r..])));
        using GuardedMemory first = new(), second = new();
        Span<T> data = first.Place<T>([.. received.SelectMany(word => word[..^_r])]),
            stored = second.Place<T>([.. received.SelectMany(word => word[^_r..])]);
        var statuses = new DecodeStatus[sent.Length];
        Subject.AssertSummary(
            [.. expected.Select(block => (block.Result.Status, block.Result.ErrorCount))], Method<Repairer<T>>("Repair")(data, stored, statuses));
        Assert.Equal(expected.Select(block => block.Result.Status), statuses);
        Assert.True(data.SequenceEqual([.. expected.SelectMany(block => block.Word[..^_r])]));
        Assert.True(stored.SequenceEqual([.. expected.SelectMany(block => block.Word[^_r..])]));
    }
}
