// Binary polynomial codes that are too large for the naive decoder. Each takes another way through the library.
namespace CodecGen.Tests.CyclicCodes;

[NamedCode(CodeFamily.Bch, 4148, 4096, Offset = "0x2813CC3996AC7")]
internal partial struct Flash4;

[NamedCode(CodeFamily.Bch, 8191, 8087, BitOrder = BitOrder.LsbFirst)]
internal partial struct Flash8;

[NamedCode(CodeFamily.Bch, 8752, 8192, FieldPolynomial = "0x402B", Erasures = true)]
internal partial struct Flash40;

[NamedCode(CodeFamily.Bch, 9193, 8192, Extended = true)]
internal partial struct Flash72;

[NamedCode(CodeFamily.Bch, 65535, 65343)]
internal partial struct Longest;

[NamedCode(CodeFamily.Bch, 2047, 815)]
internal partial struct PastVectorTerms;

[GeneratorPolynomial("0x1C7EB85DF3C97", 250, Erasures = true, MaxErrors = 2)]
internal partial struct Beacon;

[GeneratorPolynomial("0x14062DBEA9869B262CD23A39069528FE7D7D11905A5", 7200)]
internal partial struct AnotherField;

[NamedCode(CodeFamily.Bch, 511, 466, Extended = true, BitOrder = BitOrder.LsbFirst, Offset = "0xC0FFEE")]
internal partial struct MaskedAll;

[NamedCode(CodeFamily.Bch, 63, 36, Erasures = true)]
internal partial struct Word63;

[NamedCode(CodeFamily.Bch, 127, 50, Extended = true, BitOrder = BitOrder.LsbFirst, Offset = "0x5")]
internal partial struct Word128;

[GeneratorPolynomial("0x10004820009", 224, MaxBurst = 12, Offset = "0xFFFFFFFFFF")]
internal partial struct Fire;

[GeneratorPolynomial("x^32 + x^23 + x^21 + x^11 + x^2 + 1", 4128, MaxBurst = 11, BitOrder = BitOrder.LsbFirst)]
internal partial struct Disk;

[NamedCode(CodeFamily.Bch, 127, 29, MaxBurst = 40)]
internal partial struct WordBursts;

[GeneratorPolynomial("0x1100B", 65535)]
internal partial struct LongestCrc;
