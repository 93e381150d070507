namespace CodecGen.Generator.Planning.Polynomials;

/// <summary>The tables of CodecGen.Runtime.IFieldTables.</summary>
internal sealed record FieldPlan(FiniteField Field, Table Logs, Table Powers, Table? Sums)
{
    public static FieldPlan For(FiniteField field, Spelling spelling, TableSet tables)
    {
        var source = new FieldTables(field, spelling.Write);
        return new FieldPlan(
            field,
            tables.Add("Logs", $"By element of GF({field.Order}): its exponent, in two bytes. Zero's is {FieldTables.LogOfZero(field.Order)}.",
                source.Logs(), 2, Meanings.Each(field.Order, element => $"of {element}")),
            tables.Add("Powers", "By exponent: the element, in two bytes. From zero's exponent on it is zero.", source.Powers(), 2, Meanings.Each(
                source.Powers().Length / 2, i => i < FieldTables.LogOfZero(field.Order) ? Text.Of($"alpha^{i}") : "a product with zero")),
            AddSums(field, tables));
    }

    public static Table? AddSums(FiniteField field, TableSet tables) => new FieldTables(field, Spelling.Plain.Write).Sums() is { Length: > 0 } sums
        ? tables.Add(
            "Sums", "By two symbols, the first on top: their sum.", sums, field.Order, Meanings.Each(field.Order, symbol => $"plus {symbol}"))
        : null;
}
