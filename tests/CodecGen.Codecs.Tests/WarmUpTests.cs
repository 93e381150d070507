using System.Runtime;

namespace CodecGen.Tests;

public class WarmUpTests
{
    internal const string Argument = "--warm-up";

    [Fact]
    public void A_kernel_is_compiled_only_once_the_work_repays_it() => Assert.Equal(0, Program.Start(Argument, []));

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
    }
}

[NamedCode(CodeFamily.Hamming, 8, 4)]
internal static partial class Cold;
