namespace CodecGen.Tests.SoftBlocks;

// One code for each way through belief propagation. Rows that are gathered, and a batch of them:
[Ldpc(LdpcForm.RowLists, File = "ft8.txt")]
internal static partial class Ft8;

// Two circulants in one block, and a batch that rotates:
[Ldpc(LdpcForm.Circulants, "0+7 2 14 6 - 0 13 0", "6 0+15 0 1 0 - 0 7", "4 1 0+15 14 11 0 - 3", "0 1 9 0+13 14 1 0 -", BlockSize = 16)]
internal static partial class Telecommand;

// Circulants that end inside a vector:
[Ldpc(LdpcForm.Circulants, File = "wifi-648-r12.txt", BlockSize = 27)]
internal static partial class WiFi648;

[Ldpc(LdpcForm.Circulants, File = "wifi-1944-r56.txt", BlockSize = 81)]
internal static partial class WiFi1944;

// Interleaved rows, a missing one, three circulants in a block, and every option:
[Ldpc(
    LdpcForm.Accumulator, "0 13 50 77", "2 27 39 87", "5 44 66", "7 30 97", BlockSize = 26, Length = 208,
    BitOrder = BitOrder.LsbFirst, AlignBlocks = true, Offset = "0xA5C3000000000000000000000000000000000000000000000000")]
internal static partial class Accumulated;

// Dependent rows, and an offset in the message:
[Ldpc(
    LdpcForm.Circulants, "0 0 0 0 0 0 0", "0 1 2 3 4 5 6", "0 2 4 6 8 10 12", BlockSize = 13, Offset = "0x50000000000000000000003")]
internal static partial class Array13;

[Ldpc(LdpcForm.Accumulator, File = "dvb-s2-short-r12.txt", BlockSize = 360, Length = 16200)]
internal static partial class DvbShort;

[Ldpc(LdpcForm.Accumulator, File = "dvb-s2-normal-r12.txt", BlockSize = 360, Length = 64800)]
internal static partial class DvbNormal;

[Ldpc(LdpcForm.Circulants, File = "nr-graph1-z384.txt", BlockSize = 384)]
internal static partial class NewRadio;

// Without iterations: exact, searched in a word, and searched in a long word.
[NamedCode(CodeFamily.Golay, 24, 12, SoftDecision = true, BitOrder = BitOrder.LsbFirst, Offset = "0x123456")]
internal static partial class SoftGolay;

[NamedCode(CodeFamily.Bch, 63, 36, SoftDecision = true, Offset = "0x4000000000000155")]
internal static partial class SoftBch63;

[NamedCode(CodeFamily.Bch, 255, 215, SoftDecision = true)]
internal static partial class SoftBch255;
