// Binary codes whose syndrome fits a byte. Each takes another way through the planner.
namespace CodecGen.Tests.Codes;

[GeneratorMatrix("1000 110", "0100 101", "0010 011", "0001 111", Erasures = true, SoftDecision = true)]
internal partial struct Hamming74;

[NamedCode(CodeFamily.Hamming, 8, 4, Erasures = true, SoftDecision = true)]
internal partial struct Hamming84;

[NamedCode(CodeFamily.Hamming, 8, 4, Decoding = Decoding.Complete, Erasures = true)]
internal partial struct Hamming84Complete;

[NamedCode(CodeFamily.Hamming, 12, 8, SoftDecision = true)]
internal partial struct Hamming128;

[NamedCode(CodeFamily.Hamming, 16, 11, BitOrder = BitOrder.LsbFirst, Erasures = true, SoftDecision = true)]
internal partial struct Hamming1611;

[NamedCode(CodeFamily.Hamming, 7, 4, AlignBlocks = true, Offset = "0x55", Decoding = Decoding.DetectOnly, Erasures = true)]
internal partial struct Hamming74Aligned;

[NamedCode(CodeFamily.Hamming, 127, 120, Erasures = true, SoftDecision = true)]
internal partial struct Hamming127;

[NamedCode(CodeFamily.Repetition, 3, 1)]
internal partial struct Repetition3;

[NamedCode(CodeFamily.Repetition, 9, 1, BitOrder = BitOrder.LsbFirst)]
internal partial struct Repetition9;

[NamedCode(CodeFamily.Parity, 9, 8, Decoding = Decoding.DetectOnly, Erasures = true, SoftDecision = true)]
internal partial struct Parity9;

[GeneratorMatrix("101101", "010110", Decoding = Decoding.UniqueNearest)]
internal partial struct Unique62;

[GeneratorPolynomial("0x1D", 7, MaxBurst = 2, Erasures = true)]
internal partial struct Burst73;

[NamedCode(CodeFamily.Secded, 22, 16)]
internal partial struct Secded22;

[NamedCode(CodeFamily.Secded, 39, 32, BitOrder = BitOrder.LsbFirst)]
internal partial struct Secded39;

[NamedCode(CodeFamily.Secded, 72, 64, Offset = "0xFF", Erasures = true, SoftDecision = true)]
internal partial struct Secded72;

[NamedCode(CodeFamily.Secded, 128, 120, BitOrder = BitOrder.LsbFirst)]
internal partial struct Secded128;

[NamedCode(CodeFamily.Bch, 15, 7, Decoding = Decoding.UniqueNearest)]
internal partial struct Bch157;

[ParityCheckMatrix("""
    0x1602BBF8AF28 0x0DA9A1F40CEB 0x1B3CC8F5C734 0x024D0A3B5EC3
    0x048C5D96401E 0x131EE1A6048B 0x1A5FF3602992
    """, Length = 45, Decoding = Decoding.Complete)]
internal partial struct Scattered45;

[ParityCheckMatrix("""
    0x0412DF0C2C33699BB4736DF5FB 0x12DCEAAB6BF2D9BB1609A44173 0x0E1F60A5007DE74371798C63B2
    0x1837952E9E978D6E1B64E43172 0x187ED356D728A1DE763E2FD5CD 0x0FB148BA3964CC1A9614A84F30
    0x1748DF773AE1B4368BF7A0090A 0x195A03BC3DF53249CF0975639D
    """, Length = 101, BitOrder = BitOrder.LsbFirst, AlignBlocks = true)]
internal partial struct Scattered101;
