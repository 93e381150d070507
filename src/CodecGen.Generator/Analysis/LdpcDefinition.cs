using CodecGen.Algebra.Sparse;
using CodecGen.Generator.Declarations;
using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Declarations.Tables;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Analysis;

/// <summary>An [Ldpc] attribute, read into a sparse H.</summary>
internal sealed class LdpcDefinition
{
    private readonly CodeOptions _options;
    private readonly TableText _text;
    private readonly SparseTable _table;

    public LdpcDefinition(Definition definition, AttributeSite site, CodeOptions options, CancellationToken cancellation)
    {
        (Site, _options, _text) = (site, options, new TableText(definition, site));
        var form = (TableForm)(int)definition.Arguments[0]!;
        CheckOptions(form);
        PastedText pasted = _text.Paste(isMatrix: form == TableForm.Matrix);
        Comments.Take(pasted);
        _table = form == TableForm.Matrix ? ReadMatrix(pasted, cancellation) : ReadTable(form, TableParser.Read(pasted, site, cancellation));
        if (options.Length is { } length && length != Matrix.ColumnCount && !(IsTransposed && length == Matrix.RowCount))
        {
            throw new ProblemException(
                Rules.Impossible,
                LengthSite,
                $"Length is {length}, but the table gives n = {Matrix.ColumnCount}. Correct one of them, or remove Length.");
        }
    }

    public AttributeSite Site { get; }

    /// <summary>H. Its rows may be dependent, or empty.</summary>
    public SparseMatrix Matrix => _table.Matrix;

    /// <summary>Whether the rows of H are the columns of the text.</summary>
    public bool IsTransposed { get; private set; }

    /// <summary>"the table", or the name of its file.</summary>
    public string Name => _text.Name;

    private AttributeSite LengthSite => _options.SiteOf(nameof(_options.Length));

    private AttributeSite BlockSizeSite => _options.SiteOf(nameof(_options.BlockSize));

    /// <summary>The lines of the text that put ones in a row of H, counted from 1.</summary>
    public IEnumerable<int> LinesOf(int check) => _table.LinesOf(check).Select(_text.LineOf).OfType<int>().Distinct();

    private void CheckOptions(TableForm form)
    {
        if (!Enum.IsDefined(typeof(TableForm), form))
        {
            throw new ProblemException(
                Rules.Impossible, Site.AtArgument(0), $"The form must be {Text.List(Enum.GetNames(typeof(TableForm)), "or")}.");
        }

        string? fault = (form, _options.BlockSize, _options.Length) switch
        {
            (TableForm.Circulants, null, _) => "LdpcForm.Circulants needs BlockSize, the side Z of the square block that a cell stands for.",
            (TableForm.Accumulator, null, _) => "LdpcForm.Accumulator needs BlockSize, the message bits that share a line. In DVB that is 360.",
            (TableForm.Accumulator, _, null) => "LdpcForm.Accumulator needs Length, the bits in a codeword, since the table does not show it.",
            (not (TableForm.Circulants or TableForm.Accumulator), not null, _) =>
                $"BlockSize applies to Circulants and Accumulator, and LdpcForm.{form} has no blocks. Remove it, or change the form.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new ProblemException(Rules.Impossible, form == TableForm.Accumulator ? Site : BlockSizeSite, fault);
        }

        NumberTable.CheckSize(_options.Length ?? 0, "positions", LengthSite);
    }

    private SparseTable ReadTable(TableForm form, NumberTable numbers)
    {
        SparseTable table = form switch
        {
            TableForm.RowLists => ListTable.ReadRows(numbers, _options.Length),
            TableForm.ColumnLists => ListTable.ReadColumns(numbers),
            TableForm.Circulants => BlockTable.ReadCirculants(numbers, _options.BlockSize!.Value, BlockSizeSite),
            _ => BlockTable.ReadAccumulator(numbers, _options.BlockSize!.Value, _options.Length!.Value, LengthSite),
        };
        numbers.Heading.Check(numbers.Rows, table.Matrix.RowCount, table.Matrix.ColumnCount, _options.BlockSize);
        return table;
    }

    private SparseTable ReadMatrix(PastedText pasted, CancellationToken cancellation)
    {
        SparseTable table = Alist.TryRead(pasted, SparseTable.MaxLength, cancellation) ?? ReadDense(pasted, cancellation);
        SparseMatrix typed = table.Matrix;
        if (typed.RowCount <= typed.ColumnCount)
        {
            return table;
        }

        // As for any H: the columns are the checks if, taken as typed, no message would be left.
        if (typed.RowCount > Limits.Length)
        {
            throw new ProblemException(
                Rules.Unreadable,
                Site,
                $"The matrix has {typed.RowCount} rows and {Text.Count(typed.ColumnCount, "column")}, so it is probably H transposed. "
                    + $"Give it a row for each check; an alist has the columns first.");
        }

        IEnumerable<Word> columns = typed.Columns.Select(column => MatrixReader.ToWord(column, typed.RowCount));
        IsTransposed = SystematicForm.HasIndependentRows(
            new Matrix(FiniteField.Binary, typed.RowCount, columns), new WorkBudget(Limits.Work, cancellation));
        return IsTransposed
            ? new SparseTable(new SparseMatrix(typed.RowCount, [.. typed.Columns]), check => typed.Columns[check].SelectMany(table.LinesOf))
            : table;
    }

    private SparseTable ReadDense(PastedText pasted, CancellationToken cancellation)
    {
        var format = new RowFormat(FiniteField.Binary, _options.LsbFirst, _options.Length);
        IReadOnlyList<TypedRow> rows = MatrixReader.Read(pasted, Site, format, cancellation, SparseTable.MaxLength);
        NumberTable.CheckSize(rows.Count, "checks", rows[^1].Site);
        AttributeSite[] sites = [.. rows.Select(row => row.Site)];
        return new SparseTable(
            new SparseMatrix(rows[0].Symbols.Length, [.. rows.Select(row => row.Symbols.Support().ToArray())]), check => [sites[check]]);
    }
}
