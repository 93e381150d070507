namespace CodecGen.Benchmarks.Contenders;

/// <summary>Kārlis Goba's ft8_lib.</summary>
internal static unsafe class Ft8Lib
{
    private const int Length = 174;

    public static Checkout Checkout { get; } = new("kgoba/ft8_lib");

    /// <summary>Its own <c>void bp_decode(float ratios[174], int iterations, uint8_t word[174], int *failedChecks)</c>.</summary>
    public static Func<byte[]> Decode(sbyte[] ratios, int iterations)
    {
        var decode = (delegate* unmanaged<float*, int, byte*, int*, void>)Checkout.Function("bp_decode");
        float[] scaled = [.. ratios.Chunk(Length).SelectMany(Normalise)];
        byte[] words = new byte[ratios.Length];
        return () =>
        {
            fixed (float* input = scaled)
            fixed (byte* output = words)
            {
                for (int start = 0; start < words.Length; start += Length)
                {
                    int failedChecks;
                    decode(input + start, iterations, output + start, &failedChecks);
                }
            }

            return words;
        };
    }

    /// <summary>It takes ratios that are positive for 1, and its receiver gives them a variance of 24.</summary>
    private static IEnumerable<float> Normalise(sbyte[] ratios)
    {
        double mean = ratios.Average(ratio => (double)ratio), variance = ratios.Average(ratio => (ratio - mean) * (ratio - mean));
        return ratios.Select(ratio => (float)(-ratio * Math.Sqrt(24 / variance)));
    }
}
