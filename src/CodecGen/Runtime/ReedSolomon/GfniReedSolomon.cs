#if NET10_0_OR_GREATER
using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using CodecGen.Algebra;
using V = System.Runtime.Intrinsics.Vector512<byte>;

namespace CodecGen.Runtime;

/// <summary>
/// Reed-Solomon over GF(256) with AVX-512 and GFNI. Every such field is GFNI's own in another basis, and there one instruction
/// multiplies 64 pairs. The checks and the syndromes are products with constant matrices, the key equation is solved in one
/// register, and Chien's search and Forney's formula run on all positions at once.
/// </summary>
internal static unsafe class GfniReedSolomon<TCode>
    where TCode : struct, IReedSolomonCode
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int Lanes = 64, Inputs = TableFormat.GfniInputs, Outputs = TableFormat.GfniOutputs;

    // Each step of the key equation waits for the one before, so this many blocks take their steps in turns.
    private const int Batch = 4;

    public static bool IsSupported
    {
        [MethodImpl(Inline)]
        get => InstructionSet.HasWidest && !default(TCode).GfniChecks.IsEmpty;
    }

    private static int Redundancy
    {
        [MethodImpl(Inline)]
        get => default(TCode).RootCount;
    }

    private static V CheckLanes
    {
        [MethodImpl(Inline)]
        get => Vector512.LessThan(V.Indices, Vector512.Create((byte)Redundancy));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Encode(byte* message, int length, byte* checks) => Avx512BW.MaskStore(checks, CheckLanes, ChecksOf(message, length));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Correct(in StoredBlock<byte> block)
    {
        V remainder = RemainderOf(block.Message, block.Length, block.Checks);
        return remainder == V.Zero ? Outcome.Of(0) : default(TCode).Radius == 0 ? Outcome.Uncorrectable : Repair(in block, remainder);
    }

    public static void CorrectAll(
        in StoredBlock<byte> first, nint messageStride, nint checkStride, int count, Span<DecodeStatus> statuses, ref Tally tally)
    {
        byte* memory = stackalloc byte[2 * Batch * Lanes + Scratch.Padding];
        var states = (V*)Scratch.Align(memory);
        int* damaged = stackalloc int[Batch];
        for (int next = 0; next < count;)
        {
            int waiting = 0;
            for (; next < count && waiting < Batch; next++)
            {
                V remainder = RemainderOf(first.Message + next * messageStride, first.Length, first.Checks + next * checkStride);
                if (remainder == V.Zero || default(TCode).Radius == 0)
                {
                    tally.Add(remainder == V.Zero ? Outcome.Of(0) : Outcome.Uncorrectable, statuses, next);
                    continue;
                }

                states[waiting] = SyndromesOf(remainder);
                damaged[waiting++] = next;
            }

            if (waiting > 0)
            {
                SolveFour(states);
            }

            for (int i = 0; i < waiting; i++)
            {
                StoredBlock<byte> block = first.Moved(damaged[i] * messageStride, damaged[i] * checkStride);
                tally.Add(SubtractErrors(in block, (byte*)(states + i), *(sbyte*)(states + Batch + i)), statuses, damaged[i]);
            }
        }
    }

    [MethodImpl(Inline)]
    private static V Change(V symbols, ulong matrix) => Gfni.V512.GaloisFieldAffineTransform(symbols, Vector512.Create(matrix).AsByte(), 0);

    [MethodImpl(Inline)]
    private static V Times(V left, V right) => Gfni.V512.GaloisFieldMultiply(left, right);

    [MethodImpl(Inline)]
    private static V ChecksOf(byte* message, int length)
    {
        V checks = Change(Multiply(message, length, default(TCode).GfniChecks), default(TCode).FromGfni);
        if (default(TCode).CheckOffset.IsEmpty)
        {
            return checks;
        }

        fixed (byte* offset = default(TCode).CheckOffset)
        {
            V low = Simd512.LoadBefore(offset, 0, offset + 2 * Redundancy), high = Simd512.LoadBefore(offset + Lanes, 0, offset + 2 * Redundancy);
            Simd512.Deinterleave(ref low, ref high);
            return checks ^ low;
        }
    }

    [MethodImpl(Inline)]
    private static V RemainderOf(byte* message, int length, byte* checks) =>
        (Avx512BW.MaskLoad(checks, CheckLanes, V.Zero) ^ ChecksOf(message, length)) & CheckLanes;

    [MethodImpl(Inline)]
    private static V SyndromesOf(V remainder) => Multiply((byte*)&remainder, (Redundancy + Inputs - 1) & -Inputs, default(TCode).GfniSyndromes);

    /// <summary>Multiplies symbols by the last rows of a matrix. The lanes from r on mean nothing.</summary>
    [MethodImpl(Inline)]
    private static V Multiply(byte* symbols, nint count, ReadOnlySpan<byte> matrix)
    {
        int rowBytes = (Redundancy + Outputs - 1) / Outputs * Lanes;
        ref byte row = ref Table.At(matrix, (ulong)(matrix.Length - (count >> 2) * rowBytes));
        V first = V.Zero, second = V.Zero, third = V.Zero;
        if ((count & 3) != 0)
        {
            uint head = 0;
            for (; (count & 3) != 0; count--)
            {
                head = (head >> 8) | ((uint)*symbols++ << 24);
            }

            AddProducts(Spread(head), ref Unsafe.Subtract(ref row, rowBytes), ref first, ref second, ref third);
        }

        for (; count >= 2 * Inputs; count -= 2 * Inputs, symbols += 2 * Inputs, row = ref Unsafe.Add(ref row, 2 * rowBytes))
        {
            // Adding two products at a time halves the chain of sums.
            V a = V.Zero, b = V.Zero, c = V.Zero;
            AddProducts(Spread(*(uint*)symbols), ref row, ref a, ref b, ref c);
            AddProducts(Spread(*(uint*)(symbols + Inputs)), ref Unsafe.Add(ref row, rowBytes), ref a, ref b, ref c);
            (first, second, third) = (first ^ a, second ^ b, third ^ c);
        }

        if (count != 0)
        {
            AddProducts(Spread(*(uint*)symbols), ref row, ref first, ref second, ref third);
        }

        // Each check is the sum of four neighbouring lanes.
        V fourth = (V.Indices.AsUInt16() << 2).AsByte();
        V sums = Redundancy <= Outputs
            ? Avx512Vbmi.PermuteVar64x8(Fold(first), fourth)
            : Avx512Vbmi.PermuteVar64x8x2(Fold(first), fourth, Fold(second));
        return Redundancy <= 2 * Outputs ? sums : sums.WithUpper(Avx512Vbmi.PermuteVar64x8(Fold(third), fourth).GetLower());
    }

    [MethodImpl(Inline)]
    private static V Spread(uint symbols) => Change(Vector512.Create(symbols).AsByte(), default(TCode).ToGfni);

    /// <summary>Adds to up to 48 sums, each of which is in four parts.</summary>
    [MethodImpl(Inline)]
    private static void AddProducts(V symbols, ref byte row, ref V first, ref V second, ref V third)
    {
        first ^= Times(symbols, Vector512.LoadUnsafe(ref row));
        if (Redundancy > Outputs)
        {
            second ^= Times(symbols, Vector512.LoadUnsafe(ref row, Lanes));
        }

        if (Redundancy > 2 * Outputs)
        {
            third ^= Times(symbols, Vector512.LoadUnsafe(ref row, 2 * Lanes));
        }
    }

    [MethodImpl(Inline)]
    private static V Fold(V fours)
    {
        Vector512<uint> halves = fours.AsUInt32() ^ (fours.AsUInt32() >> 16);
        return (halves ^ (halves >> 8)).AsByte();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Repair(in StoredBlock<byte> block, V remainder)
    {
        var equation = new GfniKeyEquation(SyndromesOf(remainder), Redundancy);
        for (int step = 0; step < Redundancy; step++)
        {
            equation.Step();
        }

        V solution = equation.Solution;
        return SubtractErrors(in block, (byte*)&solution, equation.Slack.ToScalar());
    }

    /// <summary>Turns syndromes into solutions, and puts their slacks after them. A place that has no block does no harm.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void SolveFour(V* states)
    {
        GfniKeyEquation a = new(states[0], Redundancy), b = new(states[1], Redundancy), c = new(states[2], Redundancy),
            d = new(states[3], Redundancy);
        for (int step = 0; step < Redundancy; step++)
        {
            a.Step();
            b.Step();
            c.Step();
            d.Step();
        }

        (states[0], states[1], states[2], states[3]) = (a.Solution, b.Solution, c.Solution, d.Solution);
        (states[4], states[5], states[6], states[7]) = (a.Slack.AsByte(), b.Slack.AsByte(), c.Slack.AsByte(), d.Slack.AsByte());
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int SubtractErrors(in StoredBlock<byte> block, byte* solution, int slack)
    {
        int n = default(TCode).Length, rowBytes = (n + Lanes - 1) & -Lanes, degree = (Redundancy - slack) >> 1;
        if (degree > default(TCode).Radius)
        {
            return Outcome.Uncorrectable;
        }

        // Ω has one term fewer than Λ.
        byte* locator = solution + Redundancy / 2;
        ref byte factors = ref MemoryMarshal.GetReference(default(TCode).GfniPowers);
        Values a = new(*locator, *solution), b = a, c = a, d = a;
        for (nint j = 1; j <= degree; j++)
        {
            V term = Vector512.Create(locator[j]), evaluator = Vector512.Create(j < degree ? solution[j] : (byte)0);
            ref byte powers = ref Unsafe.Add(ref factors, j * rowBytes);
            a.Add(term, evaluator, ref powers, 0);
            b.Add(term, evaluator, ref powers, 1);
            c.Add(term, evaluator, ref powers, 2);
            d.Add(term, evaluator, ref powers, 3);
        }

        int missing = n - Redundancy - block.Length;
        if (a.CountRoots(0, missing) + b.CountRoots(1, missing) + c.CountRoots(2, missing) + d.CountRoots(3, missing) != degree)
        {
            return Outcome.Uncorrectable;
        }

        a.Subtract(in block, ref factors, 0);
        b.Subtract(in block, ref factors, 1);
        c.Subtract(in block, ref factors, 2);
        d.Subtract(in block, ref factors, 3);
        return Outcome.Of(degree);
    }

    /// <summary>Λ and Ω at 64 positions. The odd and even terms of Λ swap places at each term, since either gives its derivative.</summary>
    [method: MethodImpl(Inline)]
    private struct Values(byte locator, byte evaluator)
    {
        private V _latest = Vector512.Create(locator), _other, _evaluator = Vector512.Create(evaluator);

        [MethodImpl(Inline)]
        public void Add(V term, V evaluatorTerm, ref byte powers, int vector)
        {
            if (vector * Lanes < default(TCode).Length)
            {
                V power = Vector512.LoadUnsafe(ref powers, (nuint)(vector * Lanes));
                (_latest, _other) = (_other ^ Times(term, power), _latest);
                _evaluator ^= Times(evaluatorTerm, power);
            }
        }

        /// <summary>The roots among the positions that the block has.</summary>
        [MethodImpl(Inline)]
        public readonly int CountRoots(int vector, int missing) => vector * Lanes >= default(TCode).Length ? 0 : BitOperations.PopCount(
            Vector512.Equals(_latest, _other).ExtractMostSignificantBits()
                & Below(default(TCode).Length - vector * Lanes)
                & ~Below(missing - vector * Lanes));

        /// <summary>At a root the two halves of Λ are equal. Only the lanes of roots are touched, so the addresses may lie outside.</summary>
        [MethodImpl(Inline)]
        public readonly void Subtract(in StoredBlock<byte> block, ref byte factors, int vector)
        {
            int start = vector * Lanes, k = default(TCode).Length - Redundancy;
            if (start >= default(TCode).Length)
            {
                return;
            }

            V inverse = Gfni.V512.GaloisFieldAffineTransformInverse(_latest, Vector512.Create(0x0102040810204080).AsByte(), 0);
            V errors = Change(Times(Times(_evaluator, Vector512.LoadUnsafe(ref factors, (nuint)start)), inverse), default(TCode).FromGfni);
            V roots = Vector512.Equals(_latest, _other);
            if (start < k)
            {
                Flip(block.Message + block.Length - k + start, errors, roots & Before(k - start));
            }

            if (start + Lanes > k && block.RepairsChecks)
            {
                Flip(block.Checks - k + start, errors, roots & ~Before(k - start) & Before(default(TCode).Length - start));
            }
        }

        [MethodImpl(Inline)]
        private static void Flip(byte* symbols, V errors, V lanes) =>
            Avx512BW.MaskStore(symbols, lanes, Avx512BW.MaskLoad(symbols, lanes, V.Zero) ^ errors);

        [MethodImpl(Inline)]
        private static V Before(int lane) => Vector512.LessThan(V.Indices, Vector512.Create((byte)Math.Clamp(lane, 0, Lanes)));

        [MethodImpl(Inline)]
        private static ulong Below(int lane) => lane >= Lanes ? ulong.MaxValue : lane <= 0 ? 0 : (1UL << lane) - 1;
    }
}
#endif
