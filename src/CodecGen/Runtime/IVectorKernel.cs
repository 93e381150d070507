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

    /// <summary>The most errors that an outcome counts, up to 31.</summary>
    static abstract int MostErrors { get; }

    /// <summary>Whether there are at most 16 planes of each kind and no scratch, and all of <see cref="Run"/> is inlined.</summary>
    static abstract bool FitsRegisters { get; }

    /// <summary>The records that a vector must hold for the kernel to beat the scalar code, without GFNI.</summary>
    static virtual int FewestRecords => 0;

    /// <summary>Codes one vector of records.</summary>
    /// <param name="input">The input planes, which the kernel may change.</param>
    /// <param name="output">The output planes.</param>
    /// <param name="outcomes">A plane for each outcome, then 32 planes of scratch.</param>
    static abstract void Run<TSimd, TVector>(ref PlaneSet<TVector> input, ref PlaneSet<TVector> output, ref PlaneSet<TVector> outcomes)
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

    static int IVectorKernel.MostErrors => 0;

    static bool IVectorKernel.FitsRegisters => false;

    static void IVectorKernel.Run<TSimd, TVector>(
        ref PlaneSet<TVector> input, ref PlaneSet<TVector> output, ref PlaneSet<TVector> outcomes) => throw new NotSupportedException();
#endif
}
