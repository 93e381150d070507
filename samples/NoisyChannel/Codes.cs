using CodecGen;

namespace NoisyChannel;

[NamedCode(CodeFamily.Repetition, 3, 1)]
internal partial struct Repetition3;

[NamedCode(CodeFamily.Hamming, 7, 4, SoftDecision = true)]
internal partial struct Hamming74;

[NamedCode(CodeFamily.Golay, 23, 12, SoftDecision = true)]
internal partial struct Golay23;
