using System.Runtime.Intrinsics.X86;
using CodecGen.Algebra;
using Row = CodecGen.Runtime.VectorShardProduct.Row;

namespace CodecGen.Runtime;

/// <summary>The loops of a <see cref="VectorShardProduct"/>, two vectors at a time, with the sums in registers.</summary>
internal static unsafe class VectorShardKernel<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // Long shards come from memory, in more streams than the processor follows by itself.
    private const int Ahead = 1024;

    private interface ISharing
    {
        static abstract int Count { get; }
    }

    public static void Run(in VectorShardProduct pass)
    {
        switch (pass.Sharing)
        {
            case 0:
                Run<None>(in pass);
                break;
            case 1:
                Run<OneMore<None>>(in pass);
                break;
            case 2:
                Run<OneMore<OneMore<None>>>(in pass);
                break;
            case 3:
                Run<OneMore<OneMore<OneMore<None>>>>(in pass);
                break;
            default:
                Run<OneMore<OneMore<OneMore<OneMore<None>>>>>(in pass);
                break;
        }
    }

    /// <summary>The last step overlaps the one before. No target is a source, so it only writes the same again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Run<TSharing>(in VectorShardProduct pass)
        where TSharing : struct, ISharing
    {
        byte* maps = pass.Maps;
        byte** shards = pass.Shards;
        Row* rows = pass.Rows;
        for (nint at = pass.Start, last = pass.End - 2 * sizeof(TVector); ; at = at + 2 * sizeof(TVector) < last ? at + 2 * sizeof(TVector) : last)
        {
            Pair a = TSharing.Count > 0 ? OwnTerms(rows, shards, maps, at) : default;
            Pair b = TSharing.Count > 1 ? OwnTerms(rows + 1, shards, maps, at) : default;
            Pair c = TSharing.Count > 2 ? OwnTerms(rows + 2, shards, maps, at) : default;
            Pair d = TSharing.Count > 3 ? OwnTerms(rows + 3, shards, maps, at) : default;
            for (ushort* term = pass.Shared, end = pass.SharedEnd; TSharing.Count > 0 && term < end; term += 1 + TSharing.Count)
            {
                byte* source = shards[*term] + at;
                AskAhead(source);
                Pair value = Load(source), low = Low(value);
                a = AddLow(a, low, maps + term[1]);
                b = TSharing.Count > 1 ? AddLow(b, low, maps + term[2]) : b;
                c = TSharing.Count > 2 ? AddLow(c, low, maps + term[3]) : c;
                d = TSharing.Count > 3 ? AddLow(d, low, maps + term[4]) : d;
                if (!TSimd.MapsWholeBytes)
                {
                    Pair high = High(value);
                    a = AddHigh(a, high, maps + term[1]);
                    b = TSharing.Count > 1 ? AddHigh(b, high, maps + term[2]) : b;
                    c = TSharing.Count > 2 ? AddHigh(c, high, maps + term[3]) : c;
                    d = TSharing.Count > 3 ? AddHigh(d, high, maps + term[4]) : d;
                }
            }

            Store(TSharing.Count > 0, rows, at, a);
            Store(TSharing.Count > 1, rows + 1, at, b);
            Store(TSharing.Count > 2, rows + 2, at, c);
            Store(TSharing.Count > 3, rows + 3, at, d);
            for (Row* row = rows + TSharing.Count; TSharing.Count < ShardProduct.RowsInPass && row < pass.RowsEnd; row++)
            {
                Store(true, row, at, OwnTerms(row, shards, maps, at));
            }

            if (at == last)
            {
                return;
            }
        }
    }

    [MethodImpl(Inline)]
    private static Pair OwnTerms(Row* row, byte** shards, byte* maps, nint at)
    {
        TVector constant = TSimd.Create(row->Constant);
        var sum = new Pair(constant, constant);
        ushort* term = row->Ones;
        if (term != row->End)
        {
            for (ushort* end = row->Products; term < end; term++)
            {
                sum = Xor(sum, Load(shards[*term] + at));
            }

            for (; term < row->End; term += 2)
            {
                Pair value = Load(shards[*term] + at);
                sum = AddLow(sum, Low(value), maps + term[1]);
                sum = TSimd.MapsWholeBytes ? sum : AddHigh(sum, High(value), maps + term[1]);
            }
        }

        return sum;
    }

    [MethodImpl(Inline)]
    private static void Store(bool exists, Row* row, nint at, Pair sum)
    {
        if (exists)
        {
            byte* target = row->Target + at;
            AskAhead(target);
            Unsafe.WriteUnaligned(target, sum.First);
            Unsafe.WriteUnaligned(target + sizeof(TVector), sum.Second);
        }
    }

    [MethodImpl(Inline)]
    private static void AskAhead(byte* position)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(position + Ahead);
        }

        if (Sse.IsSupported && sizeof(TVector) == InstructionSet.WidestBytes)
        {
            Sse.Prefetch0(position + Ahead + sizeof(TVector));
        }
    }

    [MethodImpl(Inline)]
    private static Pair Load(byte* source) => new(Unsafe.ReadUnaligned<TVector>(source), Unsafe.ReadUnaligned<TVector>(source + sizeof(TVector)));

    [MethodImpl(Inline)]
    private static Pair Xor(Pair sum, Pair value) => new(TSimd.Xor(sum.First, value.First), TSimd.Xor(sum.Second, value.Second));

    /// <summary>Shuffles take one nibble at a time. The affine instruction takes the whole byte here, and needs no second half.</summary>
    [MethodImpl(Inline)]
    private static Pair Low(Pair value) => TSimd.MapsWholeBytes ? value : new(TSimd.And(value.First, 0x0F), TSimd.And(value.Second, 0x0F));

    [MethodImpl(Inline)]
    private static Pair High(Pair value) => new(TSimd.ShiftRight(value.First, 4, 0x0F), TSimd.ShiftRight(value.Second, 4, 0x0F));

    [MethodImpl(Inline)]
    private static Pair AddLow(Pair sum, Pair low, byte* map) =>
        TSimd.MapsWholeBytes ? Xor(sum, new(TSimd.Map(low.First, in *map), TSimd.Map(low.Second, in *map))) : AddLookups(sum, low, map);

    [MethodImpl(Inline)]
    private static Pair AddHigh(Pair sum, Pair high, byte* map) => AddLookups(sum, high, map + TableFormat.MapHighOffset);

    [MethodImpl(Inline)]
    private static Pair AddLookups(Pair sum, Pair nibbles, byte* values)
    {
        TVector table = TSimd.Broadcast(in *values);
        return new(TSimd.Xor(sum.First, TSimd.Shuffle(table, nibbles.First)), TSimd.Xor(sum.Second, TSimd.Shuffle(table, nibbles.Second)));
    }

    private readonly struct Pair(TVector first, TVector second)
    {
        public readonly TVector First = first, Second = second;
    }

    private readonly struct None : ISharing
    {
        public static int Count => 0;
    }

    private readonly struct OneMore<TFewer> : ISharing
        where TFewer : struct, ISharing
    {
        public static int Count
        {
            [MethodImpl(Inline)]
            get => TFewer.Count + 1;
        }
    }
}
