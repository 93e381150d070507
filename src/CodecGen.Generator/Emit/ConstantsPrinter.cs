using CodecGen.Generator.Planning;
using CodecGen.Generator.Planning.Ldpc;
using CodecGen.Generator.Planning.Polynomials;

namespace CodecGen.Generator.Emit;

/// <summary>Prints the interfaces through which the library's loops read a code's constants.</summary>
internal sealed class ConstantsPrinter(SourceWriter writer)
{
    private string _contract = "";

    public void Print(FieldPlan plan)
    {
        FiniteField field = plan.Field;
        Start("IFieldTables", $"{CodeDocs.FieldName(field)}.");
        Number("Order", field.Order);
        Number("Characteristic", field.Characteristic);
        Bytes("Logs", plan.Logs);
        Bytes("Powers", plan.Powers);
        Bytes("Sums", plan.Sums);
    }

    public void Print(RootsPlan plan)
    {
        Print(plan.Field);
        Start("IRootRun", "The exponents of the roots of g(x) that the decoder uses.");
        Number("FirstRoot", plan.Run.First);
        Number("RootStep", plan.Run.Step);
        Number("RootCount", plan.Run.Count);
        Bytes("Products", plan.Products);
        Number("SearchLanes", plan.SearchLanes);
        Bytes("SearchTable", plan.SearchTable);
    }

    public void Print(SlicesPlan plan)
    {
        Start("ISlicedDivisor", plan.Slices is null ? "Division is by a shift register, without tables." : "Division by lookups.");
        Number("RowBytes", plan.RowBytes);
        Number("StepBytes", plan.StepBytes);
        Number("Nibbles", plan.Nibbles);
        Bytes("Slices", plan.Slices);
    }

    public void Print(ReedSolomonPlan plan, DecoderPlan decoder)
    {
        Start("IReedSolomonCode", "The code.");
        Number("Radius", decoder.Radius);
        Bytes("Coefficients", plan.Coefficients);
        Bytes("SyndromeRows", plan.SyndromeRows);
        Bytes("MessageOffset", plan.MessageOffset);
        Bytes("CheckOffset", plan.CheckOffset);
        Print(plan.Slices);
        Start("IReedSolomonCode", plan.Gfni is null ? "GFNI does not serve this code." : "The same code in the field that GFNI multiplies in.");
        Member("ulong", "ToGfni", Syntax.Hex(plan.Gfni?.To ?? 0));
        Member("ulong", "FromGfni", Syntax.Hex(plan.Gfni?.From ?? 0));
        Bytes("GfniChecks", plan.Gfni?.Checks);
        Bytes("GfniSyndromes", plan.Gfni?.Syndromes);
        Bytes("GfniPowers", plan.Gfni?.Powers);
        if (plan.Newton is { } newton)
        {
            Start("IVariableChecks", "A remainder by fewer roots is the start of Newton's form.");
            Bytes("Differences", newton.Differences);
            Bytes("Generators", newton.Generators);
        }
    }

    public void Print(AlternantPlan plan)
    {
        Print(plan.Field);
        Start("IAlternantForm", "For each j below Count, the sum of symbol * multiplier * locator^j over a codeword is zero.");
        Number("Count", plan.Form.Count);
        Member("bool", "IsExtended", Syntax.Bool(plan.Form.IsExtended));
        Bytes("Locators", plan.Locators);
        Bytes("Multipliers", plan.Multipliers);
        Bytes("Images", plan.Images);
    }

    public void Print(ShardPlan plan)
    {
        Start("IShardCode", "The library solves these checks for the shards that it is to write.");
        Number("ShardRadius", plan.Radius);
        Bytes("ShardRows", plan.Rows);
        Bytes("ShardRowOrder", plan.RowOrder);
        Bytes("ShardProducts", plan.Products);
    }

    public void Print(CyclicPlan plan)
    {
        Start("ILongCyclicCodec", "The code.");
        Bytes("Folds", plan.Folds);
        Bytes("MessageOffset", plan.MessageOffset);
        Bytes("CheckOffset", plan.CheckOffset);
        Print(plan.Slices);
    }

    public void Print(LdpcPlan plan, SoftBlockPlan soft)
    {
        Start("ILdpcCodec", "The library encodes by substitution, and decodes by layered belief propagation, with these tables.");
        Bytes("Graph", plan.Graph);
        Bytes("Encoder", plan.Encoder);
        Bytes("MessageRuns", plan.MessageRuns);
        Bytes("ParityRows", soft.ParityRows);
        Bytes("Offset", soft.Offset);
    }

    private void Start(string contract, Text comment)
    {
        _contract = contract;
        writer.Gap();
        writer.Line($"// {comment}");
    }

    private void Number(string name, int value) => Member("int", name, Text.Of($"{value}"));

    private void Bytes(string name, Table? table) => Member("ReadOnlySpan<byte>", name, table?.Name ?? "default");

    private void Member(string type, string name, string value) => writer.Line($"{type} {_contract}.{name} => {value};");
}
