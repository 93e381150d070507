using System.Reflection;

namespace CodecGen.Tests;

/// <summary>The algebraic decoder and the search of positions, on planted errors. Small codes meet the naive decoder in CodecTests.</summary>
public class FullStrengthTests
{
    [Theory]
    [InlineData("Bech32", 5)]
    [InlineData("Codex32", 9)]
    [InlineData("Extended256", 33)]
    [InlineData("RootsBelowOne", 9)]
    [InlineData("SumAlreadyZero", 11)]
    [InlineData("OddField", 9)]
    [InlineData("NoRoots", 7)]
    public void Errors_and_erasures_are_corrected_up_to_the_distance(string name, int distance)
    {
        Type codec = CodecTests.TypesIn("FullStrengthCodes").Single(type => type.Name == name);
        var info = (CodeInfo)codec.GetProperty("Info").GetValue(null);
        Assert.Equal((distance, (distance - 1) / 2), (info.MinimumDistance, (int)codec.GetField("CorrectableErrors").GetRawConstantValue()));
        Check(codec, info, shortens: name is not ("OddField" or "NoRoots"));
    }

    [Theory]
    [InlineData("Backblaze")]
    [InlineData("Cauchy14")]
    [InlineData("ExtendedCauchy")]
    [InlineData("Scattered")]
    public void So_they_are_in_a_code_for_shards(string name)
    {
        Type codec = CodecTests.TypesIn("ShardCodes").Single(type => type.Name == name);
        Check(codec, (CodeInfo)codec.GetProperty("Info").GetValue(null), shortens: true);
    }

    private static void Check(Type codec, CodeInfo info, bool shortens)
    {
        (int d, int r, var random) = (info.MinimumDistance, info.Length - info.Dimension, new Random(19));
        var field = NaiveField.Of(info.Field, codec.GetCustomAttribute<CodeAttribute>().FieldPolynomial);
        var (encode, read) = (Subject.Method<Mapping<byte, byte>>(codec, "EncodeBlock"), Subject.Method<Mapping<byte, byte>>(codec, "ReadMessage"));
        var correct = Subject.Method<BlockCorrector<byte>>(codec, "CorrectBlock");
        using var memory = new GuardedMemory();
        for (int trial = 0; trial < 150; trial++)
        {
            byte[] message = new byte[shortens && trial % 2 == 0 ? random.Next(1, info.Dimension + 1) : info.Dimension];
            byte[] sent = new byte[message.Length + r], again = [.. sent];
            random.GetItems([.. Enumerable.Range(0, info.Field).Select(symbol => (byte)symbol)], message.AsSpan());
            encode(message, sent);

            // The two ends have the locators that are special.
            int erased = trial % 3 == 0 ? 0 : random.Next(d), beyond = trial % 5 == 0 ? 1 : 0, errors = (d - 1 - erased) / 2 + beyond;
            int[] places = [.. Enumerable.Range(0, sent.Length)
                .OrderBy(place => place % (sent.Length - 1) == 0 && trial % 4 == 1 ? -1 : random.Next()).Take(erased + errors)
                .OrderBy(_ => random.Next())];
            byte[] received = [.. sent.Select((symbol, i) => places.Contains(i) ? field.Add(symbol, random.Next(1, info.Field)) : symbol)];
            Span<byte> word = memory.Place<byte>(received);
            BlockResult result = correct(word, places.AsSpan(0, erased), []);
            if (beyond == 0)
            {
                Assert.Equal((true, errors, places.Length), (result.Success, result.ErrorCount, result.ChangedCount));
                Assert.Equal(sent, word.ToArray());
                continue;
            }

            read(word, message);
            encode(message, again);
            Assert.Equal(result.Success ? again : received, word.ToArray());
            Assert.InRange(2 * result.ErrorCount + erased, 0, d - 1);
        }

        byte[] zeros = new byte[info.Length];
        Assert.False(correct(zeros, [.. Enumerable.Range(0, d)], []).Success);
        Allocations.AssertNone(() =>
        {
            zeros[2] = 1;
            correct(zeros, [0], []);
        });
    }
}
