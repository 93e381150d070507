using CodecGen;

namespace Textbook;

// A textbook decodes every word by its coset leader, even where that is a guess.
[GeneratorMatrix("100 110",
                 "010 101",
                 "001 011", Decoding = Decoding.Complete)]
internal static partial class Binary63;

[GeneratorMatrix("10 21",
                 "01 22", Field = 3)]
internal static partial class Tetracode;
