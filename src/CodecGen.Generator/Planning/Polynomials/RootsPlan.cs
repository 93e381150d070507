using CodecGen.Algebra.Polynomials;
using CodecGen.Generator.Planning.Vectors;

namespace CodecGen.Generator.Planning.Polynomials;

/// <summary>The constants of CodecGen.Runtime.IRootRun.</summary>
internal sealed record RootsPlan(RootRun Run, FieldPlan Field, Table? Products, int SearchLanes, Table? SearchTable)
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
        FiniteField field = run.Field;
        var plan = new RootsPlan(run, FieldPlan.For(field, spelling, tables), null, 0, null);
        if (!target.IsModernRuntime || field.Characteristic != 2 || degree == 0)
        {
            return plan;
        }

        if (field.Order <= FiniteField.MaxOrder)
        {
            int row = length > 48 ? (length + 63) & ~63 : (length + 15) & ~15;
            IEnumerable<byte> powers =
                from term in Enumerable.Range(0, degree + 1)
                from place in Enumerable.Range(0, row)
                select (byte)spelling.Write(field.Power(-(long)run.Step * term * place));
            return plan with
            {
                Products = FieldPlan.AddProducts(field, spelling, tables),
                SearchLanes = row,
                SearchTable = tables.Add("SearchPowers", $"By power of x, in rows of {row} bytes: its value at each place.", powers),
            };
        }

        int lanes = length <= 128 ? 16 : 64;
        int[] strides = [.. new[] { lanes, TableFormat.FirstSearchLanes(run.Count, lanes) }.Distinct()];
        IEnumerable<byte[]> maps =
            from term in Enumerable.Range(1, Math.Min(degree, MaxVectorTerms))
            from places in strides
            from to in Enumerable.Range(0, 2)
            from source in Enumerable.Range(0, 2)
            select MapOf(field.Power(-(long)run.Step * term * places), source, to);
        return plan with
        {
            SearchLanes = lanes,
            SearchTable = tables.Add(
                "SearchMaps",
                $"By power of x: four maps of 40 bytes that move it on by {string.Join(" places, and four for ", strides)} places.",
                TableSet.Join(maps),
                8),
        };

        byte[] MapOf(int factor, int source, int to) =>
            ByteMapTable.Of(value => spelling.Write(field.Multiply(factor, spelling.Read((value << (8 * source)) % field.Order))) >> (8 * to));
    }
}
