using System.Text.RegularExpressions;
using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Declarations.Tables;

/// <summary>The size in an array's type. A part that is left out, or is a name, says nothing.</summary>
/// <param name="Site">Where it is stated.</param>
/// <param name="Outer">The rows; in a flat array of one dimension, the cells.</param>
/// <param name="Inner">The cells of a row.</param>
/// <param name="Rank">How many dimensions it has.</param>
internal sealed record ArraySize(AttributeSite Site, int? Outer, int? Inner, int Rank)
{
    // "[83][7]", "[83, 7]", "[12 * 24]", "[288]", and Rust's "[[u8; 7]; 83]" and "[u8; 581]".
    private static readonly Regex Dimensions = PastedText.Pattern(
        @"\[\[\w{1,9}; *(?<inner>\w{1,40})\]; *(?<outer>\w{1,40})\]"
        + @"|\[ *(\w{1,9}; *)?(?<outer>\w{0,40}) *((\] *\[|[,*]) *(?<inner>\w{0,40}) *)?\]");

    public static ArraySize? In(PastedText pasted, int start, int end) =>
        Dimensions.Match(pasted.Text, start, end - start) is not { Success: true } match ? null : new ArraySize(
            pasted.SiteAt(match.Index, match.Index + match.Length),
            PastedText.Number(match.Groups["outer"]),
            PastedText.Number(match.Groups["inner"]),
            match.Groups["inner"].Success ? 2 : 1);

    /// <summary>The rows, which must be of this size. A flat list is cut into rows where both dimensions are stated.</summary>
    public List<TableRow> Fit(List<TableRow> rows, bool isFlat)
    {
        int total = rows.Sum(row => row.Cells.Length);
        if (isFlat && Rank == 1)
        {
            return Outer is null || Outer == total ? rows : throw Error($"{Text.Count(Outer.Value, "cell")}, but the table has {total}");
        }

        if (isFlat && Inner is { } width && total % width == 0 && total / width == (Outer ?? total / width))
        {
            Cell[] cells = [.. rows.SelectMany(row => row.Cells)];
            return [.. Enumerable.Range(0, total / width).Select(
                i => new TableRow(cells[i * width].Start, cells[i * width + width - 1].End, cells.AsSpan(i * width, width).ToArray()))];
        }

        int widest = rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max(), longest = rows.FindIndex(row => row.Cells.Length == widest);
        return Outer is { } count && count != rows.Count ? throw Error($"{Text.Count(count, "row")}, but the table has {rows.Count}")
            : Inner is { } stated && stated != widest
                ? throw Error($"{Text.Count(stated, "cell")} to a row, but row {longest + 1}, the longest, has {widest}")
            : isFlat && Inner is not null ? throw Error($"{Text.Count(Inner.Value, "cell")} to a row, which a flat list of {total} does not fill")
            : rows;
    }

    private ProblemException Error(Text facts) =>
        new(Rules.Unreadable, Site, $"The declaration says {facts}. Paste the whole table, or correct the size.");
}
