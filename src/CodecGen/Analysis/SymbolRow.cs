using System.Collections;

namespace CodecGen;

/// <summary>A read-only word that prints as it is typed. Its symbols are computed, so a large matrix stays packed.</summary>
internal sealed class SymbolRow(int field, int length, Func<int, byte> symbolAt) : IReadOnlyList<byte>
{
    public int Count => length;

    public byte this[int index] => (uint)index < (uint)length ? symbolAt(index) : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>
    /// Reads a matrix in the generator's packed form: for each row, its unit column as two bytes (0xFFFF for none), and then
    /// its symbols in the columns that are no row's unit column, eight to a byte if binary.
    /// </summary>
    public static IReadOnlyList<IReadOnlyList<byte>> Unpack(byte[] packed, int field, int rowCount, int length)
    {
        int rowBytes = rowCount == 0 ? 0 : packed.Length / rowCount;
        int[] units = [.. Enumerable.Range(0, rowCount).Select(row => packed[row * rowBytes] | (packed[row * rowBytes + 1] << 8))];
        int[] slots = [.. Enumerable.Repeat(-1, length)];
        int next = 0;
        foreach (int column in Enumerable.Range(0, length).Except(units))
        {
            slots[column] = next++;
        }

        return Array.AsReadOnly([.. units.Select((unit, row) => new SymbolRow(field, length, column => slots[column] switch
        {
            < 0 => (byte)(column == unit ? 1 : 0),
            int slot when field == 2 => (byte)((packed[row * rowBytes + 2 + slot / 8] >> (slot % 8)) & 1),
            int slot => packed[row * rowBytes + 2 + slot],
        }))]);
    }

    public IEnumerator<byte> GetEnumerator() => Enumerable.Range(0, length).Select(symbolAt).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override string ToString() => string.Join(field > 10 ? " " : "", this);
}
