using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Planning.Vectors;

namespace CodecGen.Generator.Planning.Polynomials;

/// <summary>The constants of CodecGen.Runtime.IRootRun.</summary>
internal sealed record RootsPlan(RootRun Run, FieldPlan Field, int SearchLanes, Table? SearchMaps)
{
    // The terms of the vector search are on the stack. A locator with more is searched by scalar code.
    private const int MaxVectorTerms = 128;

    /// <param name="run">The roots.</param>
    /// <param name="length">The positions that are searched.</param>
    /// <param name="degree">The highest degree of a locator.</param>
    /// <param name="spelling">How elements are written.</param>
    /// <param name="target">The project.</param>
    /// <param name="tables">Gets the tables.</param>
    public static RootsPlan For(RootRun run, int length, int degree, Spelling spelling, Target target, TableSet tables)
    {
        // The first lanes are filled by scalar code, so only a long word repays wide vectors.
        FiniteField field = run.Field;
        int lanes = length <= 256 ? 16 : length <= 4608 ? 32 : 64, planes = field.Order > FiniteField.MaxOrder ? 2 : 1;
        IEnumerable<byte[]> maps =
            from term in Enumerable.Range(1, Math.Min(degree, MaxVectorTerms))
            let factor = field.Power(-(long)run.Step * term * lanes)
            from to in Enumerable.Range(0, planes)
            from source in Enumerable.Range(0, planes)
            select ByteMapTable.Of(value => spelling.Write(field.Multiply(factor, spelling.Read((value << (8 * source)) % field.Order))) >> (8 * to));
        return new RootsPlan(
            run,
            FieldPlan.For(field, spelling, tables),
            lanes,
            target.IsModernRuntime && field.Characteristic == 2 && length > lanes && degree > 0
                ? tables.Add("SearchMaps", $"By term of the locator: the maps of 40 bytes that move it on by {lanes} positions.", TableSet.Join(maps), 8)
                : null);
    }
}
