using System.Runtime.InteropServices;

namespace CodecGen.Benchmarks.Contenders;

/// <summary>Intel's ISA-L, if it is installed. Its inversion and its tables are made beforehand, and are not timed.</summary>
internal static partial class IsaL
{
    private const string Library = "libisal.so.2";

    public static bool IsInstalled { get; } = NativeLibrary.TryLoad(Library, out _);

    /// <summary>Computes some shards of a Cauchy code from the first k others. The shards must be pinned.</summary>
    public static Action Prepare(byte[][] shards, int k, int[] written)
    {
        int[] read = [.. Enumerable.Range(0, shards.Length).Except(written).Take(k)];
        byte[] matrix = new byte[shards.Length * k], inverse = new byte[k * k], tables = new byte[32 * k * written.Length];
        Cauchy(matrix, shards.Length, k);
        _ = Invert([.. read.SelectMany(row => matrix[(row * k)..(row * k + k)])], inverse, k);
        byte Factor(int row, int column) =>
            Enumerable.Range(0, k).Aggregate((byte)0, (sum, i) => (byte)(sum ^ Multiply(matrix[row * k + i], inverse[i * k + column])));
        InitTables(k, written.Length, [.. written.SelectMany(row => Enumerable.Range(0, k).Select(column => Factor(row, column)))], tables);

        nint[] Addresses(int[] some) => [.. some.Select(i => Marshal.UnsafeAddrOfPinnedArrayElement(shards[i], 0))];
        (nint[] sources, nint[] targets, int length) = (Addresses(read), Addresses(written), shards[0].Length);
        return VectorPath.Name.StartsWith("AVX2", StringComparison.Ordinal)
            ? () => EncodeWithAvx2(length, k, targets.Length, tables, sources, targets)
            : () => Encode(length, k, targets.Length, tables, sources, targets);
    }

    [LibraryImport(Library, EntryPoint = "gf_gen_cauchy1_matrix")]
    private static partial void Cauchy(Span<byte> matrix, int n, int k);

    [LibraryImport(Library, EntryPoint = "gf_invert_matrix")]
    private static partial int Invert(Span<byte> matrix, Span<byte> inverse, int k);

    [LibraryImport(Library, EntryPoint = "gf_mul")]
    private static partial byte Multiply(byte a, byte b);

    [LibraryImport(Library, EntryPoint = "ec_init_tables")]
    private static partial void InitTables(int k, int rows, ReadOnlySpan<byte> matrix, Span<byte> tables);

    [LibraryImport(Library, EntryPoint = "ec_encode_data")]
    private static partial void Encode(
        int length, int k, int rows, ReadOnlySpan<byte> tables, ReadOnlySpan<nint> sources, ReadOnlySpan<nint> targets);

    [LibraryImport(Library, EntryPoint = "ec_encode_data_avx2")]
    private static partial void EncodeWithAvx2(
        int length, int k, int rows, ReadOnlySpan<byte> tables, ReadOnlySpan<nint> sources, ReadOnlySpan<nint> targets);
}
