namespace CodecGen.Runtime;

/// <summary>The sizes of beliefs and messages, which are signed bytes and positive for 0. They were chosen by simulation.</summary>
internal static class Levels
{
    /// <summary>What a block's typical ratio is scaled to.</summary>
    public const sbyte Typical = 14;

    /// <summary>A message can pass this, or a wrong bit that has a single check would stay wrong.</summary>
    public const sbyte LargestRatio = 47;

    public const sbyte LargestMessage = 63;

    /// <summary>A known bit, and what fills a lane that has no edge.</summary>
    public const sbyte Certain = sbyte.MaxValue;
}
