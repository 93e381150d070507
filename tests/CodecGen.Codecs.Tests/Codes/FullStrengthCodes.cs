// Codes over other fields that no table and no search of the codewords corrects.
namespace CodecGen.Tests.FullStrengthCodes;

[GeneratorPolynomial("x^6 + 29x^5 + 22x^4 + 20x^3 + 21x^2 + 29x + 18", 89, Field = 32, FieldPolynomial = "0x29", Erasures = true)]
internal partial struct Bech32;

[GeneratorPolynomial(
    "x^13 + 25x^12 + 27x^11 + 17x^10 + 8x^9 + 25x^7 + 25x^6 + 25x^5 + 31x^4 + 27x^3 + 24x^2 + 16x + 16", 93,
    Field = 32, FieldPolynomial = "0x29", Erasures = true)]
internal partial struct Codex32;

[ReedSolomon(255, 224, firstRoot: 1, Extended = true, Erasures = true)]
internal partial struct Extended256;

[ReedSolomon(30, 23, firstRoot: 23, Field = 31, Extended = true, Erasures = true)]
internal partial struct RootsBelowOne;

[ReedSolomon(100, 90, firstRoot: 0, Extended = true, Erasures = true)]
internal partial struct SumAlreadyZero;

[ReedSolomon(26, 19, firstRoot: 1, Field = 27, Extended = true, Erasures = true, Offset = "1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 2 26")]
internal partial struct OddField;

[GeneratorMatrix(
    "1 0 0 0 0 3 7 11 19 4 9 22 15", "0 1 0 0 0 5 2 17 8 21 13 6 10", "0 0 1 0 0 14 20 1 12 16 18 3 7", "0 0 0 1 0 9 4 13 22 2 6 19 11",
    "2 0 0 0 1 8 15 10 5 17 1 12 20", Field = 23, Erasures = true)]
internal partial struct NoRoots;
