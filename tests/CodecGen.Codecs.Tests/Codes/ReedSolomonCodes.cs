// Reed-Solomon codes that are too large for the naive decoder. Each takes another way through the library.
namespace CodecGen.Tests.ReedSolomonCodes;

[ReedSolomon(26, 16, firstRoot: 0)]
internal partial struct Qr;

[ReedSolomon(8, 3, firstRoot: 1, FieldPolynomial = "0x12D")]
internal partial struct DataMatrix;

[ReedSolomon(204, 188, firstRoot: 0)]
internal partial struct Dvb;

[ReedSolomon(255, 223, firstRoot: 1)]
internal partial struct Common;

[ReedSolomon(255, 223, firstRoot: 112, FieldPolynomial = "0x187", RootStep = 11, Basis = "0x7B 0xAF 0x99 0xFA 0x86 0xEC 0xEF 0x8D")]
internal partial struct Ccsds;

[ReedSolomon(129, 88, firstRoot: -3, RootStep = 2)]
internal partial struct MostForGfni;

[ReedSolomon(255, 200, firstRoot: 1)]
internal partial struct PastGfni;

[ReedSolomon(255, 1, firstRoot: 0)]
internal partial struct AllChecks;

[ReedSolomon(64, 63, firstRoot: 7, Decoding = Decoding.DetectOnly)]
internal partial struct OneCheck;

[ReedSolomon(100, 83, firstRoot: 0, MaxErrors = 3)]
internal partial struct Cautious;

[ReedSolomon(65, 61, firstRoot: 0, Decoding = Decoding.DetectOnly)]
internal partial struct Detector;

[ReedSolomon(12, 9, firstRoot: 1, Offset = "0 0 0 0 0 0 0 0 0 0x96 0x96 0x96")]
internal partial struct Masked;

[ReedSolomon(
    40, 3, firstRoot: 1, Basis = "0x7B 0xAF 0x99 0xFA 0x86 0xEC 0xEF 0x8D",
    Offset = "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40")]
internal partial struct MaskedAll;

[ReedSolomon(63, 47, firstRoot: 1, FieldPolynomial = "0x43")]
internal partial struct P25;

[ReedSolomon(544, 514, firstRoot: 0, FieldPolynomial = "0x409")]
internal partial struct Ethernet;

[ReedSolomon(300, 290, firstRoot: 2, FieldPolynomial = "0x211", Basis = "3 6 12 24 48 96 192 384 256")]
internal partial struct WideBasis;

[ReedSolomon(600, 580, firstRoot: 3, RootStep = 5, FieldPolynomial = "0x409")]
internal partial struct WideStep;

[ReedSolomon(1500, 1400, firstRoot: 1, FieldPolynomial = "0x1069")]
internal partial struct Aztec;

[ReedSolomon(65535, 65519, firstRoot: 1, FieldPolynomial = "0x1100B")]
internal partial struct Longest;

[ReedSolomon(2500, 452, firstRoot: 0, FieldPolynomial = "0x1100B")]
internal partial struct MostChecks;

[ReedSolomon(928, 864, firstRoot: 1, Field = 929)]
internal partial struct Pdf417;

[ReedSolomon(300, 280, firstRoot: 1, Field = 65521)]
internal partial struct LargestPrime;

[ReedSolomon(242, 230, firstRoot: 1, Field = 243)]
internal partial struct Ternary;

[ReedSolomon(18, 8, firstRoot: 1, FieldPolynomial = "0x12D")]
internal partial struct DataMatrix18;

[ReedSolomon(20, 19, firstRoot: 3, Field = 929, Decoding = Decoding.DetectOnly)]
internal partial struct WideOneCheck;

[ReedSolomon(12, 10, firstRoot: 1, Field = 16, Basis = "3 6 12 8")]
internal partial struct SmallBasis;
