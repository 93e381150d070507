// Binary codes of more than 128 bits. Each takes another way through the planner.
namespace CodecGen.Tests.Codes;

[NamedCode(CodeFamily.Secded, 137, 128, Erasures = true)]
internal partial struct Secded137;

[NamedCode(CodeFamily.Secded, 4110, 4096)]
internal partial struct Secded4110;

[NamedCode(CodeFamily.Hamming, 1023, 1013, BitOrder = BitOrder.LsbFirst, Offset = "0xABCDEF")]
internal partial struct Hamming1023;

[ParityCheckMatrix("""
    0x610CC8788CC2D9CC42AA6F8FDC1F61EB44AADB07BD9C29752BBA651191CC7E
    0xDEEC3CB4040743940C1537FADABECE10CE885E6AD902E3E279CA7D6F9B6011
    0x65F44854291F6014E3F766EF707027247F0B6830C52DFAD4F61BD4D08E1B6D
    0xAEEAF3DC01B8BD0182F24FB3CF0A91CB7A59FE094B0A9785E45C4A70F17900
    0x7D83F2154AFB8187ADBEF7F97A04B82712F4AF031471C453B523F029034C27
    0x8CD496C9F9B7342E4CE173A5BD8CC29215BE5D20D4A3CD1D4CE0D6D5A0D097
    0xB76FBE2C789C20FA9A8F6628B85000DCE262C68799550F5476D553BB6CB133
    0x499BDCE20C6A057320E3BBEEC6E609AF762D92E2A2956E84FCF0B8EB60B2C4
    """, Length = 248, Decoding = Decoding.Complete, AlignBlocks = true)]
internal partial struct Scattered248;

[NamedCode(CodeFamily.Bch, 255, 239, MaxErrors = 1, Erasures = true)]
internal partial struct Bch255;

[NamedCode(CodeFamily.Bch, 300, 282, Offset = "0x777")]
internal partial struct Bch300;

[NamedCode(CodeFamily.Bch, 130, 6, Offset = "0x1")]
internal partial struct BchSearched;

[GeneratorPolynomial("0x211", 150, Decoding = Decoding.Complete, Extended = true)]
internal partial struct CyclicComplete;

[NamedCode(CodeFamily.Bch, 200, 124, MaxErrors = 1)]
internal partial struct Bch200;

[GeneratorPolynomial("0x11021", 1040, Decoding = Decoding.DetectOnly)]
internal partial struct LongCrc;

[GeneratorPolynomial("0x1FFF409", 200, MaxBurst = 4, BitOrder = BitOrder.LsbFirst)]
internal partial struct LongBursts;

[GeneratorPolynomial("0x104C11DB7", 130, MaxBurst = 6, MaxErrors = 2)]
internal partial struct LongBurstsAndErrors;

[NamedCode(CodeFamily.ReedMuller, 256, 9, Decoding = Decoding.Complete, Offset = "0x99")]
internal partial struct ReedMuller256;

[NamedCode(CodeFamily.ReedMuller, 512, 502, BitOrder = BitOrder.LsbFirst)]
internal partial struct ReedMuller512;

[NamedCode(CodeFamily.Repetition, 200, 1, Decoding = Decoding.UniqueNearest, BitOrder = BitOrder.LsbFirst)]
internal partial struct Repetition200;
