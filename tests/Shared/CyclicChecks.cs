using System.Numerics;
using System.Reflection;

namespace CodecGen.Tests;

/// <summary>
/// A binary polynomial codec that is too large for the naive decoder, against long division. A decoder that repairs what it
/// promises, and otherwise fails or gives a codeword as near, does the same as the naive one.
/// </summary>
internal sealed class CyclicChecks
{
    private readonly Type _type;
    private readonly CodeAttribute _options;
    private readonly Random _random = new(6);
    private readonly int _n, _k, _degree, _radius;
    private readonly BigInteger _polynomial;
    private readonly byte[] _offset;

    public CyclicChecks(Type type, int radius)
    {
        (_type, _options, _radius) = (type, type.GetCustomAttribute<CodeAttribute>(), radius);
        var info = (CodeInfo)type.GetProperty("Info").GetValue(null);
        (_n, _k, _degree) = (info.Length, info.Dimension, info.Length - info.Dimension - (_options.Extended ? 1 : 0));
        _polynomial = info.GeneratorMatrix[^1].Skip(_k - 1).Take(_degree + 1).Aggregate(BigInteger.Zero, (sum, bit) => 2 * sum + bit);
        BigInteger offset = BigInteger.Parse("0" + _options.Offset?[2..], System.Globalization.NumberStyles.HexNumber, null);
        _offset = [.. Enumerable.Range(0, _n).Select(i => (byte)((offset >> (LsbFirst ? i : _n - 1 - i)) & 1))];
        Assert.Equal(radius, type.GetField("CorrectableErrors").GetRawConstantValue());
        byte[] first = [.. info.GeneratorMatrix[0]];
        Assert.Equal(first, Encode(first[.._k]).Zip(_offset, (a, b) => (byte)(a ^ b)));
        Assert.All(info.ParityCheckMatrix.TakeLast(3), row => Assert.Equal(0, row.Zip(first, (a, b) => a & b).Sum() % 2));
    }

    private bool LsbFirst => _options.BitOrder == BitOrder.LsbFirst;

    private bool IsSystematic => !_offset.AsSpan(0, _k).Contains((byte)1);

    public void Run()
    {
        foreach (int length in IsSystematic ? [_k, _k / 8 * 8, 8, _random.Next(1, _k / 8 + 1) * 8, _random.Next(1, _k)] : new[] { _k })
        {
            for (int trial = 0; trial < (_n > 2000 ? 2 : 10); trial++)
            {
                CheckBlock(_random.GetItems<byte>([0, 1], length), trial);
            }
        }
    }

    /// <summary>Each weight is a locator of another degree, and past the radius it has double roots, too few, or some outside the word.</summary>
    public void RunEveryWeight(int trials)
    {
        byte[] sent = Encode(_random.GetItems<byte>([0, 1], _k));
        int[] positions = [.. Enumerable.Range(0, _n)];
        for (int trial = 0; trial < trials; trial++)
        {
            _random.Shuffle(positions);
            int weight = 1 + trial % (_radius + 3);
            byte[] corrected = Correct(sent, positions[..weight]);
            Assert.True(weight > _radius || sent.SequenceEqual(corrected), $"{weight} errors");
        }
    }

    private TDelegate Method<TDelegate>(string name)
        where TDelegate : Delegate => Subject.Method<TDelegate>(_type, name);

    private byte[] Encode(byte[] message)
    {
        BigInteger rest = 0;
        foreach (byte bit in message.Concat(new byte[_degree]))
        {
            rest = (rest << 1) + bit;
            rest ^= rest.GetBitLength() > _degree ? _polynomial : 0;
        }

        byte[] word = [.. message, .. Enumerable.Range(1, _degree).Select(i => (byte)((rest >> (_degree - i)) & 1))];
        word = _options.Extended ? [.. word, (byte)(NaiveCode.Weight(word) % 2)] : word;
        return [.. word.Zip(_offset[^word.Length..], (a, b) => (byte)(a ^ b))];
    }

    private byte[] Pack(byte[] bits, byte padding = 0)
    {
        byte[] packed = [.. Enumerable.Repeat(padding, (bits.Length + 7) / 8)];
        BitPacking.Pack(bits, packed, 0, _options.BitOrder);
        return packed;
    }

    private void CheckBlock(byte[] message, int trial)
    {
        byte[] sent = Encode(message), word = new byte[sent.Length];
        Method<Mapping<byte, byte>>("EncodeBlock")(message, word);
        Assert.True(sent.SequenceEqual(word));
        int n = sent.Length, burst = Math.Min(_options.MaxBurst, n), start = trial < 2 ? trial * (n - burst) : _random.Next(n - burst + 1);
        int[] positions = [.. Enumerable.Range(0, n).OrderBy(i => trial == 0 && (i == 0 || i == n - 1) ? -1 : _random.Next())];
        int[] bursts = [.. Enumerable.Range(start, burst).Where(i => i == start || i == start + burst - 1 || _random.Next(2) == 0)];
        foreach (int[] errors in new[] { [], positions[.._radius], positions[.._random.Next(_radius + 1)], bursts })
        {
            Assert.True(sent.SequenceEqual(Correct(sent, errors)), $"{errors.Length} errors in {n} bits");
        }

        Correct(sent, [.. positions.Take(_radius + 1 + trial % 3)]);
        if (message.Length < _k)
        {
            // Its one error lies in the part that is left out.
            Assert.Null(Correct(Encode([1, .. message])[1..], []));
        }

        if (_options.Erasures)
        {
            int d = (int)_type.GetField("MinimumDistance").GetRawConstantValue(), erased = _random.Next(1, d);
            Array.ForEach(positions[(erased / 2)..(erased + (d - 1 - erased) / 2)], position => word[position] ^= 1);
            Assert.Equal((d - 1 - erased) / 2, Method<BlockCorrector<byte>>("CorrectBlock")(word, positions.AsSpan(0, erased), []).ErrorCount);
            Assert.True(sent.SequenceEqual(word));
        }
    }

    /// <summary>Corrects in each way that the block's length allows, which must agree.</summary>
    /// <returns>The codeword; null for a failure.</returns>
    private byte[] Correct(byte[] sent, int[] errors)
    {
        byte[] received = [.. sent];
        Array.ForEach(errors, position => received[position] ^= 1);
        (byte[] word, int[] changed, int length) = ([.. received], new int[_n - _k], sent.Length - _n + _k);
        BlockResult result = Method<BlockCorrector<byte>>("CorrectBlock")(word, [], changed);
        byte[] message = [.. word[..length].Zip(_offset, (a, b) => (byte)(a ^ b))];
        Assert.True(word.SequenceEqual(result.Success ? Encode(message) : received));
        Assert.True(result.ErrorCount <= _radius || changed[result.ErrorCount - 1] - changed[0] < _options.MaxBurst);
        using GuardedMemory first = new(), second = new();
        if (IsSystematic && length % 8 == 0)
        {
            Span<byte> data = first.Place<byte>(Pack(received[..length]), atEnd: errors.Length % 2 == 0),
                checks = second.Place<byte>(Pack(received[length..], 0xFF));
            Subject.AssertSummary([(result.Status, result.ErrorCount)], Method<Repairer<byte>>("Repair")(data, checks, new DecodeStatus[1]));
            Assert.True(data.SequenceEqual(Pack(word[..length])) && checks.SequenceEqual(Pack(word[length..], 0xFF)));
            Method<CheckEncoder<byte>>("EncodeChecks")(data, checks);
            Assert.True(checks.SequenceEqual(Pack(Encode(message)[length..])));
        }

        if (length == _k && !_options.AlignBlocks)
        {
            byte[] data = new byte[_k], encoded = Pack([.. Enumerable.Repeat(received, 8).SelectMany(bits => bits)]);
            var decode = Method<Decoder<byte, byte>>("DecodeBytes");
            Subject.AssertSummary([.. Enumerable.Repeat((result.Status, result.ErrorCount), 8)], decode(encoded, data));
            Assert.True(data.SequenceEqual(Pack([.. Enumerable.Repeat(message, 8).SelectMany(bits => bits)])));
            Allocations.AssertNone(() => decode(encoded, data));
            Method<PackedChecks.Encoder>("EncodeBytes")(data, encoded);
            Assert.True(encoded.SequenceEqual(Pack([.. Enumerable.Repeat(Encode(message), 8).SelectMany(bits => bits)])));
        }

        return result.Success ? word : null;
    }
}
