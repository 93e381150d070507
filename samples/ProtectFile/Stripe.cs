using CodecGen;

namespace ProtectFile;

[ReedSolomon(255, 223, firstRoot: 0)]
internal static partial class Code;

/// <summary>
/// A piece of the file as rows of 512 bytes, with 32 rows of checks. Each column is a codeword, so a lost sector of 4 KiB takes
/// eight symbols from each, which leaves room for eight more errors.
/// </summary>
internal sealed class Stripe
{
    public const int Columns = 512;
    public const int DataBytes = Columns * Code.Dimension;
    public const int CheckBytes = Columns * Code.Redundancy;

    private readonly byte[] _rows = new byte[DataBytes], _columns = new byte[DataBytes];
    private readonly byte[] _checkColumns = new byte[CheckBytes];

    public byte[] Checks { get; } = new byte[CheckBytes];

    /// <summary>The buffer for a stripe of this length. The last stripe of a file is filled up with zeros.</summary>
    public Span<byte> Data(int length) => _rows.AsSpan(0, length);

    public void Encode(int length)
    {
        Load(length);
        Code.EncodeChecks(_columns, _checkColumns);
        Interleaver.Interleave<byte>(_checkColumns, Checks, Columns);
    }

    public DecodeSummary Repair(int length)
    {
        Load(length);
        Interleaver.Deinterleave<byte>(Checks, _checkColumns, Columns);
        DecodeSummary summary = Code.Repair(_columns, _checkColumns);
        if (summary.CorrectedBlocks > 0)
        {
            Interleaver.Interleave<byte>(_columns, _rows, Columns);
        }

        return summary;
    }

    private void Load(int length)
    {
        _rows.AsSpan(length).Clear();
        Interleaver.Deinterleave<byte>(_rows, _columns, Columns);
    }
}
