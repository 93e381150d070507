// Codes with too many message bits and too many checks for exact soft decoding, so that DecodeSoftBlock searches.
namespace CodecGen.Tests.SearchedCodes;

[NamedCode(CodeFamily.Bch, 63, 39, SoftDecision = true)]
internal partial struct Bch63;

[NamedCode(CodeFamily.Bch, 127, 64, SoftDecision = true)]
internal partial struct Bch127;

[NamedCode(CodeFamily.Bch, 255, 131, SoftDecision = true)]
internal partial struct Bch255;

[NamedCode(CodeFamily.Bch, 1023, 923, Extended = true, SoftDecision = true)]
internal partial struct Bch1024;
