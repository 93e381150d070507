using Microsoft.CodeAnalysis;

namespace CodecGen.Generator.Diagnostics;

/// <summary>The diagnostics. One rule covers several causes, so each report brings its own sentences.</summary>
internal static class Rules
{
    private const string Category = "CodecGen";

    // The manual ships in the package, beside the README.
    private const string Help = "docs/diagnostics.md#";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "CODEC001", "The type cannot be extended", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "codec001");

    public static readonly DiagnosticDescriptor Unreadable = new(
        "CODEC002",
        "The matrix or polynomial cannot be read",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "codec002");

    public static readonly DiagnosticDescriptor DependentRows = new(
        "CODEC003", "The rows are dependent", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "codec003");

    public static readonly DiagnosticDescriptor CannotCorrect = new(
        "CODEC004",
        "The code cannot correct a single error",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "codec004");

    public static readonly DiagnosticDescriptor CannotDetect = new(
        "CODEC005",
        "The code cannot detect a single error",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "codec005");

    public static readonly DiagnosticDescriptor Disagreement = new(
        "CODEC006", "Two attributes disagree", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "codec006");

    public static readonly DiagnosticDescriptor Impossible = new(
        "CODEC007", "The code cannot do what is asked", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "codec007");

    public static readonly DiagnosticDescriptor PastLimit = new(
        "CODEC008", "The code is past a limit", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "codec008");

    public static readonly DiagnosticDescriptor MemberClash = new(
        "CODEC009",
        "A member clashes with a generated one",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        true,
        helpLinkUri: Help + "codec009");

    public static readonly DiagnosticDescriptor ReadAsColumns = new(
        "CODEC010", "The matrix was read as columns", "{0}", Category, DiagnosticSeverity.Info, true, helpLinkUri: Help + "codec010");

    public static readonly DiagnosticDescriptor DistanceUnsettled = new(
        "CODEC011",
        "The minimum distance is a lower bound",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        true,
        helpLinkUri: Help + "codec011");

    public static readonly DiagnosticDescriptor CannotGenerate = new(
        "CODEC014", "The generator cannot do its work", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "codec014");
}
