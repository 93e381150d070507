using CodecGen.Algebra.Cosets;
using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Analysis;

namespace CodecGen.Generator.Planning.Polynomials;

/// <summary>One of CodecGen.Runtime.ErrorLocators, with its constants.</summary>
internal abstract record Locator;

internal sealed record BchLocator(int Radius) : Locator;

internal sealed record BurstLocator(Table Inverse, int Burst) : Locator;

internal sealed record LookupLocator(Table Pilots, Table Errors) : Locator;

/// <summary>Plans how a binary polynomial code gets from a syndrome to an error.</summary>
internal sealed class LocatorPlanner(AnalysedCode analysis, Target target, TableSet tables, WorkBudget budget)
{
    /// <summary>Set once a locator needs the roots.</summary>
    public RootsPlan? Roots { get; private set; }

    private PolynomialCode Code => (PolynomialCode)analysis.Code;

    /// <summary>Null if nothing is corrected.</summary>
    public Locator? Plan(DecoderPlan decoder, string prefix) => decoder.Kind switch
    {
        DecoderKind.Detect => null,
        DecoderKind.Algebraic => PlanBch(decoder.Radius),
        DecoderKind.Trapping => PlanBursts(decoder.Radius),
        _ => PlanLookup(decoder, prefix),
    };

    /// <summary>A word's checks less those of its message. In an extended code, the last is the parity of the rest of the error.</summary>
    public static byte[] StoredSyndrome(Word remainder, int? parity, bool lsbFirst)
    {
        Word checks = remainder.Resized(remainder.Length + (parity is null ? 0 : 1));
        if (parity is not null)
        {
            checks[remainder.Length] = (parity.Value + remainder.Weight) & 1;
        }

        return TableSet.Packed(checks, lsbFirst);
    }

    private BchLocator PlanBch(int radius)
    {
        int most = analysis.Options.Erasures ? analysis.Roots!.Count / 2 : radius;
        Roots ??= RootsPlan.For(analysis.Roots!, Code.CyclicLength, most, Spelling.Plain, target, tables);
        return new BchLocator(radius);
    }

    private BurstLocator PlanBursts(int burst)
    {
        Word inverse = Word.Of(Code.Field, Code.Degree, i => Code.Divisor[i + 1]);
        return new BurstLocator(
            tables.Add("InverseOfX", "(g(x) + 1) / x, from the constant up.", TableSet.LittleEndian(inverse, 8 * inverse.Cost), 8), burst);
    }

    private LookupLocator PlanLookup(DecoderPlan decoder, string prefix)
    {
        var slots = PatternSlots.Hashed(decoder.Patterns, KeyOf, prefix + "Pilots", tables, budget);
        IEnumerable<byte> entries = slots.Slots.SelectMany(pattern => FieldTables
            .Pack((pattern?.Errors().Select(error => error.Position) ?? []).Concat(new int[decoder.MaxWeight - (pattern?.Weight ?? 0)]))
            .Prepend((byte)(pattern?.Weight ?? 0)));
        return new LookupLocator(
            slots.Pilots!,
            tables.AddPackable(prefix + "Corrections", "By slot: the number of errors, then their positions in two bytes each.", entries,
                1 + 2 * decoder.MaxWeight, Meanings.Of(slots, Code.Field)));
    }

    private ulong KeyOf(ErrorPattern error)
    {
        Word syndrome = error.Times(Code.Columns);
        budget.Spend(syndrome.Length);
        return StoredSyndrome(Word.Of(Code.Field, Code.Degree, i => syndrome[i]), Code.IsExtended ? error.Weight : null, analysis.Options.LsbFirst)
            .Aggregate(0UL, HashSlots.Append);
    }
}
