using System.Runtime.InteropServices;

namespace CodecGen.Benchmarks.Contenders;

/// <summary>Phil Karn's libfec, if it is installed. It takes symbols as bytes, or above GF(256) as ints.</summary>
internal sealed partial class LibFec
{
    private const string Library = "libfec.so.0";

    // Kept until the process ends.
    private readonly nint _code;
    private readonly int _dimension;

    public LibFec(int modulus, int length, int dimension)
    {
        int bits = int.Log2(modulus), checks = length - dimension, padding = (1 << bits) - 1 - length;
        _code = bits <= 8 ? InitBytes(bits, modulus, 0, 1, checks, padding) : InitInts(bits, modulus, 0, 1, checks, padding);
        _dimension = dimension;
    }

    public static bool IsInstalled { get; } = NativeLibrary.TryLoad(Library, out _);

    public void Encode(Span<byte> word) => EncodeBytes(_code, word, word[_dimension..]);

    public void Encode(Span<int> word) => EncodeInts(_code, word, word[_dimension..]);

    public void Correct(Span<byte> word) => _ = DecodeBytes(_code, word, 0, 0);

    public void Correct(Span<int> word) => _ = DecodeInts(_code, word, 0, 0);

    [LibraryImport(Library, EntryPoint = "init_rs_char")]
    private static partial nint InitBytes(int bits, int modulus, int firstRoot, int step, int checks, int padding);

    [LibraryImport(Library, EntryPoint = "init_rs_int")]
    private static partial nint InitInts(int bits, int modulus, int firstRoot, int step, int checks, int padding);

    [LibraryImport(Library, EntryPoint = "encode_rs_char")]
    private static partial void EncodeBytes(nint code, ReadOnlySpan<byte> message, Span<byte> checks);

    [LibraryImport(Library, EntryPoint = "encode_rs_int")]
    private static partial void EncodeInts(nint code, ReadOnlySpan<int> message, Span<int> checks);

    [LibraryImport(Library, EntryPoint = "decode_rs_char")]
    private static partial int DecodeBytes(nint code, Span<byte> word, nint erasures, int count);

    [LibraryImport(Library, EntryPoint = "decode_rs_int")]
    private static partial int DecodeInts(nint code, Span<int> word, nint erasures, int count);
}
