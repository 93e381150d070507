using CodecGen.Generator.Declarations.Tables;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>Reads a matrix as people paste it. Text that could mean two matrices is an error, never a guess.</summary>
internal static class MatrixReader
{
    /// <summary>Reads rows of equal length.</summary>
    /// <param name="strings">The attribute's arguments.</param>
    /// <param name="attribute">Where they are.</param>
    /// <param name="format">How to read a row.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <param name="firstArgument">The arguments that come before.</param>
    public static IReadOnlyList<TypedRow> Read(
        IReadOnlyList<string?> strings, AttributeSite attribute, RowFormat format, CancellationToken cancellation, int firstArgument = 0) =>
        Read(TableText.OfArguments(strings, attribute, firstArgument), attribute, format, cancellation);

    /// <summary>Reads rows of equal length, and of at most <paramref name="limit"/> columns.</summary>
    public static IReadOnlyList<TypedRow> Read(
        PastedText pasted, AttributeSite attribute, RowFormat format, CancellationToken cancellation, int limit = Limits.Length)
    {
        Comments.Blank(pasted);
        List<TypedRow> rows = ReadAlist(pasted, format.Field, cancellation) ?? ReadBody(pasted, format, cancellation);
        if (rows.Count == 0)
        {
            throw new ProblemException(Rules.Unreadable, attribute, "The matrix is empty; expected rows such as \"1000110\".");
        }

        // The odd one out is more likely to be the slip than the row that happens to come first.
        int usual = rows.GroupBy(row => row.Symbols.Length).OrderByDescending(group => group.Count()).First().Key;
        if (rows.FindIndex(row => row.Symbols.Length != usual) is var odd and >= 0)
        {
            int other = rows.FindIndex(row => row.Symbols.Length == usual);
            throw new ProblemException(
                Rules.Unreadable,
                rows[odd].Site,
                $"Row {odd + 1} has {Text.Count(rows[odd].Symbols.Length, "column")}, expected {usual} as in row {other + 1}.");
        }

        // A size that is wrong in both parts is more likely to be about something else.
        if (pasted is { IsSizePrinted: true, Size: ({ } height, { } width) } && (height == rows.Count) != (width == usual))
        {
            throw new ProblemException(
                Rules.Unreadable,
                attribute,
                $"The text says {height} × {width}, but has {Text.Count(rows.Count, "row")} of {Text.Count(usual, "column")}. Paste all of it.");
        }

        return usual <= limit ? rows : throw TooLong("Row 1", usual, rows[0].Site, limit);
    }

    /// <summary>Reads an option that is written like a row of <see cref="RowFormat.Length"/> symbols.</summary>
    public static Word ReadWord(
        string text, AttributeSite option, RowFormat format, CancellationToken cancellation, string expected = "as long as a codeword")
    {
        Word word = ReadRow(text, option, option.Option!, format, cancellation);
        return word.Length == format.Length ? word : throw new ProblemException(
            Rules.Unreadable,
            option,
            $"{option.Option} has {Text.Count(word.Length, "column")}, expected one row of {format.Length}, {expected}.");
    }

    /// <summary>Reads one row of any length. It may be wrapped, or be a list of bytes.</summary>
    public static Word ReadRow(string text, AttributeSite site, string name, RowFormat format, CancellationToken cancellation)
    {
        var pasted = new PastedText([text], _ => site);
        Comments.Blank(pasted);
        Notation.Blank(pasted, format.Field);
        if (ByteList.TryReadWord(pasted, format) is { } joined)
        {
            return joined;
        }

        var parser = new RowParser(pasted, format, name);
        List<TypedRow> rows = parser.Read(cancellation);
        return parser.Gap is { } gap ? throw gap
            : rows.Count == 1 || (rows.Count > 1 && !text.Contains(';') && !rows.Exists(row => row.IsInteger)) ? Shapes.Join(rows)
            : throw new ProblemException(Rules.Unreadable, site, $"{name} has {Text.Count(rows.Count, "row")}, expected one row of {format.Length}.");
    }

    public static ProblemException TooLong(string name, int length, Site site, int limit = Limits.Length) =>
        new(Rules.PastLimit, site, $"{name} has {length} columns, and the limit is {limit}. Use a shorter code.");

    private static List<TypedRow>? ReadAlist(PastedText pasted, FiniteField field, CancellationToken cancellation) =>
        field.IsBinary && Alist.TryRead(pasted, Limits.Length, cancellation) is { Matrix: var matrix }
            ? [.. matrix.Rows.Select(row => new TypedRow(ToWord(row, matrix.ColumnCount), pasted.SiteOf(0)))]
            : null;

    public static Word ToWord(int[] ones, int length)
    {
        var word = new Word(FiniteField.Binary, length);
        Array.ForEach(ones, position => word[position] = 1);
        return word;
    }

    private static List<TypedRow> ReadBody(PastedText pasted, RowFormat format, CancellationToken cancellation)
    {
        Printout.BlankPrompts(pasted);
        Notation.Blank(pasted, format.Field);
        Printout.BlankHeadings(pasted, format.Field);
        if (ByteList.TryRead(pasted, format) is { } joined)
        {
            return joined;
        }

        var parser = new RowParser(pasted, format, null);
        List<TypedRow> rows;
        try
        {
            rows = parser.Read(cancellation);
            rows = BlankCells.Fill(rows) ?? (parser.Gap is { } gap ? throw gap : rows);
        }
        catch (ProblemException error)
        {
            string understood = parser.Rows is [var first, ..]
                ? Text.Of($" Read so far: {Text.Count(parser.Rows.Count, "row")} of {Text.Count(first.Symbols.Length, "column")}.")
                : "";
            throw error.Problem.Append($"{understood} Plain rows always work, as in \"1 0 1\", \"0 1 1\".").ToException();
        }

        return pasted.Blocks.Count > 0 ? Shapes.JoinBlocks(rows, pasted) : Shapes.Cut(rows, pasted, format.Length, parser.IsFlatList);
    }
}
