using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace CodecGen.Runtime;

/// <summary>Work that is written once for every instruction set. Its fields are the arguments and the results.</summary>
internal interface IVectorJob
{
    void Run<TSimd, TVector>()
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged;
}

/// <summary>The one place that picks the instruction set. The JIT folds all of it away.</summary>
internal static class InstructionSet
{
    public const int NarrowestBytes = 16;
    public const int WidestBytes = 64;

    public static bool HasVectors => Simd128.IsSupported;

    public static bool HasCarrylessProducts => HasVectors && (Pclmulqdq.IsSupported || System.Runtime.Intrinsics.Arm.Aes.IsSupported);

#if NET10_0_OR_GREATER
    /// <summary>Whether jobs run on AVX-512 with GFNI.</summary>
    public static bool HasWidest => Simd512.IsSupported;

#endif
    public static string Name =>
#if NET10_0_OR_GREATER
        HasWidest ? "AVX-512 + GFNI" :
        Gfni.V256.IsSupported && Simd256.IsSupported ? "AVX2 + GFNI" :
#endif
        Simd256.IsSupported ? "AVX2" :
        Simd128.IsSupported ? (Ssse3.IsSupported ? "SSSE3" : "NEON") :
        "scalar";

    /// <summary>Runs a job with the widest vectors of at most so many bytes. It needs <see cref="HasVectors"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run<TJob>(ref TJob job, int mostBytes = WidestBytes)
        where TJob : struct, IVectorJob
    {
#if NET10_0_OR_GREATER
        if (HasWidest && mostBytes >= Vector512<byte>.Count)
        {
            job.Run<Simd512, Vector512<byte>>();
            return;
        }
#endif
        if (Simd256.IsSupported && mostBytes >= Vector256<byte>.Count)
        {
            job.Run<Simd256, Vector256<byte>>();
        }
        else
        {
            job.Run<Simd128, Vector128<byte>>();
        }
    }
}
