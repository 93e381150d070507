using System.Text.RegularExpressions;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Declarations.Reading;

/// <summary>The strings of one attribute as one text. What is not data is overwritten with spaces, so the rest keeps its place.</summary>
internal sealed class PastedText
{
    private const int MaxExcerpt = 24;

    private readonly char[] _characters;
    private readonly int[] _starts;
    private readonly Func<int, AttributeSite> _siteOf;
    private string? _text;

    public PastedText(IReadOnlyList<string> strings, Func<int, AttributeSite> siteOf)
    {
        _characters = string.Join("\n", strings).ToCharArray();
        _siteOf = siteOf;
        _starts = new int[strings.Count + 1];
        for (int i = 0; i < strings.Count; i++)
        {
            _starts[i + 1] = _starts[i] + strings[i].Length + 1;
        }
    }

    public int Count => _starts.Length - 1;

    public string Text => _text ??= new string(_characters);

    /// <summary>The size that a declaration or a caption states. Either part may be unknown.</summary>
    public (int? Rows, int? Columns) Size { get; private set; }

    /// <summary>Whether a tool printed that size with the matrix, so that it is exact. A declared one may be only room enough.</summary>
    public bool IsSizePrinted { get; private set; }

    /// <summary>Where each further block of columns starts, in a matrix that was printed in several.</summary>
    public List<int> Blocks { get; } = [];

    public string[] Strings() => [.. Enumerable.Range(0, Count).Select(i => Text.Substring(_starts[i], _starts[i + 1] - _starts[i] - 1))];

    /// <summary>Every repetition in these patterns is bounded or cannot backtrack, so that no text is slow to read.</summary>
    public static Regex Pattern(string pattern) =>
        new(pattern, RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture | RegexOptions.Multiline);

    public static int? Number(Group digits) => int.TryParse(digits.Value, out int number) && number > 0 ? number : null;

    public AttributeSite SiteOf(int index) => _siteOf(index);

    public int StartOf(int index) => _starts[index];

    /// <summary>The site of a stretch of <see cref="Text"/>, as far as it lies in one string.</summary>
    public AttributeSite SiteAt(int start, int end)
    {
        int found = Array.BinarySearch(_starts, start), index = found < 0 ? ~found - 1 : found;
        return _siteOf(index).AtText(start - _starts[index], Math.Min(end, _starts[index + 1] - 1) - _starts[index]);
    }

    /// <summary>A stretch of <see cref="Text"/>, cut short for a message.</summary>
    public string Excerpt(int start, int end) => Text.Substring(start, Math.Min(end - start, MaxExcerpt));

    /// <summary>The lines that hold more than spaces.</summary>
    public List<(int Start, string Text)> Lines()
    {
        List<(int, string)> lines = [];
        for (int start = 0, end; start < _characters.Length; start = end + 1)
        {
            end = Array.FindIndex(_characters, start, Characters.IsLineBreak) is >= 0 and var found ? found : _characters.Length;
            if (new string(_characters, start, end - start) is var line && !line.All(Characters.IsSpace))
            {
                lines.Add((start, line));
            }
        }

        return lines;
    }

    public void Set(int index, char character) => (_characters[index], _text) = (character, null);

    /// <summary>Blanks a stretch, but not its line breaks.</summary>
    public void Blank(int start, int length)
    {
        for (int i = start; i < start + length; i++)
        {
            Set(i, Characters.IsLineBreak(_characters[i]) ? _characters[i] : ' ');
        }
    }

    public void Blank(Regex pattern, Action<Match>? learn = null)
    {
        foreach (Match match in pattern.Matches(Text))
        {
            learn?.Invoke(match);
            Blank(match.Index, match.Length);
        }
    }

    /// <summary>Replaces each match with a text that is no longer.</summary>
    public void Rewrite(Regex pattern, MatchEvaluator replacement)
    {
        foreach (Match match in pattern.Matches(Text))
        {
            replacement(match).PadRight(match.Length).CopyTo(0, _characters, match.Index, match.Length);
            _text = null;
        }
    }

    /// <summary>Takes the groups "rows" and "columns", where they are numbers.</summary>
    public void LearnSize(Match size) => Size = (Number(size.Groups["rows"]) ?? Size.Rows, Number(size.Groups["columns"]) ?? Size.Columns);

    public void LearnPrintedSize(Match size)
    {
        LearnSize(size);
        IsSizePrinted |= size.Groups["rows"].Success;
    }

    /// <summary>Checks the groups "order" and "power". A matrix of zeros and ones would pass over any field, and be another code.</summary>
    public void CheckField(Match match, FiniteField field)
    {
        if (Number(match.Groups["order"]) is { } p && Math.Pow(p, Number(match.Groups["power"]) ?? 1) is var q && q != field.Order)
        {
            throw new ProblemException(
                Rules.Unreadable,
                SiteAt(match.Index, match.Index + match.Length),
                $"The text is over GF({q}), but the code is over GF({field.Order}). Set Field = {q}.");
        }
    }
}
