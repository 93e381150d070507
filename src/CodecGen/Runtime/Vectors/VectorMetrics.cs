using System.Runtime.Intrinsics;

namespace CodecGen.Runtime;

/// <summary>The costs of a vector of words, in 16 bits each: 128 ratios of at most 128 cannot overflow them.</summary>
internal unsafe interface IVectorMetric<TVector> : IMetric<TVector>
    where TVector : unmanaged
{
    /// <summary>The costs of deciding 0 and 1, from half a vector of ratios.</summary>
    void Widen(sbyte* ratios, out TVector zero, out TVector one);
}

internal readonly unsafe struct Metric512 : IVectorMetric<Vector512<byte>>
{
    public Vector512<byte> Unreachable => Create(0x7FFF);

    public Vector512<byte> Create(int value) => Vector512.Create((ushort)value).AsByte();

    public Vector512<byte> Add(Vector512<byte> left, Vector512<byte> right) => (left.AsUInt16() + right.AsUInt16()).AsByte();

    public Vector512<byte> Min(Vector512<byte> left, Vector512<byte> right) => Vector512.Min(left.AsUInt16(), right.AsUInt16()).AsByte();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<byte> IfLess(Vector512<byte> left, Vector512<byte> right, Vector512<byte> ifSo, Vector512<byte> otherwise) =>
        Vector512.ConditionalSelect(Vector512.LessThan(left.AsUInt16(), right.AsUInt16()), ifSo.AsUInt16(), otherwise.AsUInt16()).AsByte();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint LanesLess(Vector512<byte> left, Vector512<byte> right) =>
        (uint)Vector512.LessThan(left.AsUInt16(), right.AsUInt16()).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Widen(sbyte* ratios, out Vector512<byte> zero, out Vector512<byte> one)
    {
        Vector512<short> wide = Vector512.WidenLower(Vector256.Load(ratios).ToVector512Unsafe());
        Vector512<short> positive = Vector512.Max(wide, Vector512<short>.Zero);
        zero = (positive - wide).AsByte();
        one = positive.AsByte();
    }
}

internal readonly unsafe struct Metric256 : IVectorMetric<Vector256<byte>>
{
    public Vector256<byte> Unreachable => Create(0x7FFF);

    public Vector256<byte> Create(int value) => Vector256.Create((ushort)value).AsByte();

    public Vector256<byte> Add(Vector256<byte> left, Vector256<byte> right) => (left.AsUInt16() + right.AsUInt16()).AsByte();

    public Vector256<byte> Min(Vector256<byte> left, Vector256<byte> right) => Vector256.Min(left.AsUInt16(), right.AsUInt16()).AsByte();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<byte> IfLess(Vector256<byte> left, Vector256<byte> right, Vector256<byte> ifSo, Vector256<byte> otherwise) =>
        Vector256.ConditionalSelect(Vector256.LessThan(left.AsUInt16(), right.AsUInt16()), ifSo.AsUInt16(), otherwise.AsUInt16()).AsByte();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint LanesLess(Vector256<byte> left, Vector256<byte> right) =>
        Vector256.LessThan(left.AsUInt16(), right.AsUInt16()).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Widen(sbyte* ratios, out Vector256<byte> zero, out Vector256<byte> one)
    {
        Vector256<short> wide = Vector256.WidenLower(Vector128.Load(ratios).ToVector256Unsafe());
        Vector256<short> positive = Vector256.Max(wide, Vector256<short>.Zero);
        zero = (positive - wide).AsByte();
        one = positive.AsByte();
    }
}

internal readonly unsafe struct Metric128 : IVectorMetric<Vector128<byte>>
{
    public Vector128<byte> Unreachable => Create(0x7FFF);

    public Vector128<byte> Create(int value) => Vector128.Create((ushort)value).AsByte();

    public Vector128<byte> Add(Vector128<byte> left, Vector128<byte> right) => (left.AsUInt16() + right.AsUInt16()).AsByte();

    public Vector128<byte> Min(Vector128<byte> left, Vector128<byte> right) => Vector128.Min(left.AsUInt16(), right.AsUInt16()).AsByte();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<byte> IfLess(Vector128<byte> left, Vector128<byte> right, Vector128<byte> ifSo, Vector128<byte> otherwise) =>
        Vector128.ConditionalSelect(Vector128.LessThan(left.AsUInt16(), right.AsUInt16()), ifSo.AsUInt16(), otherwise.AsUInt16()).AsByte();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint LanesLess(Vector128<byte> left, Vector128<byte> right) =>
        Vector128.LessThan(left.AsUInt16(), right.AsUInt16()).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Widen(sbyte* ratios, out Vector128<byte> zero, out Vector128<byte> one)
    {
        Vector128<short> wide = Vector128.WidenLower(Vector128.CreateScalarUnsafe(*(ulong*)ratios).AsSByte());
        Vector128<short> positive = Vector128.Max(wide, Vector128<short>.Zero);
        zero = (positive - wide).AsByte();
        one = positive.AsByte();
    }
}
