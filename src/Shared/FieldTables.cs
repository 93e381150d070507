using System.Runtime.CompilerServices;

namespace CodecGen.Algebra;

/// <summary>The tables in which a codec holds its field; see CodecGen.Runtime.IFieldTables. Their form may not change.</summary>
/// <param name="field">The field.</param>
/// <param name="spelling">How an element is written, where a code has a basis of its own.</param>
internal sealed class FieldTables(FiniteField field, Func<int, int> spelling)
{
    /// <summary>Up to this size the powers repeat and end in zeros, so that any sum of two logarithms is an index.</summary>
    public const int MaxPaddedOrder = 4096;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LogOfZero(int order) => order <= MaxPaddedOrder ? 2 * (order - 1) : order - 1;

    /// <summary>Symbols or exponents in two bytes each.</summary>
    public static byte[] Pack(IEnumerable<int> values)
    {
        int[] all = [.. values];
        byte[] bytes = new byte[2 * all.Length];
        for (int i = 0; i < all.Length; i++)
        {
            (bytes[2 * i], bytes[2 * i + 1]) = ((byte)all[i], (byte)(all[i] >> 8));
        }

        return bytes;
    }

    public byte[] Logs()
    {
        int[] logs = new int[field.Order];
        for (int element = 0; element < logs.Length; element++)
        {
            logs[spelling(element)] = element == 0 ? LogOfZero(field.Order) : field.Log(element);
        }

        return Pack(logs);
    }

    public byte[] Powers()
    {
        int zero = LogOfZero(field.Order);
        int[] powers = new int[(field.Order <= MaxPaddedOrder ? 2 * zero : zero) + 1];
        for (int exponent = 0; exponent < zero; exponent++)
        {
            powers[exponent] = spelling(field.Power(exponent));
        }

        return Pack(powers);
    }

    /// <summary>Empty where a sum is an XOR or a remainder.</summary>
    public byte[] Sums()
    {
        byte[] sums = new byte[field.Characteristic == 2 || field.Degree == 1 ? 0 : field.Order * field.Order];
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = (byte)field.Add(i / field.Order, i % field.Order);
        }

        return sums;
    }
}
