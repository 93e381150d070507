using CodecGen.Algebra.Cosets;
using CodecGen.Algebra.Polynomials;
using CodecGen.Algebra.Sparse;
using CodecGen.Generator.Analysis;
using CodecGen.Generator.Declarations;

namespace CodecGen.Generator.Planning;

/// <summary>The parts of CodecGen.Runtime.CodeFacts that the analysis does not already hold. Its members explain them.</summary>
internal sealed record FactsPlan(
    Table? Generator,
    Table? ParityCheck,
    Table? Polynomial,
    IReadOnlyList<int> MessageRuns,
    bool IsSelfDual,
    int? Radius,
    IReadOnlyList<long>? CorrectedWeights,
    IReadOnlyList<long>? AcceptedDualSpectrum)
{
    private const string RowLayout = "By row: its unit column in two bytes, then its symbols in the columns that are no row's unit.";
    private const int MaxTransformed = 1 << 20;
    private const long TransformWork = 1L << 27;

    public static FactsPlan For(AnalysedCode analysis, TableSet tables, CancellationToken cancellation)
    {
        LinearCode code = analysis.Code;
        DecodingRule rule = analysis.Options.Decoding;
        bool isSphere = rule is DecodingRule.Bounded or DecodingRule.DetectOnly && analysis.Corrected.Burst == 0 && !analysis.IsPropagated;
        IEnumerable<long>? corrected = null;
        IEnumerable<int>? accepted = null;
        if (rule == DecodingRule.Complete)
        {
            corrected = analysis.Cosets?.LeaderWeights.Select(count => (long)count);
        }
        else if (rule == DecodingRule.UniqueNearest && analysis.Cosets is { } cosets)
        {
            int[] unique = [.. Enumerable.Range(0, cosets.Size).Where(cosets.IsUnique)];
            corrected = Enumerable.Range(0, cosets.CoveringRadius + 1)
                .Select(weight => unique.LongCount(s => cosets.WeightOf(s) == weight));
            accepted = unique;
        }
        else if (analysis.Corrected.Burst > 0)
        {
            corrected = analysis.Corrected.Count > long.MaxValue ? null : analysis.Corrected.CountsByWeight().Select(count => (long)count);
            accepted = CorrectionRules.CanList(analysis.Corrected) ? SyndromesOf(analysis.Corrected, code) : null;
        }

        Word? polynomial = code is PolynomialCode { Field.IsBinary: true, Length: > Limits.WordLength } cyclic ? cyclic.Divisor : null;
        bool hasMatrices = code.Field.Order <= FiniteField.MaxOrder && polynomial is null && code is not SparseCode;
        return new FactsPlan(
            hasMatrices ? tables.AddPackable("PackedGenerator", "G, for Info. " + RowLayout, Pack(code.Generator)) : null,
            hasMatrices ? tables.AddPackable("PackedParityCheck", "H, for Info. " + RowLayout, Pack(code.ParityCheck)) : null,
            polynomial is null
                ? null : tables.Add("Polynomial", "g(x), from the constant up, for Info.", TableSet.Packed(polynomial, lsbFirst: true)),
            [.. Run.Of(code.MessagePositions).SelectMany(run => (int[])[run.Start, run.Count])],
            code.IsSelfDual(cancellation),
            isSphere ? analysis.Corrected.Radius : null,
            corrected?.ToArray(),
            accepted is null || SyndromeSpace.SizeOf(code) > MaxTransformed || code.Length > Limits.Length
                ? null
                : WorkBudget.Attempt(TransformWork, budget => AcceptedWords.DualSpectrum(code, accepted, budget), cancellation));
    }

    private static IEnumerable<int> SyndromesOf(CorrectableErrors errors, LinearCode code)
    {
        var space = new SyndromeSpace(code);
        foreach (ErrorPattern pattern in errors.ToList())
        {
            yield return space.IndexOf(pattern.Times(code.Columns));
        }
    }

    /// <summary>The form that CodecGen.SymbolRow reads. Leaving out the unit columns keeps a long code's G as small as its H.</summary>
    private static byte[] Pack(Matrix matrix)
    {
        int[] units = matrix.FindUnitColumns(rightmost: false) ?? [.. matrix.Rows.Select(_ => TableFormat.NoUnitColumn)];
        int[] slots = new int[matrix.ColumnCount];
        int count = 0, bits = matrix.Field.IsBinary ? 1 : 8;
        foreach (int column in Enumerable.Range(0, matrix.ColumnCount).Except(units))
        {
            slots[column] = bits * count++;
        }

        return TableSet.Join(matrix.Rows.Select((row, i) =>
        {
            byte[] bytes = new byte[2 + BitMath.DivideRoundingUp(bits * count, 8)];
            (bytes[0], bytes[1]) = ((byte)units[i], (byte)(units[i] >> 8));
            foreach (int column in row.Support().Where(column => column != units[i]))
            {
                bytes[2 + (slots[column] >> 3)] |= (byte)(row[column] << (slots[column] & 7));
            }

            return bytes;
        }));
    }
}
