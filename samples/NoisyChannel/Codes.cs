using CodecGen;

namespace NoisyChannel;

[NamedCode(CodeFamily.Repetition, 3, 1)]
internal partial struct Repetition3;

[NamedCode(CodeFamily.Hamming, 7, 4, SoftDecision = true)]
internal partial struct Hamming74;

[NamedCode(CodeFamily.Golay, 23, 12, SoftDecision = true)]
internal partial struct Golay23;

[NamedCode(CodeFamily.Bch, 127, 64, SoftDecision = true)]
internal partial struct Bch127;

[Ldpc(LdpcForm.Circulants, File = "wifi-648-r12.txt", BlockSize = 27)]
internal partial struct WiFi648;

[Ldpc(LdpcForm.Accumulator, File = "dvb-s2-normal-r12.txt", BlockSize = 360, Length = 64800)]
internal partial struct DvbS2;
