using System.Runtime.Intrinsics;
using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// Divides by carry-less multiplication, as fast CRCs do (Gopal and others, 2009), for a polynomial of any degree. Each 64 bits of
/// the message are multiplied by their power of x modulo g(x). The sum is 64 bits longer than a remainder, and those are divided.
/// </summary>
/// <param name="message">The message.</param>
/// <param name="length">Its bytes.</param>
/// <param name="state">Gets the checks, like that of <see cref="SlicedDivision{TDivisor}"/>.</param>
internal readonly unsafe struct VectorFolding<TCodec>(byte* message, int length, byte* state) : IVectorJob
    where TCodec : struct, ILongCyclicCodec
{
    private const int RoundBytes = TableFormat.FoldBytes;

    private static int Limbs => (default(TCodec).Degree + 63) / 64;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Run<TSimd, TVector>()
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        byte* memory = stackalloc byte[2 * RoundBytes + 8 + Scratch.Padding];
        byte* round = Scratch.Align(memory), next = message;
        var sums = (ulong*)(round + RoundBytes);

        // The first round is the short one, since zeros before a message change nothing.
        for (int start = -length & (RoundBytes - 1), left = length; left > 0; left -= RoundBytes - start, next += RoundBytes - start, start = 0)
        {
            int first = start & -sizeof(TVector), whole = (start + sizeof(TVector) - 1) & -sizeof(TVector);
            if (first < whole)
            {
                *(TVector*)(round + first) = default;
                Unsafe.CopyBlockUnaligned(round + start, next, (uint)(whole - start));
                *(TVector*)(round + first) = ToLimbs<TSimd, TVector>(*(TVector*)(round + first));
            }

            for (int i = whole; i < RoundBytes; i += sizeof(TVector))
            {
                *(TVector*)(round + i) = ToLimbs<TSimd, TVector>(Unsafe.ReadUnaligned<TVector>(next + i - start));
            }

            for (int limb = 0; left < length && limb < Limbs; limb++)
            {
                ((ulong*)round)[limb] ^= InOrder(((ulong*)state)[limb]);
            }

            Multiply<TSimd, TVector>(round, first, sums);
            SlicedDivision<TCodec>.Divide((byte*)sums, sizeof(ulong), state);
            for (int limb = 0; limb < Limbs; limb++)
            {
                ((ulong*)state)[limb] ^= sums[limb + 1];
            }
        }
    }

    /// <summary>A limb is a number whose bits follow the positions: upwards if bytes fill from bit 0, and otherwise downwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong InOrder(ulong bytes) => StreamLimb.Order(bytes, default(TCodec).LsbFirst);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector ToLimbs<TSimd, TVector>(TVector bytes)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged => default(TCodec).LsbFirst ? bytes : TSimd.Shuffle(bytes, TSimd.Broadcast(in ByteMap.ReversedEights[0]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Multiply<TSimd, TVector>(byte* round, nint first, ulong* sums)
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        ulong carry = 0;
        ref byte factors = ref MemoryMarshal.GetReference(default(TCodec).Folds);
        for (int limb = 0; limb < Limbs; limb++, factors = ref Unsafe.Add(ref factors, RoundBytes))
        {
            TVector sum = default;
            for (nint i = first; i < RoundBytes; i += sizeof(TVector))
            {
                sum = TSimd.Xor(sum, TSimd.CarrylessDot(*(TVector*)(round + i), Unsafe.ReadUnaligned<TVector>(ref Unsafe.Add(ref factors, i))));
            }

            Vector128<ulong> product = TSimd.FoldLanes(sum).AsUInt64();
            sums[limb] = InOrder(carry ^ product.GetElement(default(TCodec).LsbFirst ? 0 : 1));
            carry = product.GetElement(default(TCodec).LsbFirst ? 1 : 0);
        }

        sums[Limbs] = InOrder(carry);
    }
}
