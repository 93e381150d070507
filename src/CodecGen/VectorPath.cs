namespace CodecGen;

/// <summary>Tells which instructions the span methods use in this process. Every path gives the same results.</summary>
public static class VectorPath
{
    /// <summary>A name for logs and reports, such as "AVX-512 + GFNI", "AVX2", "NEON" or "scalar".</summary>
    public static string Name =>
#if NET
        Runtime.InstructionSet.Name;
#else
        "scalar";
#endif
}
