using System.Runtime.InteropServices;

namespace CodecGen.Benchmarks.Contenders;

/// <summary>liquid-dsp, if it is installed.</summary>
internal sealed partial class Liquid(string scheme)
{
    private const string Library = "libliquid.so.1";

    // Kept until the process ends.
    private readonly nint _fec = Create(SchemeOf(scheme), 0);

    public static bool IsInstalled { get; } = NativeLibrary.TryLoad(Library, out _);

    public int GetEncodedLength(int length) => EncodedLength(SchemeOf(scheme), length);

    public void Encode(byte[] data, byte[] encoded) => _ = Encode(_fec, data.Length, data, encoded);

    public void Decode(byte[] encoded, byte[] data) => _ = Decode(_fec, data.Length, encoded, data);

    /// <summary>A soft bit runs from 0, a sure zero, to 255, a sure one.</summary>
    public void DecodeSoft(byte[] softBits, byte[] data) => _ = DecodeSoft(_fec, data.Length, softBits, data);

    [LibraryImport(Library, EntryPoint = "liquid_getopt_str2fec", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SchemeOf(string name);

    [LibraryImport(Library, EntryPoint = "fec_create")]
    private static partial nint Create(int scheme, nint options);

    [LibraryImport(Library, EntryPoint = "fec_get_enc_msg_length")]
    private static partial int EncodedLength(int scheme, int length);

    [LibraryImport(Library, EntryPoint = "fec_encode")]
    private static partial int Encode(nint fec, int length, ReadOnlySpan<byte> data, Span<byte> encoded);

    [LibraryImport(Library, EntryPoint = "fec_decode")]
    private static partial int Decode(nint fec, int length, ReadOnlySpan<byte> encoded, Span<byte> data);

    [LibraryImport(Library, EntryPoint = "fec_decode_soft")]
    private static partial int DecodeSoft(nint fec, int length, ReadOnlySpan<byte> softBits, Span<byte> data);
}
