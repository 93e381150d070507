namespace CodecGen.Benchmarks.Contenders;

/// <summary>Ahmet Inan's aicodix/code. It is made of C++ templates, so its library exports two C functions around them.</summary>
internal static unsafe class Aicodix
{
    public static Checkout Checkout { get; } = new("aicodix/code");

    /// <summary>
    /// <c>int dvb_s2_decode(int8_t *ratios, int iterations)</c> is <c>LDPCDecoder</c> with an offset of 1, for DVB-S2's (64800,32400).
    /// It turns the ratios into posteriors in place, and expects them at twice their natural size.
    /// </summary>
    public static Func<byte[]> DvbS2(sbyte[] ratios, int iterations)
    {
        const int Length = 64800;
        var decode = (delegate* unmanaged<sbyte*, int, int>)Checkout.Function("dvb_s2_decode");
        byte[] posteriors = new byte[ratios.Length];
        return () =>
        {
            Buffer.BlockCopy(ratios, 0, posteriors, 0, ratios.Length);
            fixed (byte* first = posteriors)
            {
                for (int start = 0; start < posteriors.Length; start += Length)
                {
                    decode((sbyte*)first + start, iterations);
                }
            }

            return posteriors;
        };
    }

    /// <summary>
    /// <c>void bch_127_64_search(uint8_t *word, const int8_t *ratios, const int8_t *generator, int order)</c> is
    /// <c>OrderedStatisticsDecoder</c> of order 2 or 3. G has a byte for each bit, and the word is 16 bytes, high bit first.
    /// </summary>
    public static Func<byte[]> SearchBch127(sbyte[] ratios, byte[] generator, int order)
    {
        const int Length = 127, WordBytes = 16;
        var search = (delegate* unmanaged<byte*, sbyte*, byte*, int, void>)Checkout.Function("bch_127_64_search");
        byte[] words = new byte[ratios.Length / Length * WordBytes];
        return () =>
        {
            fixed (byte* packed = words, rows = generator)
            fixed (sbyte* first = ratios)
            {
                for (int frame = 0; frame < ratios.Length / Length; frame++)
                {
                    search(packed + frame * WordBytes, first + frame * Length, rows, order);
                }
            }

            return words;
        };
    }

    /// <summary>The bits of what <see cref="DvbS2"/> returns.</summary>
    public static byte[] Signs(byte[] posteriors) => Array.ConvertAll(posteriors, posterior => (byte)(posterior >> 7));

    /// <summary>The bits of what <see cref="SearchBch127"/> returns.</summary>
    public static byte[] Unpack(byte[] words) =>
        [.. words.Chunk(16).SelectMany(word => Enumerable.Range(0, 127).Select(i => (byte)((word[i / 8] >> (7 - i % 8)) & 1)))];
}
