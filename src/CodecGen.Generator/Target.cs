using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CodecGen.Generator;

/// <summary>What the user's project can compile.</summary>
/// <param name="IsModernRuntime">.NET 8 or later: UInt128, and a population count in hardware.</param>
/// <param name="IsModernLanguage">C# 11 or later: static abstract members and UTF-8 literals.</param>
/// <param name="HasCollectionExpressions">C# 12 or later.</param>
/// <param name="HasRuntime">Whether the library is new enough for the generated code.</param>
internal sealed record Target(bool IsModernRuntime, bool IsModernLanguage, bool HasCollectionExpressions, bool HasRuntime)
{
    /// <summary>The interface by which generated code names the version of CodecGen.Runtime that it needs.</summary>
    public const string RuntimeMarker = "INeedsCodecGenRuntime3OrLater";

    public bool IsModern => IsModernRuntime && IsModernLanguage;

    public static Target Of(Compilation compilation) => new(
        compilation.GetTypeByMetadataName("CodecGen.IBlockCodec") is not null,
        compilation is CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp11 },
        compilation is CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp12 },
        compilation.GetTypeByMetadataName("CodecGen.Runtime." + RuntimeMarker) is not null);
}
