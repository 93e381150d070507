using CodecGen.Generator.Declarations;

namespace CodecGen.Generator.Diagnostics;

/// <summary>A place in a declaration, named by its role, so that it outlives edits that only move it.</summary>
internal abstract record Site
{
    /// <summary>One of the type's code attributes, counted in order.</summary>
    public static AttributeSite Attribute(int index) => new(index);
}

/// <summary>The name of the type, or of the one this many levels around it.</summary>
internal sealed record TypeSite(int Level) : Site;

internal sealed record MemberSite(MemberSignature Member) : Site;

/// <summary>An attribute, one of its arguments or options, or a stretch of that string.</summary>
internal sealed record AttributeSite(int Index, int? Argument = null, string? Option = null, (int Start, int End)? Stretch = null) : Site
{
    /// <summary>An argument; each string of a matrix counts as one.</summary>
    public AttributeSite AtArgument(int argument) => this with { Argument = argument };

    public AttributeSite AtOption(string option) => this with { Option = option };

    public AttributeSite AtText(int start, int end) => this with { Stretch = (start, end) };
}
