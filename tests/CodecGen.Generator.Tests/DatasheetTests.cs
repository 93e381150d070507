namespace CodecGen.Generator.Tests;

/// <summary>Masks, equations and stated positions, each by the rows of G that it must give.</summary>
public class DatasheetTests
{
    private const string Hamming = "1000110 0100101 0010011 0001111";

    [Theory]
    [InlineData("CheckBits(4, \"0xB\", \"0xD\", \"0xE\")", Hamming)]
    [InlineData("CheckBits(4, \"0xD 0xB 0x7\", BitOrder = BitOrder.MsbFirst)", Hamming)]
    [InlineData("CheckBits(4, \"1101\", \"1011\", \"0111\")", Hamming)]
    [InlineData("CheckBits(4, \"P0 = D0 ^ D1 ^ D3\", \"0xD\", \"P2 = P0 ^ D0 ^ D2\")", Hamming)]
    [InlineData("CheckBits(4, \"p₁ = d₁ ⊕ d₂ ⊕ d₄\\np₂ = d₁ ⊕ d₃ ⊕ d₄\\np₃ = d₂ ⊕ d₃ ⊕ d₄\")", Hamming)]
    [InlineData("CheckBits(4, \"c4 = c0 + c1 + c3, c5 = c0 + c2 + c3, c6 = c1 + c2 + c3\")", Hamming)]
    [InlineData("CheckBits(4, \"assign p[0] = d[0] ^ d[1] // low\\n ^ d[3]; assign p[1] = (d[0] ^ d[2]) ^ d[3]; p[2] <= ^(d & 4'hE);\")", Hamming)]
    [InlineData("CheckBits(4, \"ecc(0) <= data_i(0) xor data_i(1) xor data_i(3);\", \"B = DATA_I0^DATA_I2^DATA_I3\", \"C = 0xE\")", Hamming)]
    [InlineData("CheckBits(4, \"var p0 = d[0] ^ d[1] ^ d[3];\", \"assign p1 = ^{d[0], d[2], d[3]};\", \"P2: XOR(D1, D2, D3)\")", Hamming)]
    [InlineData(@"CheckBits(4, @""p_1 &= d_1 \oplus d_2 \oplus d_4 \\ p_2 &= d_{1} + d_{3} + d_{4} \pmod{2} \\ p_3 &= d_2 ⊻ d_3 ⊻ d_4."")", Hamming)]
    [InlineData("NamedCode(CodeFamily.PositionalHamming, 7, 4)", "1110000 1001100 0101010 1101001")]
    [InlineData("NamedCode(CodeFamily.PositionalHamming, 7, 4, Extended = true)", "11100001 10011001 01010101 11010010")]
    [InlineData("ParityCheckMatrix(\"00011110 ; 01100110 ; 10101010 ; 11111111\", CheckPositions = [7, 0, 1, 3])", "11100001 10011001 01010101 11010010")]
    public void A_declaration_gives_its_generator(string attribute, string rows)
    {
        var info = (CodeInfo)Build.Of($"[{attribute}]").Load().GetProperty("Info").GetValue(null);
        Assert.Equal(rows, string.Join(" ", info.GeneratorMatrix.Select(row => string.Concat(row))));
    }

    [Theory]
    [InlineData("[ReedSolomon(255, 250, 1, FieldPolynomial = \"0x12D\")] [KnownCodeword(\"142 164 186\\n114 25 5 88 102\", Message = \"142 164 186\")]")]
    [InlineData("[GeneratorPolynomial(\"0x11021\", 200)] [KnownCodeword(\"0x31 0x32 0x33 0x34 0x35 0x36 0x37 0x38 0x39 0x31 0xC3\")]")]
    [InlineData("[NamedCode(CodeFamily.ReedMuller, 8, 4)] [KnownCodeword(\"11000011\", Message = \"1110\")]")]
    [InlineData("[GeneratorPolynomial(\"x^12 + x^5 + 1\", 20, Decoding = Decoding.DetectOnly)]")]
    [InlineData("[NamedCode(CodeFamily.Repetition, 8192, 1, Field = 16, MaxErrors = 1)]")]
    [InlineData("[CheckBits(2, \"P2 = D0\", \"P1 = D1\", \"P0 = D0 ^ D1\", BitOrder = BitOrder.MsbFirst)]")]
    public void A_sound_declaration_draws_nothing(string attributes) => Assert.Empty(Build.Of(attributes).Diagnostics);

    [Fact]
    public void A_known_codeword_changes_no_output() =>
        Assert.Equal(Build.Of(Build.Hamming).Sources, Build.Of(Build.Hamming + "[KnownCodeword(\"1011011\")]").Sources);
}
