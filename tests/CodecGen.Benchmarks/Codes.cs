namespace CodecGen.Benchmarks;

[NamedCode(CodeFamily.Hamming, 7, 4, SoftDecision = true)]
internal partial struct Hamming74;

[NamedCode(CodeFamily.Hamming, 8, 4, SoftDecision = true)]
internal partial struct Hamming84;

[NamedCode(CodeFamily.Hamming, 12, 8, SoftDecision = true)]
internal partial struct Hamming128;

[NamedCode(CodeFamily.Hamming, 16, 11)]
internal partial struct Hamming1611;

[NamedCode(CodeFamily.Golay, 24, 12, SoftDecision = true)]
internal partial struct Golay24;

[NamedCode(CodeFamily.Golay, 23, 12)]
internal partial struct Golay23;

[NamedCode(CodeFamily.Secded, 22, 16)]
internal partial struct Secded22;

[NamedCode(CodeFamily.Secded, 39, 32)]
internal partial struct Secded39;

[NamedCode(CodeFamily.Secded, 72, 64)]
internal partial struct Secded72;

[NamedCode(CodeFamily.Secded, 4110, 4096)]
internal partial struct Secded4110;

[NamedCode(CodeFamily.Bch, 63, 16)]
internal partial struct P25;

[NamedCode(CodeFamily.Golay, 11, 6, Field = 3)]
internal partial struct TernaryGolay;

[NamedCode(CodeFamily.Hamming, 10, 8, Field = 9)]
internal partial struct Hamming9;

[NamedCode(CodeFamily.Hamming, 17, 15, Field = 16)]
internal partial struct Hamming16;

[GeneratorPolynomial("0x1FFF409", 112)]
internal partial struct AdsB;

[ParityCheckMatrix("""
    0x6EEFD92EBF75DFC1822C713587A90B00 0x26FDD25239C20AA47E1B06794BB76480 0xD5EAAA3994DAC3B773B24ABFD20EF040
    0xE276001BE87CFCE9C5815588C05F0620 0x281BBCC7F7C2BAEFEC8A867BC62B8610 0x74318A1BE807DFFE36CE3A2A2D224208
    0x813D171B909FDEBECBA6B049F5592604 0x3A761ECD18194E47E05C8C4F92D06E02 0x78CA59D350D4EB14B997E3A24F9CDC01
    """, Length = 128)]
internal partial struct Random128;

[NamedCode(CodeFamily.ReedMuller, 128, 120)]
internal partial struct Dense128;

/// <summary>A random code with its rows mixed, so that no bit of the message is in the clear: the hardest case.</summary>
[GeneratorMatrix("""
    0x0EF4D52006C7081C 0x04E599DA7EE2CAF4 0x137DBB17646AB986 0x04830049A0139976 0x15E351A71F467EA0 0x0A761FBFF8D7C26B
    0x1D9DFF20942200D2 0x19581C7643FC1B34 0x163F4A03A2AD0E67 0x1DB9F1E10171ADCA 0x12ACBD23F3602D4C 0x0E094DEB4B8E9B2C
    0x1BF7B3100ED73FD2 0x148FCE3A3297ED3F 0x06904EC2C3267E9A 0x08F9A43769509CEC 0x0D6B06814A179597 0x03E30EEBB968C70D
    0x0734FBBC46B2F379 0x0BA2F8D4F67D9803 0x15E4F2F74466C25B 0x19D19BD3CA05E809 0x02CFE16F504D421E 0x1CB0344164409196
    0x10B429D55FA5191E 0x0637435C8E2D7258 0x0FDA5457DAE69522 0x0A79C65209A5E2A4 0x0E967A6988A553B6 0x125C42B106F0EC4F
    0x075B323A81641C90 0x1AF41E329E447D82 0x00C3CBF2D91B2D4E 0x00C781EEBA929EB4 0x00E53B2DF172F8A4 0x1C05919759ABB32E
    0x0A719325F7FE2B5E 0x0D6128EF532EDCF4 0x05918121CC399B11 0x010323AE0590CFAF 0x065FFB23CDE81D6E 0x10F6B2B389CE793D
    0x0C330429009C672F 0x15A1F76861F603AC 0x03FEACA220407EF9 0x16D8FEA3CE5908D5 0x01D0E508DEC3A707 0x1E2BAB47E25D3C0A
    0x1D2E4345A47D473F 0x0B4F85C690FFDB5A 0x129CA6CACA1454D4 0x01C52E3A00DFD5BB 0x1189CBBA3D42912E
    """, Length = 61)]
internal partial struct Dense61;

[ReedSolomon(255, 223, firstRoot: 0)]
internal partial struct Rs255;

[ReedSolomon(204, 188, firstRoot: 0)]
internal partial struct Rs204;

[ReedSolomon(26, 16, firstRoot: 0)]
internal partial struct Rs26;

[ReedSolomon(544, 514, firstRoot: 0, FieldPolynomial = "0x409")]
internal partial struct Rs544;

[NamedCode(CodeFamily.Bch, 4148, 4096)]
internal partial struct Flash4;

[NamedCode(CodeFamily.Bch, 4200, 4096)]
internal partial struct Flash8;

[NamedCode(CodeFamily.Bch, 8528, 8192)]
internal partial struct Flash24;

[NamedCode(CodeFamily.Bch, 8752, 8192)]
internal partial struct Flash40;
