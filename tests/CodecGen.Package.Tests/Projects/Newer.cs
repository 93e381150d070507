// What the first release lacks, in C# 7.3.
using System;
using System.Linq;
using CodecGen;

namespace Radio
{
    /// <summary>Belief propagation, and a search.</summary>
    [Ldpc(LdpcForm.Circulants, "0+7 2 14 6 - 0 13 0", "6 0+15 0 1 0 - 0 7", "4 1 0+15 14 11 0 - 3", "0 1 9 0+13 14 1 0 -", BlockSize = 16)]
    internal static partial class Telecommand { }

    internal static partial class Program
    {
        static partial void RunNewer()
        {
            byte[] sent = new byte[128], word = new byte[128];
            Telecommand.EncodeBlock(Enumerable.Range(0, 64).Select(i => (byte)(i % 3 % 2)).ToArray(), sent);
            float[] llrs = sent.Select((bit, i) => (1 - 2 * bit) * (i % 10 == 0 ? -0.5f : 1 + i % 3)).ToArray();
            Console.WriteLine(Telecommand.DecodeSoftBlock(llrs, word).ErrorCount + " " + word.SequenceEqual(sent));
            Console.WriteLine(Telecommand.DecodeSoftBlock(llrs, word, searchOrder: 2, maxIterations: 0).ErrorCount + " " + word.SequenceEqual(sent));
        }
    }
}
