using System.Runtime;

namespace CodecGen.Tests;

public class WarmUpTests
{
    internal const string Argument = "--warm-up";

    [Fact]
    public void Fast_code_is_compiled_only_once_the_work_repays_it_and_agrees_with_the_first_blocks() => Assert.Equal(0, Program.Start(Argument, []));

    /// <summary>Runs in a fresh process. With tiering off, whatever is compiled after the first call is the kernel.</summary>
    internal static void Run()
    {
        AppContext.SetSwitch("CodecGen.SkipWarmUp", false);
        byte[] data = [.. Enumerable.Range(0, 64).Select(i => (byte)i)], first = new byte[128], later = new byte[128];
        long[] compiled = new long[3];
        for (int call = 0; call < 2000; call++)
        {
            Cold.EncodeBytes(data, call == 0 ? first : later);
            compiled[call == 0 ? 0 : call < 500 ? 1 : 2] = JitInfo.GetCompiledMethodCount(currentThread: true);
        }

        Assert.Equal(compiled[0], compiled[1]);
        Assert.Equal(VectorPath.Name != "scalar", compiled[2] > compiled[1]);
        Assert.Equal(first, later);

        // These have divisions of every step, with symbols of each size and words of each order.
        CompareFirstBlock<ReedSolomonCodes.Qr>();
        CompareFirstBlock<ReedSolomonCodes.Ccsds>();
        CompareFirstBlock<ReedSolomonCodes.AllChecks>();
        CompareFirstBlock<ReedSolomonCodes.P25>();
        CompareFirstBlock<ReedSolomonCodes.Ethernet>();
        CompareFirstBlock<ReedSolomonCodes.WideBasis>();
        CompareFirstBlock<CyclicCodes.Flash4>();
        CompareFirstBlock<CyclicCodes.Flash8>();
        CompareFirstBlock<CyclicCodes.Flash40>();
    }

    private static void CompareFirstBlock<TCodec>()
        where TCodec : IBlockCodec
    {
        byte[] data = new byte[TCodec.GetDecodedLength(TCodec.GetEncodedLength(1))], decoded = new byte[data.Length];
        new Random(1).NextBytes(data);
        byte[] first = new byte[TCodec.GetEncodedLength(data.Length)], later = [.. first];
        TCodec.EncodeBytes(data, first);
        byte[] damaged = [.. first];
        (damaged[0], damaged[^3]) = ((byte)(first[0] ^ 1), (byte)(first[^3] ^ 4));
        Assert.Equal(2, TCodec.DecodeBytes(damaged, decoded).CorrectedErrors);
        Assert.Equal(data, decoded);
        for (int call = 0; call < 1100; call++)
        {
            TCodec.EncodeBytes(data, later);
        }

        Assert.Equal(first, later);
    }
}

[NamedCode(CodeFamily.Hamming, 8, 4)]
internal static partial class Cold;
