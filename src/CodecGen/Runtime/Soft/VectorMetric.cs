namespace CodecGen.Runtime;

/// <summary>The costs of a vector of words, in 16 bits each: 128 ratios of at most 128 cannot overflow them.</summary>
internal readonly struct VectorMetric<TSimd, TVector> : IMetric<TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public TVector Unreachable => TSimd.Create16(0x7FFF);

    [MethodImpl(Inline)]
    public TVector Create(int value) => TSimd.Create16(value);

    [MethodImpl(Inline)]
    public TVector Add(TVector left, TVector right) => TSimd.Add16(left, right);

    [MethodImpl(Inline)]
    public TVector Min(TVector left, TVector right) => TSimd.Min16(left, right);

    [MethodImpl(Inline)]
    public TVector IfLess(TVector left, TVector right, TVector ifSo, TVector otherwise) => TSimd.IfLess16(left, right, ifSo, otherwise);

    [MethodImpl(Inline)]
    public uint LanesLess(TVector left, TVector right) => TSimd.LanesLess16(left, right);
}
