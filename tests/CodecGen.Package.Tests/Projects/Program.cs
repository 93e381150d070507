// Uses the codecs without naming CodecGen, in C# 7.3, and prints what the test expects.
using System;
using System.Linq;

namespace Radio
{
    internal static partial class Program
    {
        static partial void RunNewer();

        private static void Main()
        {
            ushort[] messages = Enumerable.Range(0, 2000000).Select(i => (ushort)(i % 4096)).ToArray(),
                decoded = new ushort[messages.Length];
            uint[] words = new uint[messages.Length];
            Golay24.Encode(messages, words);
            Console.WriteLine(Golay24.Decode(words.Select((word, i) => word ^ (7u << (i % 22))).ToArray(), decoded));
            Console.WriteLine(messages.SequenceEqual(decoded));

            Console.WriteLine(Hamming74.Decode(0x4A));
            Console.WriteLine(Hamming74.DecodeErasures(0x1A, 0x60));
            Console.WriteLine(Hamming74.DecodeSoft(new float[] { 1, 9, 1, -9, 9, -9, 9 }));
            Console.WriteLine(P25.Decode(P25.Encode(0x293A) ^ 0x7FF).Message);

            byte[] frame = new byte[AdsB.GetEncodedLength(11)];
            AdsB.EncodeBytes(new byte[] { 0x8D, 0x40, 0x6B, 0x90, 0x99, 0x45, 0xDE, 0x10, 0x00, 0x04, 0x05 }, frame);
            Console.WriteLine(string.Concat(frame.Select(value => FormattableString.Invariant($"{value:X2}"))));
            frame[3] ^= 0x11;
            Console.WriteLine(AdsB.DecodeBytes(frame, new byte[11]));

            byte[] data = messages.Take(5000).Select(message => (byte)(message % 251)).ToArray(), stored = new byte[Sector.GetEncodedLength(5000)],
                read = new byte[5000];
            Sector.EncodeBytes(data, stored);
            stored[2000] ^= 4;
            Console.WriteLine(Sector.DecodeBytes(stored, read).CorrectedErrors == 1 && data.SequenceEqual(read));

            byte[] symbols = { 1, 0, 1, 0 };
            Tetracode.Correct(symbols);
            Console.WriteLine(string.Concat(symbols));
            Console.WriteLine(Golay24.Info.WeightDistribution[8]);
            RunNewer();
        }
    }
}
