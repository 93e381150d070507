using CodecGen;

namespace SnapshotTests;

[GeneratorMatrix("11000101", "01110001", "01011100", "00010111", Offset = "0x15")]
internal static partial class Teletext;
