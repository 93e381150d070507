using System.Reflection;

namespace CodecGen.Generator.Tests;

/// <summary>A program from before a member was generated may have its own in that place, and must keep it.</summary>
public class GivingWayTests
{
    private const string Binary = "[NamedCode(CodeFamily.Secded, 22, 16)]";
    private const string Nibbles = "[NamedCode(CodeFamily.Hamming, 5, 3, Field = 4)]";

    [Theory]
    [InlineData("public static int Repair(Span<byte> data, Span<byte> checks) => 42;", "Repair(new byte[2], new byte[1])")]
    [InlineData("public static int Repair(ReadOnlySpan<byte> data, ReadOnlySpan<byte> checks) => 42;", "Repair(new byte[2], new byte[1])")]
    [InlineData("public static int Repair(params object[] all) => 42;", "Repair(new byte[2], new byte[1])")]
    [InlineData("public static int CorrectBlock<T>(T word) => 42;", "CorrectBlock(new byte[22].AsMemory())")]
    [InlineData("public static int GetCheckLength(long length, bool more = false) => 42;", "GetCheckLength(2)")]
    [InlineData("public const int EncodeBlock = 42;", "EncodeBlock")]
    [InlineData("public static int ReadMessage => 42;", "ReadMessage")]
    [InlineData("public class EncodeChecks { public const int Value = 42; }", "EncodeChecks.Value")]
    public void The_users_member_wins_in_the_type_and_in_its_base(string member, string use) => Assert.All(
        [$"{Binary} partial class Code {{ {member} }}",
            $"class Root {{ {member} }} class Base : Root {{ }} {Binary} partial class Code : Base {{ }}"],
        source =>
        {
            var build = new Build($"using System; {source} class Program {{ public static object Run() => Code.{use}; }}");
            Assert.Empty(build.Diagnostics);
            Assert.Equal(42, build.Load("Program").GetMethod("Run").Invoke(null, null));
        });

    [Theory]
    [InlineData("% partial class Code { void Repair(string path, string sidecar) { } void Repair() { } }")]
    [InlineData("class Base { int Repair; } % partial class Code : Base { }")]
    [InlineData("% partial class Code { int EncodeChecks; }")]
    public void A_member_that_cannot_compete_costs_nothing(string source) => Assert.Equal(
        2, new Build(source.Replace("%", Binary, StringComparison.Ordinal)).Load().GetMethods().Count(method => method.Name == "Repair"));

    [Fact]
    public void The_methods_on_blocks_of_ratios_give_way_too()
    {
        const string Own = "public static int DecodeSoftBlock(float[] llrs, byte[] word) => 42; public const int DecodeSoftBlocks = 1;";
        var build = new Build($"[NamedCode(CodeFamily.Golay, 24, 12, SoftDecision = true)] partial class Code {{ {Own} }}");
        Assert.Empty(build.Diagnostics);
        Assert.Equal(typeof(int), build.Load().GetMethod("DecodeSoftBlock").ReturnType);
    }

    [Fact]
    public void The_type_itself_may_have_the_name()
    {
        Type codec = new Build($"{Binary} partial class Repair<ReadMessage> {{ }}").Load("Repair`1");
        Assert.Equal((null, null), (codec.GetMethod("Repair"), codec.GetMethod("ReadMessage")));
        Assert.NotNull(codec.GetMethod("EncodeChecks"));
    }

    [Fact]
    public void A_codec_does_not_give_way_to_the_codec_that_it_derives_from()
    {
        byte[] library = new Build(Build.Compile([$"{Build.Hamming} public partial class Base {{ }}"], name: "Library")).Emit();
        var build = new Build(Build.Compile([$"{Binary} partial class Code : Base {{ }}"]).AddReferences(MetadataReference.CreateFromImage(library)));
        Assert.Single(build.Output.GetTypeByMetadataName("Code").GetMembers("EncodeBlock"));
    }

    [Fact]
    public void Over_other_fields_the_interface_gives_way_with_its_methods()
    {
        Assert.Equal([typeof(IBlockCodec)], new Build($"{Nibbles} partial class Code {{ }}").Load().GetInterfaces());
        var build = new Build($"{Nibbles} partial class Code {{ static long GetEncodedLength(int length) => 0; }}");
        Assert.Empty(build.Diagnostics);
        Assert.Empty(build.Load().GetInterfaces());
        Assert.Null(build.Load().GetMethod("GetEncodedLength", BindingFlags.Public | BindingFlags.Static));
    }
}
