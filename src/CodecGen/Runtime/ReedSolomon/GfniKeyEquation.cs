#if NET10_0_OR_GREATER
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using V = System.Runtime.Intrinsics.Vector512<byte>;

namespace CodecGen.Runtime;

/// <summary>
/// The reformulated inversionless Berlekamp-Massey algorithm (Sarwate and Shanbhag, 2001), with masks for its branch. After r
/// steps, lanes 0 to t − 1 hold the terms of SΛ from x^r up, which serve as Ω, and the next t + 1 lanes hold Λ.
/// </summary>
internal struct GfniKeyEquation
{
    private V _earlier, _discrepancy;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GfniKeyEquation(V syndromes, int count)
    {
        V one = Vector512.Equals(V.Indices, Vector512.Create((byte)(count + count / 2))) & V.One;
        Solution = _earlier = Vector512.ConditionalSelect(Vector512.LessThan(V.Indices, Vector512.Create((byte)count)), syndromes, one);
        _discrepancy = V.One;
    }

    public V Solution { get; private set; }

    /// <summary>In every lane, the steps taken less twice the degree of Λ.</summary>
    public Vector512<sbyte> Slack { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step()
    {
        V discrepancy = Avx512BW.BroadcastScalarToVector512(Solution.GetLower().GetLower());
        V shifted = Avx512Vbmi.PermuteVar64x8(Solution, Vector512.Min(V.Indices + V.One, Vector512.Create((byte)63)));
        V grows = ~Vector512.Equals(discrepancy, V.Zero) & Vector512.GreaterThanOrEqual(Slack, Vector512<sbyte>.Zero).AsByte();
        Solution = Gfni.V512.GaloisFieldMultiply(_discrepancy, shifted) ^ Gfni.V512.GaloisFieldMultiply(discrepancy, _earlier);
        _earlier = Vector512.ConditionalSelect(grows, shifted, _earlier);
        _discrepancy = Vector512.ConditionalSelect(grows, discrepancy, _discrepancy);
        Slack = Vector512.ConditionalSelect(grows.AsSByte(), ~Slack, Slack + Vector512<sbyte>.One);
    }
}
#endif
