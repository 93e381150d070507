using System.Buffers.Binary;

namespace CodecGen.Runtime;

/// <summary>
/// A large table, which is written eight bytes to a number because the compiler takes as long over each number as over a byte.
/// It finds the data in the assembly's image once, since a debug build would allocate each time.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct ConstantTable
{
    private readonly ulong* _inImage;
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
            _inImage = (ulong*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(numbers));
            _length = length;
        }
        else
        {
            this = new ConstantTable(numbers.ToArray(), length);
        }
    }

    /// <summary>The table.</summary>
    public ReadOnlySpan<byte> Bytes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _inImage != null ? new(_inImage, _length) : MemoryMarshal.AsBytes<ulong>(_copy).Slice(0, _length);
    }
}
