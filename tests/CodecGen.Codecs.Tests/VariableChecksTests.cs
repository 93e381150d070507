using System.Numerics;
using ZXing.Common.ReedSolomon;

namespace CodecGen.Tests;

[ReedSolomon(255, 187, firstRoot: 0, VariableChecks = true)]
internal partial struct VariableQr;

[ReedSolomon(63, 1, firstRoot: 1, FieldPolynomial = "0x43", VariableChecks = true)]
internal partial struct VariableAztec6;

[ReedSolomon(1023, 823, firstRoot: 1, FieldPolynomial = "0x409", VariableChecks = true)]
internal partial struct VariableAztec10;

[ReedSolomon(928, 864, firstRoot: 1, Field = 929, VariableChecks = true)]
internal partial struct VariablePdf417;

[ReedSolomon(255, 223, 112, FieldPolynomial = "0x187", RootStep = 11, Basis = "0x7B 0xAF 0x99 0xFA 0x86 0xEC 0xEF 0x8D", VariableChecks = true)]
internal partial struct VariableBasis;

[ReedSolomon(255, 245, 112, FieldPolynomial = "0x187", RootStep = 11, Basis = "0x7B 0xAF 0x99 0xFA 0x86 0xEC 0xEF 0x8D")]
internal partial struct FixedBasis;

public class VariableChecksTests
{
    private delegate void Encoder<T>(ReadOnlySpan<T> message, Span<T> word, int checks);

    private delegate BlockResult Corrector<T>(Span<T> word, int checks, ReadOnlySpan<int> erasures, Span<int> changed);

    [Fact]
    public void Every_number_of_checks_agrees_with_ZXing()
    {
        Check<byte>(VariableQr.Info, VariableQr.EncodeBlock, VariableQr.CorrectBlock, GenericGF.QR_CODE_FIELD_256);
        Check<byte>(VariableAztec6.Info, VariableAztec6.EncodeBlock, VariableAztec6.CorrectBlock, GenericGF.AZTEC_DATA_6);
        Check<ushort>(VariableAztec10.Info, VariableAztec10.EncodeBlock, VariableAztec10.CorrectBlock, GenericGF.AZTEC_DATA_10);
    }

    [Fact]
    public void A_prime_field_and_a_basis_take_fewer_checks_too()
    {
        Check<ushort>(VariablePdf417.Info, VariablePdf417.EncodeBlock, VariablePdf417.CorrectBlock, null);
        Check<byte>(VariableBasis.Info, VariableBasis.EncodeBlock, VariableBasis.CorrectBlock, null);

        // ISO/IEC 15438 gives x² + 917x + 27 for security level 0.
        ushort[] wide = new ushort[3];
        VariablePdf417.EncodeBlock([1], wide, 2);
        Assert.Equal([1, 917, 27], wide);
        byte[] variable = new byte[13], expected = new byte[13];
        VariableBasis.EncodeBlock([7, 8, 9], variable, 10);
        FixedBasis.EncodeBlock([7, 8, 9], expected);
        Assert.Equal(expected, variable);
    }

    [Fact]
    public void Wrong_arguments_are_named()
    {
        Assert.Throws<ArgumentOutOfRangeException>("checks", () => VariableQr.EncodeBlock([1], new byte[1], 0));
        Assert.Throws<ArgumentOutOfRangeException>("checks", () => VariableQr.CorrectBlock(new byte[100], 69));
        Assert.Throws<ArgumentException>("message", () => VariableQr.EncodeBlock(new byte[249], new byte[256], 7));
        Assert.Throws<ArgumentException>("word", () => VariableQr.EncodeBlock(new byte[3], new byte[11], 7));
        Assert.Throws<ArgumentException>("word", () => VariableQr.CorrectBlock(new byte[7], 7));
        Assert.Throws<ArgumentException>("word", () => VariableAztec6.CorrectBlock([64, 0, 0], 2));
        Assert.Throws<ArgumentException>("erasures", () => VariableQr.CorrectBlock(new byte[9], 7, [9]));
        Assert.Throws<ArgumentException>("changed", () => VariableQr.CorrectBlock(new byte[9], 7, changed: new int[6]));
    }

    private static void Check<T>(CodeInfo info, Encoder<T> encode, Corrector<T> correct, GenericGF field)
        where T : unmanaged, IBinaryInteger<T>
    {
        var random = new Random(19);
        using var memory = new GuardedMemory();
        for (int checks = 1; checks <= info.Length - info.Dimension; checks += checks < 70 ? 1 : 13)
        {
            int length = checks % 3 == 0 ? info.Length : random.Next(checks + 1, info.Length + 1);
            int[] symbols = [.. Enumerable.Range(0, length).Select(_ => random.Next(info.Field))];
            Span<T> word = memory.Place<T>(new T[length]);
            encode([.. symbols[..^checks].Select(T.CreateChecked)], word, checks);
            T[] sent = [.. word];
            if (field is not null)
            {
                new ReedSolomonEncoder(field).encode(symbols, checks);
                Assert.Equal(symbols.Select(T.CreateChecked), sent);
            }

            Assert.Equal(DecodeStatus.Clean, correct(word, checks, [], []).Status);
            foreach (int erased in new[] { 0, random.Next(checks + 1), checks + 1 })
            {
                int[] places = [.. Enumerable.Range(0, length).OrderBy(_ => random.Next()).Take(erased + (checks - erased) / 2)];
                T[] received = [.. sent.Select((symbol, i) =>
                    places.Contains(i) ? T.CreateChecked((int.CreateChecked(symbol) + random.Next(1, info.Field)) % info.Field) : symbol)];
                int[] changed = new int[checks];
                received.CopyTo(word);
                BlockResult result = correct(word, checks, places.AsSpan(0, erased), changed);
                Assert.Equal(erased > checks ? received : sent, word.ToArray());
                Assert.Equal(erased > checks ? [] : places.Order(), changed[..result.ChangedCount]);
            }

            T[] block = [.. sent];
            Allocations.AssertNone(() =>
            {
                encode(sent.AsSpan(0, length - checks), block, checks);
                block[0] = block[0] == T.Zero ? T.One : T.Zero;
                correct(block, checks, [], []);
            });
        }
    }
}
