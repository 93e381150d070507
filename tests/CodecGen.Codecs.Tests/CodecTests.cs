namespace CodecGen.Tests;

public class CodecTests
{
    internal static IEnumerable<Type> Types =>
        typeof(CodecTests).Assembly.GetTypes().Where(type => type.IsDefined(typeof(CodeAttribute), inherit: false));

    public static TheoryData<string> Names => [.. Types.Select(type => type.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_method_agrees_with_the_naive_decoder(string name) =>
        new Subject(Types.Single(type => type.Name == name)).CheckEverything();

    [Fact]
    public void The_instruction_set_is_the_one_that_was_asked_for() =>
        Assert.Contains(VectorPath.Name, Environment.GetEnvironmentVariable("CODECGEN_EXPECTED_PATHS")?.Split(',') ?? Program.Paths);
}
