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

    // IsHardwareAccelerated follows DOTNET_PreferredVectorBitWidth, and the runtime's own choice on processors that throttle.
    public static bool HasWide => Simd256.IsSupported && Vector256.IsHardwareAccelerated;

    public static bool HasCarrylessProducts => HasVectors && (Pclmulqdq.IsSupported || System.Runtime.Intrinsics.Arm.Aes.IsSupported);

#if NET10_0_OR_GREATER
    /// <summary>Whether jobs run on AVX-512 with GFNI.</summary>
    public static bool HasWidest => Simd512.IsSupported && Vector512.IsHardwareAccelerated;

#endif
    /// <summary>The lanes of the widest vectors that jobs run on.</summary>
    public static int Bytes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
#if NET10_0_OR_GREATER
            HasWidest ? WidestBytes :
#endif
            HasWide ? Vector256<byte>.Count : NarrowestBytes;
    }

    public static string Name =>
#if NET10_0_OR_GREATER
        HasWidest ? "AVX-512 + GFNI" :
        Gfni.V256.IsSupported && HasWide ? "AVX2 + GFNI" :
#endif
        HasWide ? "AVX2" :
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
        if (HasWide && mostBytes >= Vector256<byte>.Count)
        {
            job.Run<Simd256, Vector256<byte>>();
        }
        else
        {
            job.Run<Simd128, Vector128<byte>>();
        }
    }
}
