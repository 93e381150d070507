// Codes over other fields. Each takes another way through the planner.
namespace CodecGen.Tests.Codes;

[GeneratorMatrix("1021", "0122", Field = 3)]
internal partial struct Tetracode;

[NamedCode(CodeFamily.Golay, 12, 6, Field = 3, Decoding = Decoding.UniqueNearest, Offset = "120120120120")]
internal partial struct TernaryGolay;

[GeneratorMatrix("130120", "011110", "001233", Field = 4, Decoding = Decoding.UniqueNearest)]
internal partial struct Hexacode;

[NamedCode(CodeFamily.Hamming, 6, 4, Field = 5, Extended = true, Decoding = Decoding.Complete)]
internal partial struct Hamming5;

[NamedCode(CodeFamily.Hamming, 10, 8, Field = 9, Offset = "8765432108")]
internal partial struct Hamming9;

[NamedCode(CodeFamily.Hamming, 14, 12, Field = 13)]
internal partial struct Hamming13;

[NamedCode(CodeFamily.Hamming, 20, 18, Field = 27)]
internal partial struct Hamming27;

[NamedCode(CodeFamily.Hamming, 30, 28, Field = 251)]
internal partial struct Hamming251;

[GeneratorPolynomial("x^4 + 3x^3 + x^2 + 2x + 3", 7, Field = 8, Decoding = Decoding.Complete, AlignBlocks = true)]
internal partial struct ReedSolomon8;

[GeneratorPolynomial("x^6 + 7x^5 + 9x^4 + 3x^3 + 12x^2 + 10x + 12", 15, Field = 16, MaxErrors = 2)]
internal partial struct ReedSolomon16;

[GeneratorPolynomial("x^2 + 3x + 2", 255, Field = 256)]
internal partial struct ReedSolomon256;

[GeneratorPolynomial("x^4 + 15x^3 + 54x^2 + 120x + 64", 32, Field = 256, MaxErrors = 1)]
internal partial struct ReedSolomon256Hashed;

[GeneratorPolynomial("x^5 + x^4 + 2x^3 + x^2 + 2", 11, Field = 3, MaxBurst = 2)]
internal partial struct TernaryBursts;

[NamedCode(CodeFamily.Repetition, 12, 1, Field = 7, Decoding = Decoding.Complete)]
internal partial struct RepetitionOver7;

[NamedCode(CodeFamily.Repetition, 40, 1, Field = 9, Decoding = Decoding.UniqueNearest)]
internal partial struct RepetitionOver9;

[NamedCode(CodeFamily.Parity, 6, 5, Field = 243, Decoding = Decoding.DetectOnly)]
internal partial struct Parity243;

[NamedCode(CodeFamily.Hamming, 60, 57, Field = 9, MaxErrors = 0)]
internal partial struct LongOver9;

[NamedCode(CodeFamily.Hamming, 600, 597, Field = 32, MaxErrors = 0)]
internal partial struct LongOver32;

[NamedCode(CodeFamily.Hamming, 364, 358, Field = 3)]
internal partial struct LongTernary;

[ReedSolomon(15, 3, firstRoot: 1, Field = 16)]
internal partial struct ReedSolomon153;

[ReedSolomon(7, 3, firstRoot: 5, RootStep = 3, Field = 8, FieldPolynomial = "0xD", MaxErrors = 1, Offset = "1 2 3 4 5 6 7")]
internal partial struct ReedSolomon73;

[ReedSolomon(6, 3, firstRoot: 0, Field = 7)]
internal partial struct ReedSolomonOver7;

[ReedSolomon(8, 4, firstRoot: 1, Field = 9, Offset = "00001234")]
internal partial struct ReedSolomonOver9;

[ReedSolomon(6, 2, firstRoot: 1, Field = 8, Extended = true)]
internal partial struct ReedSolomonExtended;

[NamedCode(CodeFamily.Repetition, 300, 1, Field = 16, FieldPolynomial = "0x1F", Decoding = Decoding.Complete)]
internal partial struct RepetitionOverAnother16;

[NamedCode(CodeFamily.Hamming, 400, 397, Field = 32, FieldPolynomial = "0x3D")]
internal partial struct LongOverAnother32;

[NamedCode(CodeFamily.Golay, 11, 6, Field = 3, Erasures = true, MaxErrors = 1)]
internal partial struct ErasuresByPositions;

[GeneratorMatrix("1 0 1 2 3 4 1 2", "2 1 0 1 1 3 4 4", Field = 5, Erasures = true, Offset = "1 2 3 4 0 1 2 3")]
internal partial struct ErasuresByCodewords;

[GeneratorPolynomial("x^6 + 3x^5 + x^4 + x^3 + 2x^2 + 2x + 1", 12, Field = 4, Erasures = true, Extended = true)]
internal partial struct BchOver4;

[ReedSolomon(7, 2, firstRoot: 1, Field = 8, Extended = true, Erasures = true, Decoding = Decoding.UniqueNearest)]
internal partial struct ErasuresAtZero;

[ReedSolomon(10, 3, firstRoot: 1, Field = 11, Extended = true, Erasures = true)]
internal partial struct ExtendedOver11;
