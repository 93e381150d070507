namespace CodecGen.Benchmarks;

[Ldpc(LdpcForm.RowLists, File = "ft8.txt")]
internal partial struct Ft8;

[Ldpc(LdpcForm.Circulants, BlockSize = 27, File = "wifi-648-r12.txt")]
internal partial struct WiFi648;

[Ldpc(LdpcForm.Circulants, BlockSize = 81, File = "wifi-1944-r56.txt")]
internal partial struct WiFi1944;

[Ldpc(LdpcForm.Accumulator, BlockSize = 360, Length = 64800, File = "dvb-s2-normal-r12.txt")]
internal partial struct DvbS2Normal;

[Ldpc(LdpcForm.Circulants, BlockSize = 384, File = "nr-graph1-z384.txt")]
internal partial struct NewRadio;

[NamedCode(CodeFamily.Bch, 127, 64, SoftDecision = true)]
internal partial struct SoftBch127;
