namespace CodecGen.Runtime;

/// <summary>Where a vector of edges reads its beliefs, and where it writes them: offsets in a decoder's memory.</summary>
internal struct Edge
{
    public int From;
    public int To;
}

/// <summary>
/// The check-node rule, with a check in each lane: self-corrected min-sum (Savin, 2008), less an offset of one level. It needs no
/// estimate of the noise. An edge keeps two vectors between iterations: its check's last message, and its bit's.
/// </summary>
internal static unsafe class CheckNodes<TLanes, TVector>
    where TLanes : struct, ISignedLanes<TVector>
    where TVector : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Both halves of the rule, for checks that fit one vector.</summary>
    [MethodImpl(Inline)]
    public static void Update(sbyte* beliefs, Edge* edges, Edge* end, TVector* messages, TVector* extrinsic, nint mirror)
    {
        Collect(beliefs, edges, end, messages, extrinsic, out TVector least, out TVector second, out TVector parity);
        Answer(beliefs, edges, end, messages, extrinsic, mirror, least, second, parity);
    }

    /// <summary>Takes each bit's message: its belief less what the check itself added, or nothing if that has just changed its sign.</summary>
    [MethodImpl(Inline)]
    public static void Collect(
        sbyte* beliefs, Edge* edges, Edge* end, TVector* messages, TVector* extrinsic, out TVector least, out TVector second, out TVector parity)
    {
        TLanes lanes = default;
        TVector first = lanes.Create(Levels.Certain), next = first, signs = default;
        for (; edges < end; edges++, messages += 2, extrinsic++)
        {
            TVector belief = lanes.SubtractSaturate(Unsafe.ReadUnaligned<TVector>(beliefs + edges->From), messages[0]);
            TVector message = lanes.EraseIfFlipped(belief, messages[1]), size = lanes.Abs(message);
            *extrinsic = belief;
            messages[1] = message;
            next = lanes.Min(next, lanes.Max(first, size));
            first = lanes.Min(first, size);
            signs = lanes.Xor(signs, message);
        }

        least = first;
        second = next;
        parity = signs;
    }

    /// <summary>Adds to each bit what the check's other bits say of it. Unless the mirror is 0, they are stored again at that distance.</summary>
    [MethodImpl(Inline)]
    public static void Answer(
        sbyte* beliefs, Edge* edges, Edge* end, TVector* messages, TVector* extrinsic, nint mirror, TVector least, TVector second, TVector parity)
    {
        TLanes lanes = default;
        TVector toOthers = lanes.NegateIfNegative(Weaken(least), parity), toLeast = lanes.NegateIfNegative(Weaken(second), parity);
        for (; edges < end; edges++, messages += 2, extrinsic++)
        {
            // A long code's messages outgrow the cache. This half waits for no memory, so it asks for the next layer's.
            Prefetch.Ahead((byte*)messages, sizeof(TVector) < 64 ? 0 : 2 * sizeof(TVector));
            TVector own = messages[1];
            TVector message = lanes.NegateIfNegative(lanes.IfEqual(lanes.Abs(own), least, toLeast, toOthers), own);
            TVector belief = lanes.AddSaturate(*extrinsic, message);

            // A saturated belief holds less than was added. Taking the message back from it would cause an error floor.
            messages[0] = lanes.EraseIfSaturated(message, belief);
            sbyte* target = beliefs + edges->To;
            Unsafe.WriteUnaligned(target, belief);
            if (mirror != 0)
            {
                Unsafe.WriteUnaligned(target + mirror, belief);
            }
        }
    }

    /// <summary>The offset never takes the last level, so that an erasure is filled through a chain of any length.</summary>
    [MethodImpl(Inline)]
    private static TVector Weaken(TVector size)
    {
        TLanes lanes = default;
        TVector offset = lanes.Min(size, lanes.Create(1));
        return lanes.Min(lanes.Max(lanes.SubtractSaturate(size, offset), offset), lanes.Create(Levels.LargestMessage));
    }
}
