using System.Runtime.Intrinsics;
using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// One pass of <see cref="ShardProduct"/>: up to four rows, two vectors at a time. A shard that no row holds is not read, a factor of
/// zero is skipped, and a factor of one is an XOR.
/// </summary>
internal unsafe struct VectorShardProduct : IVectorJob
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // In place of a map's offset.
    private const ushort Zero = 0, One = 1;

    // The terms that are products in every row, and after a gap the others.
    private Term* _dense, _denseEnd, _sparse, _sparseEnd;
    private byte* _maps, _constants;
    private byte** _targets;
    private nint _length, _stride, _targetStart;
    private int _rows;

    private interface IRows
    {
        static abstract int Count { get; }
    }

    /// <summary>The length is at least two of the narrowest vectors.</summary>
    public static void Apply(in ShardSet set, byte* rows, int stride, int count, byte** targets, int start, int length, int targetStart)
    {
        Term* terms = stackalloc Term[set.Count];
        Term* dense = terms, sparse = terms + set.Count;
        for (int shard = 0, one = set.Field.One; shard < set.Count; shard++)
        {
            var term = new Term { Source = set.Starts[shard] + start };
            bool isDense = true;
            for (int row = 0; row < count; row++)
            {
                int factor = set.Starts[shard] == targets[row] ? 0 : rows[row * stride + shard];
                term.Maps[row] = factor == one ? One : (ushort)(factor * TableFormat.MapBytes);
                isDense &= factor != 0 && factor != one;
            }

            if (term.AllMaps != 0)
            {
                *(isDense ? dense++ : --sparse) = term;
            }
        }

        fixed (byte* maps = set.Field.Products)
        {
            var pass = new VectorShardProduct
            {
                _dense = terms,
                _denseEnd = dense,
                _sparse = sparse,
                _sparseEnd = terms + set.Count,
                _maps = maps,
                _constants = rows + set.Count,
                _targets = targets,
                _length = length,
                _stride = stride,
                _targetStart = targetStart,
                _rows = count,
            };
            InstructionSet.Run(ref pass, mostBytes: length / 2);
        }
    }

    /// <returns>The bytes that are done, which are whole vectors.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int AddMultiple(byte* sum, byte* addend, in byte map, int length)
    {
        int done = 0;
        for (; done <= length - Vector128<byte>.Count; done += Vector128<byte>.Count)
        {
            (Vector128.Load(sum + done) ^ Simd128.Map(Vector128.Load(addend + done), in map)).Store(sum + done);
        }

        return done;
    }

    public readonly void Run<TSimd, TVector>()
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        switch (_rows)
        {
            case 1:
                Kernel<TSimd, TVector>.Run<OneRow>(in this);
                break;
            case 2:
                Kernel<TSimd, TVector>.Run<TwoRows>(in this);
                break;
            case 3:
                Kernel<TSimd, TVector>.Run<ThreeRows>(in this);
                break;
            default:
                Kernel<TSimd, TVector>.Run<FourRows>(in this);
                break;
        }
    }

    /// <summary>A shard, and for each row the offset of the map that multiplies it.</summary>
    [StructLayout(LayoutKind.Explicit)]
    private struct Term
    {
        [FieldOffset(0)]
        public fixed ushort Maps[ShardProduct.RowsInPass];

        [FieldOffset(0)]
        public ulong AllMaps;

        [FieldOffset(8)]
        public byte* Source;
    }

    private readonly struct OneRow : IRows
    {
        public static int Count => 1;
    }

    private readonly struct TwoRows : IRows
    {
        public static int Count => 2;
    }

    private readonly struct ThreeRows : IRows
    {
        public static int Count => 3;
    }

    private readonly struct FourRows : IRows
    {
        public static int Count => 4;
    }

    private static class Kernel<TSimd, TVector>
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        private const ulong OnesOnly = 0x0001_0001_0001_0001;

        /// <summary>The last step overlaps the one before. No target is a source, so it only writes the same again.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public static void Run<TRows>(in VectorShardProduct pass)
            where TRows : struct, IRows
        {
            byte* maps = pass._maps;
            for (nint at = 0, last = pass._length - 2 * sizeof(TVector); ; at = Math.Min(at + 2 * sizeof(TVector), last))
            {
                Pair a = Start<TRows>(in pass, 0), b = Start<TRows>(in pass, 1), c = Start<TRows>(in pass, 2), d = Start<TRows>(in pass, 3);
                for (Term* term = pass._dense, end = pass._denseEnd; term < end; term++)
                {
                    Split(Load(term->Source + at), out Pair low, out Pair high);
                    a = Add(a, low, high, maps + term->Maps[0]);
                    b = TRows.Count > 1 ? Add(b, low, high, maps + term->Maps[1]) : b;
                    c = TRows.Count > 2 ? Add(c, low, high, maps + term->Maps[2]) : c;
                    d = TRows.Count > 3 ? Add(d, low, high, maps + term->Maps[3]) : d;
                }

                for (Term* term = pass._sparse, end = pass._sparseEnd; term < end; term++)
                {
                    Pair value = Load(term->Source + at);
                    a = term->Maps[0] == One ? Xor(a, value) : a;
                    b = TRows.Count > 1 && term->Maps[1] == One ? Xor(b, value) : b;
                    c = TRows.Count > 2 && term->Maps[2] == One ? Xor(c, value) : c;
                    d = TRows.Count > 3 && term->Maps[3] == One ? Xor(d, value) : d;
                    if (TRows.Count > 1 && (term->AllMaps & ~OnesOnly) != Zero)
                    {
                        Split(value, out Pair low, out Pair high);
                        a = term->Maps[0] > One ? Add(a, low, high, maps + term->Maps[0]) : a;
                        b = term->Maps[1] > One ? Add(b, low, high, maps + term->Maps[1]) : b;
                        c = TRows.Count > 2 && term->Maps[2] > One ? Add(c, low, high, maps + term->Maps[2]) : c;
                        d = TRows.Count > 3 && term->Maps[3] > One ? Add(d, low, high, maps + term->Maps[3]) : d;
                    }
                }

                Store<TRows>(in pass, 0, at, a);
                Store<TRows>(in pass, 1, at, b);
                Store<TRows>(in pass, 2, at, c);
                Store<TRows>(in pass, 3, at, d);
                if (at == last)
                {
                    return;
                }
            }
        }

        [MethodImpl(Inline)]
        private static Pair Start<TRows>(in VectorShardProduct pass, int row)
            where TRows : struct, IRows
        {
            TVector constant = row < TRows.Count ? TSimd.Create(pass._constants[row * pass._stride]) : default;
            return new(constant, constant);
        }

        [MethodImpl(Inline)]
        private static void Store<TRows>(in VectorShardProduct pass, int row, nint at, Pair sum)
            where TRows : struct, IRows
        {
            if (row < TRows.Count)
            {
                byte* target = pass._targets[row] + pass._targetStart + at;
                Unsafe.WriteUnaligned(target, sum.First);
                Unsafe.WriteUnaligned(target + sizeof(TVector), sum.Second);
            }
        }

        [MethodImpl(Inline)]
        private static Pair Load(byte* source) => new(Unsafe.ReadUnaligned<TVector>(source), Unsafe.ReadUnaligned<TVector>(source + sizeof(TVector)));

        [MethodImpl(Inline)]
        private static Pair Xor(Pair sum, Pair value) => new(TSimd.Xor(sum.First, value.First), TSimd.Xor(sum.Second, value.Second));

        /// <summary>Shuffles take nibbles, which all rows share. The affine instruction takes the bytes as they are.</summary>
        [MethodImpl(Inline)]
        private static void Split(Pair value, out Pair low, out Pair high)
        {
            low = TSimd.MapsWholeBytes ? value : new(TSimd.And(value.First, 0x0F), TSimd.And(value.Second, 0x0F));
            high = TSimd.MapsWholeBytes ? default : new(TSimd.ShiftRight(value.First, 4, 0x0F), TSimd.ShiftRight(value.Second, 4, 0x0F));
        }

        [MethodImpl(Inline)]
        private static Pair Add(Pair sum, Pair low, Pair high, byte* map) => TSimd.MapsWholeBytes
            ? Xor(sum, new(TSimd.Map(low.First, in *map), TSimd.Map(low.Second, in *map)))
            : AddLookups(AddLookups(sum, low, map), high, map + TableFormat.MapHighOffset);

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
    }
}
