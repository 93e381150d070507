namespace CodecGen.Tests;

public class CodecTests
{
    internal static IEnumerable<Type> Types => TypesIn("Codes");

    public static TheoryData<string> Names => [.. Types.Select(type => type.Name)];

    internal static IEnumerable<Type> TypesIn(string space) => typeof(CodecTests).Assembly.GetTypes()
        .Where(type => type.Namespace == "CodecGen.Tests." + space && type.IsDefined(typeof(CodeAttribute), inherit: false));

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_method_agrees_with_the_naive_decoder(string name) =>
        new Subject(Types.Single(type => type.Name == name)).CheckEverything();

    [Fact]
    public void The_instruction_set_is_the_one_that_was_asked_for() =>
        Assert.Contains(VectorPath.Name, Environment.GetEnvironmentVariable("CODECGEN_EXPECTED_PATHS")?.Split(',') ?? Program.Paths);
}
