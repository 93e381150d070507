namespace CodecGen.Tests;

internal delegate SoftResult SoftBlockDecoder<T>(ReadOnlySpan<T> llrs, Span<byte> word, int searchOrder, int maxIterations);

internal delegate DecodeSummary SoftBlocksDecoder(
    ReadOnlySpan<sbyte> llrs, Span<byte> words, Span<DecodeStatus> statuses, int searchOrder, int maxIterations);

/// <summary>A codec that decodes blocks of ratios, and a Gaussian channel to it.</summary>
internal sealed class SoftSubject(string name, int seed = 1)
{
    public Type Type { get; } = CodecTests.TypesIn("SoftBlocks").Single(type => type.Name == name);

    public Random Random { get; } = new(seed);

    public CodeInfo Info => field ??= (CodeInfo)Type.GetProperty("Info").GetValue(null);

    public int Length => Info.Length;

    public SoftBlockDecoder<float> FromFloats => field ??= Method<SoftBlockDecoder<float>>("DecodeSoftBlock");

    public SoftBlockDecoder<sbyte> FromBytes => field ??= Method<SoftBlockDecoder<sbyte>>("DecodeSoftBlock");

    public SoftBlocksDecoder Many => field ??= Method<SoftBlocksDecoder>("DecodeSoftBlocks");

    /// <summary>5G never sends its first two blocks.</summary>
    private int Punctured => name == "NewRadio" ? 768 : 0;

    public static sbyte[] ToBytes(float[] llrs, float scale) => Array.ConvertAll(llrs, llr => sbyte.CreateSaturating(MathF.Round(llr * scale)));

    public static byte[] HardDecisions(float[] llrs) => Array.ConvertAll(llrs, llr => (byte)(llr < 0 ? 1 : 0));

    public TDelegate Method<TDelegate>(string method)
        where TDelegate : Delegate => Subject.Method<TDelegate>(Type, method);

    public byte[] Encode(byte[] message)
    {
        byte[] word = new byte[message.Length + Length - Info.Dimension];
        Method<Mapping<byte, byte>>("EncodeBlock")(message, word);
        return word;
    }

    public byte[] RandomBits(int count) => Random.GetItems<byte>([0, 1], count);

    public byte[] RandomCodeword() => Encode(RandomBits(Info.Dimension));

    /// <summary>Sums of twelve uniform numbers, which are the same on every machine, as a logarithm need not be.</summary>
    public double[] Noise()
    {
        double[] noise = new double[Length];
        for (int i = 0; i < 12 * Length; i++)
        {
            noise[i / 12] += Random.NextDouble() - 0.5;
        }

        return noise;
    }

    /// <summary>The true log-likelihood ratios at this Eb/N0.</summary>
    public float[] Receive(byte[] word, double decibels, double[] noise = null)
    {
        noise ??= Noise();
        double variance = Math.Round((Length - Punctured) / (2 * Info.Dimension * Math.Pow(10, decibels / 10)), 6);
        return [.. word.Select((bit, i) => i < Punctured ? 0 : (float)(2 * (1 - 2 * bit + noise[i] * Math.Sqrt(variance)) / variance))];
    }

    public (SoftResult Result, byte[] Word) Decode(float[] llrs, int order, int maxIterations = 50)
    {
        byte[] word = [.. Enumerable.Repeat((byte)7, Length)];
        return (FromFloats(llrs, word, order, maxIterations), word);
    }

    public bool IsCodeword(byte[] word)
    {
        byte[] message = new byte[Info.Dimension];
        Method<Mapping<byte, byte>>("ReadMessage")(word, message);
        return Encode(message).SequenceEqual(word);
    }
}
