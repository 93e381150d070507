using System.Reflection;
using System.Runtime.InteropServices;
using Xunit.Sdk;

namespace CodecGen.Tests;

/// <summary>Runs the tests where the SDK cannot: self-contained, on another runtime or under an emulator.</summary>
internal static class Program
{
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
        Console.WriteLine($"{tests.Length - failed} passed, {failed} failed");
        return tests.Length > 0 && failed == 0 ? 0 : 1;
    }

    private static bool Passes(MethodInfo test, object[] data)
    {
        try
        {
            test.Invoke(Activator.CreateInstance(test.DeclaringType), data);
            return true;
        }
        catch (TargetInvocationException failure)
        {
            Console.WriteLine($"{test.Name}({string.Join(", ", data)}): {failure.InnerException}");
            return false;
        }
    }
}
