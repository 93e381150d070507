using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace CodecGen.Generator.Diagnostics;

/// <summary>A diagnostic that has no location yet.</summary>
internal sealed class Problem(DiagnosticDescriptor rule, Site site, Text message)
{
    private string _message = message.ToString();
    private ImmutableDictionary<string, string?> _properties = ImmutableDictionary<string, string?>.Empty;

    public DiagnosticDescriptor Rule => rule;

    public Site Site { get; private set; } = site;

    public Problem At(Site other)
    {
        Site = other;
        return this;
    }

    /// <summary>Offers a code fix; see <see cref="FixProperties"/>.</summary>
    public Problem WithFix(string property, Text value)
    {
        _properties = _properties.Add(property, value.ToString());
        return this;
    }

    public Problem Append(Text sentences)
    {
        _message += sentences.ToString();
        return this;
    }

    public ProblemException ToException() => new(this);

    public Diagnostic ToDiagnostic(Location location) => Diagnostic.Create(rule, location, _properties, _message);
}

/// <summary>An error that ends the work on one declaration.</summary>
internal sealed class ProblemException(Problem problem) : Exception("The declaration has an error.")
{
    public ProblemException(DiagnosticDescriptor rule, Site site, Text message)
        : this(new Problem(rule, site, message))
    {
    }

    public Problem Problem { get; } = problem;
}
