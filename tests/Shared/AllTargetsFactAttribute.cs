namespace CodecGen.Tests;

/// <summary>A test that needs Mono, micromamba, clang, a runtime download or the git history. CI has those and sets the variable.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class AllTargetsFactAttribute : FactAttribute
{
    public AllTargetsFactAttribute() =>
        Skip = Environment.GetEnvironmentVariable("CODECGEN_ALL_TARGETS") is null ? "Set CODECGEN_ALL_TARGETS to run it." : null;
}
