namespace CodecGen.Runtime;

/// <summary>
/// Turns a vector's worth of records into byte planes, and back. Records of 2 or 4 bytes are dealt out. Any other is padded to a
/// power of two, so that a 128-bit lane holds whole records; <see cref="Butterfly{TSimd, TVector}"/> then transposes the
/// lanes of that many vectors.
/// </summary>
/// <remarks>A whole tile of records whose size is below 16 and no power of two is overrun by up to half a vector.</remarks>
internal static unsafe class Transposition<TSimd, TVector>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static void Split<TTile>(byte* records, int stride, TVector* planes, byte* end = null, bool inline = false)
        where TTile : struct, ITileKind
    {
        if (stride == 1)
        {
            planes[0] = Load<TTile>(records, 0, end);
        }
        else if (stride == 2)
        {
            TVector a = Load<TTile>(records, 0, end), b = Load<TTile>(records, 1, end);
            TSimd.Deinterleave(ref a, ref b);
            planes[0] = a;
            planes[1] = b;
        }
        else if (stride == 4)
        {
            TVector a = Load<TTile>(records, 0, end), b = Load<TTile>(records, 1, end),
                c = Load<TTile>(records, 2, end), d = Load<TTile>(records, 3, end);
            TSimd.Deinterleave(ref a, ref b);
            TSimd.Deinterleave(ref c, ref d);
            TSimd.Deinterleave(ref a, ref c);
            TSimd.Deinterleave(ref b, ref d);
            planes[0] = a;
            planes[1] = b;
            planes[2] = c;
            planes[3] = d;
        }
        else if (stride <= 16)
        {
            Butterfly<TSimd, TVector>.Transpose<Rows<TSimd, TVector>.NarrowRecords<TTile>, Rows<TSimd, TVector>.NarrowPlanes>(
                records, (byte*)planes, stride, end, inline);
        }
        else
        {
            // The last 16 columns overlap those before them, so that nothing outside the records is touched.
            for (int first = 0; first < stride; first += 16)
            {
                int column = Math.Min(first, stride - 16);
                MoveColumns(records + column, stride, planes + column, joins: false);
            }
        }
    }

    [MethodImpl(Inline)]
    public static void Join<TTile>(TVector* planes, int stride, byte* records, byte* end = null, bool inline = false)
        where TTile : struct, ITileKind
    {
        if (stride == 1)
        {
            Store<TTile>(planes[0], records, 0, end);
        }
        else if (stride == 2)
        {
            TVector a = planes[0], b = planes[1];
            TSimd.Interleave(ref a, ref b);
            Store<TTile>(a, records, 0, end);
            Store<TTile>(b, records, 1, end);
        }
        else if (stride == 4)
        {
            TVector a = planes[0], b = planes[1], c = planes[2], d = planes[3];
            TSimd.Interleave(ref a, ref c);
            TSimd.Interleave(ref b, ref d);
            TSimd.Interleave(ref a, ref b);
            TSimd.Interleave(ref c, ref d);
            Store<TTile>(a, records, 0, end);
            Store<TTile>(b, records, 1, end);
            Store<TTile>(c, records, 2, end);
            Store<TTile>(d, records, 3, end);
        }
        else if (stride <= 16)
        {
            Butterfly<TSimd, TVector>.Transpose<Rows<TSimd, TVector>.NarrowPlanes, Rows<TSimd, TVector>.NarrowRecords<TTile>>(
                (byte*)planes, records, stride, end, inline);
        }
        else
        {
            for (int first = 0; first < stride; first += 16)
            {
                int column = Math.Min(first, stride - 16);
                MoveColumns(records + column, stride, planes + column, joins: true);
            }
        }
    }

    /// <summary>Joins 16 planes into as many columns of wide records, or splits those into planes.</summary>
    [MethodImpl(Inline)]
    public static void MoveColumns(byte* records, int stride, TVector* planes, bool joins)
    {
        if (joins)
        {
            Butterfly<TSimd, TVector>.Call16<Rows<TSimd, TVector>.WidePlanes, Rows<TSimd, TVector>.WideRecords>(
                (byte*)planes, records, stride, null);
        }
        else
        {
            Butterfly<TSimd, TVector>.Call16<Rows<TSimd, TVector>.WideRecords, Rows<TSimd, TVector>.WidePlanes>(
                records, (byte*)planes, stride, null);
        }
    }

    [MethodImpl(Inline)]
    private static TVector Load<TTile>(byte* records, int index, byte* end) => typeof(TTile) == typeof(PartialTile)
        ? TSimd.LoadBefore(records + index * sizeof(TVector), 16, end)
        : Unsafe.ReadUnaligned<TVector>(records + index * sizeof(TVector));

    [MethodImpl(Inline)]
    private static void Store<TTile>(TVector value, byte* records, int index, byte* end)
    {
        if (typeof(TTile) == typeof(PartialTile))
        {
            TSimd.StoreBefore(value, records + index * sizeof(TVector), 16, end);
        }
        else
        {
            Unsafe.WriteUnaligned(records + index * sizeof(TVector), value);
        }
    }
}
