#if NET
using System.Runtime.Intrinsics.X86;
using CodecGen.Runtime;
#endif

namespace CodecGen;

/// <summary>Tells which instructions the span methods use in this process. Every path gives the same results.</summary>
public static class VectorPath
{
    /// <summary>A name for logs and reports, such as "AVX-512 + GFNI", "AVX2", "NEON" or "scalar".</summary>
    public static string Name =>
#if NET10_0_OR_GREATER
        Simd512.IsSupported ? "AVX-512 + GFNI" :
        Gfni.V256.IsSupported && Simd256.IsSupported ? "AVX2 + GFNI" :
#endif
#if NET
        Simd256.IsSupported ? "AVX2" :
        Simd128.IsSupported ? (Ssse3.IsSupported ? "SSSE3" : "NEON") :
#endif
        "scalar";
}
