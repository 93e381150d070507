namespace CodecGen.Runtime;

/// <summary>
/// An encoder or decoder on byte planes. A record is the fewest blocks that fill whole bytes on both sides; plane j holds byte
/// j of as many records as a vector has lanes.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IVectorKernel
{
#if NET
    /// <summary>The bytes in a record of the input.</summary>
    static abstract int InputBytes { get; }

    /// <summary>The bytes in a record of the output.</summary>
    static abstract int OutputBytes { get; }

    /// <summary>The blocks in a record that have an <see cref="Outcome"/>; 0 for an encoder.</summary>
    static abstract int Outcomes { get; }

    /// <summary>Codes one vector of records.</summary>
    /// <param name="input">The input planes, which the kernel may change.</param>
    /// <param name="output">The output planes, then a plane for each outcome, then 32 planes of scratch.</param>
    static abstract void Run<TSimd, TVector>(Span<TVector> input, Span<TVector> output)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged;
#endif
}

/// <summary>Stands in where a codec has no kernel, and leaves every block to the scalar code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct NoKernel : IVectorKernel
{
#if NET
    static int IVectorKernel.InputBytes => 0;

    static int IVectorKernel.OutputBytes => 0;

    static int IVectorKernel.Outcomes => 0;

    static void IVectorKernel.Run<TSimd, TVector>(Span<TVector> input, Span<TVector> output) => throw new NotSupportedException();
#endif
}
