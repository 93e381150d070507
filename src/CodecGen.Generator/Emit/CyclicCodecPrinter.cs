using CodecGen.Generator.Planning.Polynomials;

namespace CodecGen.Generator.Emit;

/// <summary>Prints the methods of a binary polynomial code of more than 128 bits.</summary>
internal static class CyclicCodecPrinter
{
    public static void Print(SourceWriter writer, string codec, CyclicPlan plan)
    {
        writer.Gap();
        writer.Line("// The library divides by g(x).");
        writer.Line($"public Span<byte> Encode(Span<byte> message, Span<byte> word) => CyclicWords.Encode<{codec}>(message);");
        writer.Line($"public Span<byte> ReadMessage(Span<byte> word, Span<byte> message) => CyclicWords.ReadMessage<{codec}>(word, message);");
        writer.Line($"public int Correct(Span<byte> word) => CyclicWords.Correct<{codec}>(word, toFullRadius: false);");
        writer.Line($"public int CorrectToFullRadius(Span<byte> word) => CyclicWords.Correct<{codec}>(word, toFullRadius: true);");
        writer.Summary(Describe(plan.Locator));
        writer.Line("public int Locate(ReadOnlySpan<byte> syndrome, int missing, bool toFullRadius, Span<ushort> positions) =>");
        using (writer.Indent())
        {
            const string Arguments = "syndrome, missing, positions";
            writer.Lines(plan.FullLocator is null ? [] : [$"toFullRadius ? {Call(plan.FullLocator, codec, Arguments)} :"]);
            writer.Line(Call(plan.Locator, codec, Arguments) + ";");
        }

        new ConstantsPrinter(writer).Print(plan);
    }

    public static string Describe(Locator? locator) => locator switch
    {
        BchLocator => "Finds the errors from the roots of g(x): the locator by Berlekamp-Massey, and then its roots.",
        BurstLocator => "Traps a burst, by shifting the remainder.",
        LookupLocator => "Looks up the error by a perfect hash of its syndrome.",
        _ => "Corrects nothing.",
    };

    public static string Call(Locator? locator, string codec, string arguments) => locator switch
    {
        BchLocator bch => Text.Of($"ErrorLocators.Bch<{codec}>({arguments}, radius: {bch.Radius})"),
        BurstLocator burst => Text.Of($"ErrorLocators.Burst<{codec}>({arguments}, {burst.Inverse.Name}, burst: {burst.Burst})"),
        LookupLocator lookup =>
            Text.Of($"ErrorLocators.Lookup({arguments}, {lookup.Pilots.Name}, {lookup.Errors.Name}, entryBytes: {lookup.Errors.EntryBytes})"),
        _ => "0",
    };
}
