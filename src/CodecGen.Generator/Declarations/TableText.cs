using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace CodecGen.Generator.Declarations;

/// <summary>The text of a matrix or a table, whether it stands in the attribute or in a file.</summary>
internal sealed class TableText
{
    private readonly AttributeSite _attribute;
    private readonly TableFile? _file;
    private readonly string?[] _strings;
    private readonly int _firstArgument;
    private PastedText? _original;
    private TextLineCollection? _lines;

    public TableText(Definition definition, AttributeSite attribute)
    {
        (_attribute, _file, _firstArgument) = (attribute, definition.File, definition.Kind == DefinitionKind.Ldpc ? 1 : 0);
        _strings = [.. definition.Arguments.Skip(_firstArgument).Cast<string?>()];
    }

    /// <summary>What to call it in a message.</summary>
    public string Name => _file?.Name ?? "the table";

    public static PastedText OfArguments(IReadOnlyList<string?> strings, AttributeSite attribute, int firstArgument, bool isMatrix = true)
    {
        for (int i = 0; i < strings.Count; i++)
        {
            if (strings[i] is not { } text || text.All(Characters.IsSpace))
            {
                throw new ProblemException(
                    Rules.Unreadable,
                    attribute.AtArgument(firstArgument + i),
                    $"Row {i + 1} is {(strings[i] is null ? "null" : "empty")}; "
                        + $"expected {(isMatrix ? "symbols such as \"1000110\"" : "numbers such as \"0 4 7\"")}.");
            }
        }

        return new PastedText([.. strings.OfType<string>()], i => attribute.AtArgument(firstArgument + i));
    }

    /// <param name="isMatrix">Whether its rows hold symbols, and not indices or shifts.</param>
    public PastedText Paste(bool isMatrix = true)
    {
        if (_file is null)
        {
            return OfArguments(_strings, _attribute, _firstArgument, isMatrix);
        }

        AttributeSite option = _attribute.AtOption(TableFile.Option);
        return _strings.Length > 0
            ? throw new ProblemException(Rules.Disagreement, option, "File takes the place of the rows, and this attribute has both. Keep one.")
            : _file.Fault is { } fault ? throw new ProblemException(Rules.Unreadable, option, fault)
            : _file.Content.All(Characters.IsSpace) ? throw new ProblemException(Rules.Unreadable, option, $"{_file.Path} is empty.")
            : new PastedText([_file.Content], _ => option);
    }

    /// <summary>The line on which a site starts, counted from 1 through all the strings; null if it is no one stretch.</summary>
    public int? LineOf(AttributeSite site)
    {
        if (site.Stretch is not var (start, _))
        {
            return null;
        }

        PastedText pasted = _original ??= Paste();
        return (_lines ??= SourceText.From(pasted.Text).Lines).IndexOf(pasted.StartOf(site.Argument - _firstArgument ?? 0) + start) + 1;
    }
}
