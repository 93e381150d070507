namespace CodecGen.Runtime;

/// <summary>The shape of any code's block. A generated struct implements it, so that the JIT sees constants.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IBlockLayout
{
    /// <summary>q.</summary>
    int Field { get; }

    /// <summary>n.</summary>
    int Length { get; }

    /// <summary>k.</summary>
    int Dimension { get; }

    /// <summary>d, which bounds the erasures.</summary>
    int MinimumDistance { get; }

    /// <summary>Whether a packed codeword is filled up to a byte boundary.</summary>
    bool AlignBlocks { get; }

    /// <summary>Whether bytes fill from bit 0.</summary>
    bool LsbFirst { get; }

    /// <summary>Whether the decoder takes erasures.</summary>
    bool TakesErasures { get; }

    /// <summary>The message's positions, as runs of two bytes of start and two of length. Empty unless the code is systematic.</summary>
    ReadOnlySpan<byte> MessageRuns { get; }

    /// <summary>The other positions, ascending, in the same form.</summary>
    ReadOnlySpan<byte> CheckRuns { get; }
}
