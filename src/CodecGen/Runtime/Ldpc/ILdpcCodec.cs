namespace CodecGen.Runtime;

/// <summary>The constants of an LDPC code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILdpcCodec : IBinaryCode
{
    /// <summary>H and its schedule, as <see cref="TannerGraph"/> describes.</summary>
    ReadOnlySpan<byte> Graph { get; }

    /// <summary>How to solve for the checks, as <see cref="EncoderTable"/> describes.</summary>
    ReadOnlySpan<byte> Encoder { get; }

    /// <summary>Like <see cref="IBlockLayout.MessageRuns"/>, but there whatever the offset is.</summary>
    ReadOnlySpan<byte> MessageRuns { get; }

    /// <summary>Independent rows of H for the search, as <see cref="SoftBlockDecoder.Searching"/> takes them; empty above 1,024 bits.</summary>
    ReadOnlySpan<byte> ParityRows { get; }

    /// <summary>A byte for each position; or empty.</summary>
    ReadOnlySpan<byte> Offset { get; }
}
