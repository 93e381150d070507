using CodecGen;

namespace Quickstart;

// A static class would do. Any other type also implements IBlockCodec, so one method can serve every code.
[GeneratorMatrix("1000 110",
                 "0100 101",
                 "0010 011",
                 "0001 111")]
internal partial struct Hamming74;

[NamedCode(CodeFamily.Golay, 24, 12)]
internal partial struct Golay24;

// The same codes without correction, to show the damage.
[NamedCode(CodeFamily.Hamming, 7, 4, Decoding = Decoding.DetectOnly)]
internal partial struct Hamming74Unrepaired;

[NamedCode(CodeFamily.Golay, 24, 12, Decoding = Decoding.DetectOnly)]
internal partial struct Golay24Unrepaired;

[ReedSolomon(60, 40, firstRoot: 0)]
internal partial struct ReedSolomon60;

[ReedSolomon(60, 40, firstRoot: 0, Decoding = Decoding.DetectOnly)]
internal partial struct ReedSolomon60Unrepaired;
