using System.Buffers.Binary;

namespace CodecGen.Runtime;

/// <summary>
/// A large table, which is written eight bytes to a number because the compiler takes as long over each number as over a byte.
/// An instance finds the data in the assembly's image once, since a debug build would allocate each time.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct ConstantTable
{
    private readonly ulong* _fixed;
    private readonly ulong[]? _copy;
    private readonly int _length;

    /// <summary>Takes an array, where the runtime cannot read numbers in place.</summary>
    public ConstantTable(ulong[] numbers, int length)
    {
        (_copy, _length) = (numbers, length);
        for (int i = 0; i < numbers.Length && !BitConverter.IsLittleEndian; i++)
        {
            numbers[i] = BinaryPrimitives.ReverseEndianness(numbers[i]);
        }
    }

    /// <summary>Takes the same constant twice. Data in the image is at one address both times; a fresh array, which may move, is not.</summary>
    public ConstantTable(ReadOnlySpan<ulong> numbers, ReadOnlySpan<ulong> again, int length)
    {
        if (numbers == again && BitConverter.IsLittleEndian)
        {
            _fixed = (ulong*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(numbers));
            _length = length;
        }
        else
        {
            this = new ConstantTable(numbers.ToArray(), length);
        }
    }

#if NET
    private ConstantTable(ulong* numbers, int length)
    {
        _fixed = numbers;
        _length = length;
    }

#endif
    /// <summary>The table.</summary>
    public ReadOnlySpan<byte> Bytes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _fixed != null ? new(_fixed, _length) : MemoryMarshal.AsBytes<ulong>(_copy).Slice(0, _length);
    }

#if NET
    /// <summary>The table, from numbers that are data in the image. In optimized code its address is a constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> InPlace(int length, ReadOnlySpan<ulong> numbers) => BitConverter.IsLittleEndian
        ? MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<ulong, byte>(ref MemoryMarshal.GetReference(numbers)), length)
        : Reversed.Of(length, numbers).Bytes;

#endif
    /// <summary>
    /// For a table that is read in whole vectors: a copy at the start of a cache line, outside the heap, for the life of the process.
    /// The compiler aligns to only eight bytes, which measured a fifth slower.
    /// </summary>
    public ConstantTable Aligned()
    {
#if NET
        void* copy = NativeMemory.AlignedAlloc((nuint)_length, Scratch.Padding);
        Bytes.CopyTo(new Span<byte>(copy, _length));
        return new ConstantTable((ulong*)copy, _length);
#else
        return this;
#endif
    }
#if NET

    /// <summary>A big-endian machine needs each table's bytes turned round, once.</summary>
    private static class Reversed
    {
        private static readonly System.Collections.Concurrent.ConcurrentDictionary<(nint Address, int Length), ConstantTable> Tables = new();

        public static ConstantTable Of(int length, ReadOnlySpan<ulong> numbers)
        {
            (nint, int) key = ((nint)Unsafe.AsPointer(ref MemoryMarshal.GetReference(numbers)), length);
            return Tables.TryGetValue(key, out ConstantTable table) ? table : Tables.GetOrAdd(key, new ConstantTable(numbers.ToArray(), length));
        }
    }
#endif
}
