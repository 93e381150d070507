using System.Numerics;
using System.Runtime.Intrinsics;

namespace CodecGen.Runtime;

/// <summary>The byte shuffles around a transposition, for records of one size up to 16 bytes. Each pair are inverses.</summary>
internal unsafe struct RecordOrder
{
    public Vector512<byte> Load;
    public Vector512<byte> Store;
    public Vector512<byte> MergeFour;
    public Vector512<byte> DealFour;
    public Vector256<byte> MergeTwo;
    public Vector256<byte> DealTwo;

    private static readonly RecordOrder* All = Build();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RecordOrder* Of(int stride) => All + stride;

    private static RecordOrder* Build()
    {
        // 5 KB for the life of the process. Mono before .NET 9 cannot tie memory to a type (dotnet/runtime#99072).
        var all = (RecordOrder*)Scratch.Align((byte*)NativeMemory.AllocZeroed(18, (nuint)sizeof(RecordOrder)));
        for (int stride = 3; stride <= 16; stride++)
        {
            RecordOrder* order = all + stride;
            int perLane = 16 / (int)BitOperations.RoundUpToPowerOf2((uint)stride);
            for (int i = 0; i < 64; i++)
            {
                int lane = i / 16, column = i % 16 / perLane, record = i % perLane;
                if (column < stride)
                {
                    Pair(&order->Load, &order->Store, i, (lane * perLane + record) * stride + column);
                }

                // After the transposition, a column's place holds the number of the vector that the record came from.
                Pair(&order->DealFour, &order->MergeFour, i, (4 * column + lane) * perLane + record);
                if (i < 16)
                {
                    int merged = (2 * (i % 8 / perLane) + i / 8) * perLane + record;
                    Pair(&order->DealTwo, &order->MergeTwo, i, merged);
                    Pair((byte*)&order->DealTwo + 16, (byte*)&order->MergeTwo + 16, i, merged);
                }
            }
        }

        return all;

        static void Pair(void* shuffle, void* inverse, int to, int from) =>
            (((byte*)shuffle)[to], ((byte*)inverse)[from]) = ((byte)from, (byte)to);
    }
}
