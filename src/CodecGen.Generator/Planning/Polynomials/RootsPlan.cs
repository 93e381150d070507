using CodecGen.Algebra.Polynomials;

namespace CodecGen.Generator.Planning.Polynomials;

/// <summary>The constants of CodecGen.Runtime.IRootRun.</summary>
internal sealed record RootsPlan(RootRun Run, FieldPlan Field, Table? Products, int SearchLanes, Table? SearchTable)
{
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
        if (!target.IsModernRuntime || field.Characteristic != 2 || field.Order > FiniteField.MaxOrder || degree == 0)
        {
            return plan;
        }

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
}
