using CodecGen.Generator.Planning.Vectors;

namespace CodecGen.Generator.Planning.Polynomials;

/// <summary>The tables of CodecGen.Runtime.IFieldTables.</summary>
internal sealed record FieldPlan(FiniteField Field, Table Logs, Table Powers, Table? Sums)
{
    public static FieldPlan For(FiniteField field, Spelling spelling, TableSet tables, string prefix = "")
    {
        var source = new FieldTables(field, spelling.Write);
        return new FieldPlan(
            field,
            tables.Add(
                prefix + "Logs",
                $"By element of GF({field.Order}): its exponent, in two bytes. Zero's is {FieldTables.LogOfZero(field.Order)}.",
                source.Logs(),
                2,
                Meanings.Each(field.Order, element => $"of {element}")),
            tables.Add(
                prefix + "Powers",
                "By exponent: the element, in two bytes. From zero's exponent on it is zero.",
                source.Powers(),
                2,
                Meanings.Each(
                    source.Powers().Length / 2, i => i < FieldTables.LogOfZero(field.Order) ? Text.Of($"alpha^{i}") : "a product with zero")),
            AddSums(field, tables));
    }

    /// <summary>For vector code over GF(2^m), m ≤ 8.</summary>
    public static Table AddProducts(FiniteField field, Spelling spelling, TableSet tables) => tables.Add(
        "ProductMaps",
        "By symbol: the map of 40 bytes that multiplies by it.",
        TableSet.Join(Enumerable.Range(0, field.Order).Select(symbol =>
            ByteMapTable.Of(value => spelling.Write(field.Multiply(spelling.Read(symbol), spelling.Read(value % field.Order)))))),
        8);

    public static Table? AddSums(FiniteField field, TableSet tables) => new FieldTables(field, Spelling.Plain.Write).Sums() is { Length: > 0 } sums
        ? tables.Add(
            "Sums", "By two symbols, the first on top: their sum.", sums, field.Order, Meanings.Each(field.Order, symbol => $"plus {symbol}"))
        : null;
}
