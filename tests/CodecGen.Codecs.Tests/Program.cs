using System.Reflection;
using System.Runtime.InteropServices;
using Xunit.Sdk;

namespace CodecGen.Tests;

/// <summary>Runs the tests where the SDK cannot: self-contained, on another runtime or under an emulator.</summary>
internal static class Program
{
    public static string[] Paths { get; } = ["AVX-512 + GFNI", "AVX2 + GFNI", "AVX2", "SSSE3", "NEON", "scalar"];

    /// <param name="args">The test classes to leave out.</param>
    private static int Main(string[] args)
    {
        if (args is [StraightLineTests.Argument])
        {
            StraightLineTests.CompileMethods();
            return 0;
        }

        var tests = typeof(Program).Assembly.GetExportedTypes()
            .Where(type => !args.Contains(type.Name))
            .SelectMany(type => type.GetMethods().Where(method => method.IsDefined(typeof(FactAttribute))))
            .SelectMany(method => method.GetCustomAttributes<DataAttribute>().SelectMany(data => data.GetData(method)).DefaultIfEmpty([]), (method, data) => (method, data))
            .ToArray();
        int failed = tests.AsParallel().Count(test => !Passes(test.method, test.data));
        Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.ProcessArchitecture}, {VectorPath.Name}");
        if (failed == 0 && Environment.GetEnvironmentVariable("CODECGEN_COVERED_PATHS") is { } log)
        {
            File.AppendAllLines(log, [VectorPath.Name]);
        }

        Console.WriteLine($"{tests.Length - failed} passed, {failed} failed");
        return tests.Length > 0 && failed == 0 ? 0 : 1;
    }

    private static bool Passes(MethodInfo test, object[] data)
    {
        try
        {
            (test.Invoke(Activator.CreateInstance(test.DeclaringType), data) as Task)?.Wait();
            return true;
        }
        catch (Exception failure) when (failure is TargetInvocationException or AggregateException)
        {
            Console.WriteLine($"{test.Name}({string.Join(", ", data)}): {failure.InnerException}");
            return false;
        }
    }
}
