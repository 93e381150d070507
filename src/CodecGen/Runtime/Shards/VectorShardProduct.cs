using System.Runtime.Intrinsics;
using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// One pass of <see cref="ShardProduct"/>, planned from its rows so that the loops test no factor. A shard that most rows multiply is
/// a shared term, which is read and split once. Any other is a term of its row alone: none for a zero, and an XOR for a one.
/// </summary>
internal unsafe struct VectorShardProduct : IVectorJob
{
    /// <summary>The rows, with those that take the shared terms first.</summary>
    public Row* Rows, RowsEnd;

    /// <summary>For each, the shard and then the offset of a map for each sharing row.</summary>
    public ushort* Shared, SharedEnd;

    public byte** Shards;
    public byte* Maps;
    public nint Start, End;
    public int Sharing;

    /// <summary>The length is at least two of the narrowest vectors.</summary>
    public static void Apply(in ShardSet set, byte* rows, int stride, int count, byte** targets, int start, int length, int targetStart)
    {
        (int n, int one, int sharing) = (set.Count, set.Field.One, 0);
        Row* planned = stackalloc Row[ShardProduct.RowsInPass];
        ushort* terms = stackalloc ushort[2 * count * n];
        byte* factors = stackalloc byte[(count + 1) * n];
        byte* products = factors + count * n;
        new Span<byte>(products, n).Clear();
        for (int i = 0, others = count; i < count; i++)
        {
            bool multiplies = false;
            for (int shard = 0; shard < n; shard++)
            {
                int factor = factors[i * n + shard] = set.Starts[shard] == targets[i] ? default : rows[i * stride + shard];
                products[shard] += (byte)(factor != 0 && factor != one ? 1 : 0);
                multiplies |= factor != 0 && factor != one;
            }

            planned[multiplies ? sharing++ : --others] =
                new Row { Factors = factors + i * n, Target = targets[i] + targetStart - start, Constant = rows[i * stride + n] };
        }

        // Splitting a shard into nibbles costs nearly as much as multiplying it.
        int leastShared = (3 + 4 * sharing + 6) / 7;
        var pass = new VectorShardProduct { Rows = planned, RowsEnd = planned + count, Shared = terms, Shards = set.Starts, Sharing = sharing };
        for (int shard = 0; shard < n; shard++)
        {
            for (int i = -1; i < sharing && products[shard] >= leastShared; i++)
            {
                *terms++ = (ushort)(i < 0 ? shard : planned[i].Take(shard) * TableFormat.MapBytes);
            }
        }

        pass.SharedEnd = terms;
        for (Row* row = planned; row < pass.RowsEnd; row++)
        {
            terms = row->ListTerms(n, one, terms);
        }

        (pass.Start, pass.End) = (start, start + length);
        fixed (byte* maps = set.Field.Products)
        {
            pass.Maps = maps;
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
        where TVector : unmanaged => VectorShardKernel<TSimd, TVector>.Run(in this);

    internal struct Row
    {
        public byte* Factors, Target;

        /// <summary>The shards that are added as they are, and then pairs of a shard and the offset of its map.</summary>
        public ushort* Ones, Products, End;

        public byte Constant;

        public readonly int Take(int shard)
        {
            int factor = Factors[shard];
            Factors[shard] = 0;
            return factor;
        }

        /// <summary>Lists the factors that no shared term has taken, and returns the list's end.</summary>
        public ushort* ListTerms(int count, int one, ushort* terms)
        {
            Ones = terms;
            for (int shard = 0; shard < count; shard++)
            {
                if (Factors[shard] == one)
                {
                    *terms++ = (ushort)shard;
                }
            }

            Products = terms;
            for (int shard = 0; shard < count; shard++)
            {
                if (Factors[shard] != 0 && Factors[shard] != one)
                {
                    *terms++ = (ushort)shard;
                    *terms++ = (ushort)(Factors[shard] * TableFormat.MapBytes);
                }
            }

            return End = terms;
        }
    }
}
