using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using Xunit.Sdk;

namespace CodecGen.Tests;

/// <summary>Runs the tests where the SDK cannot: self-contained, on another runtime or under an emulator.</summary>
internal static class Program
{
    public static string[] Paths { get; } = ["AVX-512 + GFNI", "AVX2 + GFNI", "AVX2", "SSSE3", "NEON", "scalar"];

    /// <summary>Runs this program again, with every instruction set on, and returns its exit code.</summary>
    public static int Start(string argument, Dictionary<string, string> settings)
    {
        string host = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet");
        var start = new ProcessStartInfo(host, ["exec", typeof(Program).Assembly.Location, argument]);
        foreach (string name in start.Environment.Keys.Where(name => name.StartsWith("DOTNET_Enable", StringComparison.Ordinal)).ToArray())
        {
            start.Environment.Remove(name);
        }

        foreach ((string name, string value) in settings)
        {
            start.Environment[name] = value;
        }

        using Process process = Process.Start(start);
        process.WaitForExit();
        return process.ExitCode;
    }

    /// <param name="args">The test classes to leave out.</param>
    private static int Main(string[] args)
    {
        if (args is [StraightLineTests.Argument or WarmUpTests.Argument])
        {
            Action child = args[0] == WarmUpTests.Argument ? WarmUpTests.Run : StraightLineTests.CompileMethods;
            child();
            return 0;
        }

        var tests = typeof(Program).Assembly.GetExportedTypes()
            .Where(type => !args.Contains(type.Name))
            .SelectMany(type => type.GetMethods().Where(method => method.IsDefined(typeof(FactAttribute))))
            .SelectMany(method => method.GetCustomAttributes<DataAttribute>().SelectMany(data => data.GetData(method)).DefaultIfEmpty([]),
                (method, data) => (method, data))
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
