// A user's codecs, in C# 7.3.
using CodecGen;

namespace Radio
{
    /// <summary>Words of a byte.</summary>
    [GeneratorMatrix("1000 110", "0100 101", "0010 011", "0001 111", Erasures = true, SoftDecision = true)]
    public static partial class Hamming74 { }

    /// <summary>Three errors.</summary>
    [NamedCode(CodeFamily.Golay, 24, 12)]
    public static partial class Golay24 { }

    /// <summary>Words of more than 64 bits, and a perfect hash.</summary>
    [GeneratorPolynomial("0x1FFF409", 112)]
    public static partial class AdsB { }

    /// <summary>A search of the codewords.</summary>
    [NamedCode(CodeFamily.Bch, 63, 16)]
    public static partial class P25 { }

    /// <summary>A long code.</summary>
    [NamedCode(CodeFamily.Secded, 4110, 4096)]
    public static partial class Sector { }

    /// <summary>Another field.</summary>
    [GeneratorMatrix("1021", "0122", Field = 3)]
    public static partial class Tetracode { }
}
