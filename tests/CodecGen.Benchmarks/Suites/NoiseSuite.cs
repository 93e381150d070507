namespace CodecGen.Benchmarks.Suites;

/// <summary>How often a soft decoder takes noise for a codeword, and what a guard against that costs. Nothing is timed.</summary>
internal static class NoiseSuite
{
    private const int Blocks = 50_000, Iterations = 50;
    private const double MostMismatch = 0.05;

    public static IEnumerable<Section> Sections()
    {
        yield return new Section(
            "Refusing noise",
            ["Decoder", "Accepts of pure noise", "Finds at 2 dB", $"With `Mismatch` ≤ {MostMismatch}: accepts", "And finds"],
            [
                Row("FT8 (174,91), no search", Ft8.Info, Ft8.EncodeBlock, Ft8.DecodeSoftBlock, 0),
                Row("FT8, order 2", Ft8.Info, Ft8.EncodeBlock, Ft8.DecodeSoftBlock, 2),
                Row("BCH (127,64), order 2", SoftBch127.Info, SoftBch127.EncodeBlock, SoftBch127.DecodeSoftBlock, 2),
            ]);
    }

    private static Cell[] Row(string name, CodeInfo code, BlockEncoder encode, Receiver.BlockDecoder decode, int order)
    {
        // So weak a signal is noise. Its natural ratios are tiny, and the scale makes up for that.
        Frames noise = Frames.Gaussian(code, encode, Blocks, decibels: -60, scale: 10_000);
        Frames signal = Frames.Gaussian(code, encode, Blocks, 2, scale: 8);
        return [name, .. new[] { double.PositiveInfinity, MostMismatch }.SelectMany(limit => (Cell[])
        [
            $"{100.0 * Decode(noise, limit).Accepted / Blocks:G3}%",
            $"{100 - 100.0 * signal.CountLost(Decode(signal, limit).Words) / Blocks:G3}%",
        ])];

        // A refused word is filled with a value that is no bit.
        (int Accepted, byte[] Words) Decode(Frames frames, double limit)
        {
            byte[] words = new byte[frames.Ratios.Length];
            int accepted = Blocks;
            for (int start = 0; start < words.Length; start += code.Length)
            {
                Span<byte> word = words.AsSpan(start, code.Length);
                SoftResult result = decode(frames.Ratios.AsSpan(start, code.Length), word, order, Iterations);
                if (!result.Success || result.Mismatch > limit)
                {
                    word.Fill(2);
                    accepted--;
                }
            }

            return (accepted, words);
        }
    }
}
