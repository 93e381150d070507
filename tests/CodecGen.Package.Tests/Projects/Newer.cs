// What the first release lacks, in C# 7.3.
using System;
using System.Linq;
using CodecGen;

namespace Radio
{
    /// <summary>Belief propagation, and a search.</summary>
    [Ldpc(LdpcForm.Circulants, "0+7 2 14 6 - 0 13 0", "6 0+15 0 1 0 - 0 7", "4 1 0+15 14 11 0 - 3", "0 1 9 0+13 14 1 0 -", BlockSize = 16)]
    internal static partial class Telecommand { }

    /// <summary>Shards.</summary>
    [NamedCode(CodeFamily.Cauchy, 14, 10)]
    internal static partial class Store { }

    /// <summary>A number of checks for each call.</summary>
    [ReedSolomon(255, 225, 0, VariableChecks = true)]
    internal static partial class Barcode { }

    /// <summary>Reed-Solomon, as DVB has it.</summary>
    [ReedSolomon(255, 239, 0)]
    internal static partial class Dvb { }

    /// <summary>A long BCH code, as Linux has it.</summary>
    [NamedCode(CodeFamily.Bch, 4148, 4096, Offset = "0x2813CC3996AC7")]
    internal static partial class Flash { }

    internal static partial class Program
    {
        static partial void RunNewer()
        {
            byte[] sent = new byte[128], word = new byte[128];
            Telecommand.EncodeBlock(Enumerable.Range(0, 64).Select(i => (byte)(i % 3 % 2)).ToArray(), sent);
            float[] llrs = sent.Select((bit, i) => (1 - 2 * bit) * (i % 10 == 0 ? -0.5f : 1 + i % 3)).ToArray();
            Console.WriteLine(Telecommand.DecodeSoftBlock(llrs, word).ErrorCount + " " + word.SequenceEqual(sent));
            Console.WriteLine(Telecommand.DecodeSoftBlock(llrs, word, searchOrder: 2, maxIterations: 0).ErrorCount + " " + word.SequenceEqual(sent));

            byte[][] arrays = Enumerable.Range(1, 14).Select(i => Enumerable.Repeat((byte)i, 5000).ToArray()).ToArray();
            Memory<byte>[] shards = arrays.Select(array => new Memory<byte>(array)).ToArray();
            Store.EncodeShards(shards);
            Console.WriteLine(string.Join(" ", arrays.Skip(10).Select(array => array[4999])) + " " + Store.RebuildShards(shards, new int[1]));
            Array.ForEach(arrays.Take(3).ToArray(), array => Array.Clear(array, 0, array.Length));
            Console.WriteLine(Store.RepairShards(shards, Enumerable.Range(0, 2).ToArray()) + " " + arrays[2].All(value => value == 3));

            Barcode.EncodeBlock(sent.AsSpan(0, 121), word, 7);
            word[5] = 99;
            Console.WriteLine(Barcode.CorrectBlock(word, 7));

            byte[] message = Enumerable.Range(1, 239).Select(i => (byte)i).ToArray(), packet = new byte[255];
            Dvb.EncodeBlock(message, packet);
            Console.WriteLine(string.Join(" ", packet.Skip(239)));
            Array.Clear(packet, 100, 8);
            Console.WriteLine(Dvb.CorrectBlock(packet).ErrorCount + " " + packet.Take(239).SequenceEqual(message));

            byte[] sector = Enumerable.Repeat((byte)0xFF, 512).ToArray(), spare = new byte[7];
            Flash.EncodeChecks(sector, spare);
            Console.WriteLine(BitConverter.ToString(spare));
            sector[0] = sector[511] = 0x7E;
            Console.WriteLine(Flash.Repair(sector, spare).CorrectedErrors + " " + sector.All(value => value == 0xFF));
        }
    }
}
