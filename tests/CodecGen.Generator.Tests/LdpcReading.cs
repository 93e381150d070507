using CodecGen.Algebra.Sparse;
using CodecGen.Generator.Analysis;
using CodecGen.Generator.Declarations;
using CodecGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis.CSharp;

namespace CodecGen.Generator.Tests;

/// <summary>Reads an [Ldpc] attribute as far as H.</summary>
internal static class LdpcReading
{
    public static SparseMatrix Read(LdpcForm form, string text, int? size = null, int? length = null)
    {
        (string Name, object Value)[] options = [("BlockSize", size), ("Length", length)];
        var definition = new Definition(DefinitionKind.Ldpc, new([(int)form, text]), new(options.Where(option => option.Value is not null)));
        try
        {
            return new LdpcDefinition(definition, Site.Attribute(0), new CodeOptions(new CodeSpec(new([definition]), new([]))), default).Matrix;
        }
        catch (ProblemException error)
        {
            throw new FormatException(error.Problem.ToDiagnostic(Location.None).GetMessage(null));
        }
    }

    /// <summary>As in "5: 0 1; 2 4": the length, then each check's positions.</summary>
    public static string Show(SparseMatrix matrix) => $"{matrix.ColumnCount}: {string.Join("; ", matrix.Rows.Select(row => string.Join(" ", row)))}";

    public static string Attribute(LdpcForm form, string text, string options = "") =>
        $"[Ldpc(LdpcForm.{form}, {SymbolDisplay.FormatLiteral(text, quote: true)}{options})]";

    /// <summary>MacKay's format, padded with zeros.</summary>
    public static string Alist(SparseMatrix matrix)
    {
        IReadOnlyList<int[]>[] halves = [matrix.Columns, matrix.Rows];
        int[] widths = [.. halves.Select(lists => lists.Max(list => list.Length))];
        IEnumerable<int>[] lines =
        [
            [matrix.ColumnCount, matrix.RowCount], widths, .. halves.Select(lists => lists.Select(list => list.Length)),
            .. halves.SelectMany((lists, i) => lists.Select(list => list.Select(index => index + 1).Concat(new int[widths[i] - list.Length]))),
        ];
        return string.Join("\n", lines.Select(line => string.Join(" ", line)));
    }
}
