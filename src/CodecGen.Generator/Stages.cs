using CodecGen.Generator.Analysis;
using CodecGen.Generator.Declarations;
using CodecGen.Generator.Diagnostics;
using CodecGen.Generator.Emit;
using CodecGen.Generator.Planning;

namespace CodecGen.Generator;

/// <summary>A declaration with its plan; without one if it has an error.</summary>
internal sealed record PlannedCodec(Declaration Declaration, CodecPlan? Plan, IReadOnlyList<Problem> Problems);

internal sealed record GeneratedFile(string HintName, string Text);

internal sealed record GeneratedCodec(TypeShape Type, IReadOnlyList<GeneratedFile> Files, IReadOnlyList<Problem> Problems);

/// <summary>The costly stages. A bad declaration ends here as a problem, so that it cannot stop the others.</summary>
internal static class Stages
{
    public const string DeclarationStep = "Declaration";
    public const string AnalysisStep = "Analysis";
    public const string EmissionStep = "Emission";

    public static PlannedCodec Analyse(Declaration declaration, Target target, CancellationToken cancellation)
    {
        List<Problem> problems = [.. declaration.Type.FindProblems()];
        if (!target.HasRuntime)
        {
            problems.Add(new Problem(
                Rules.CannotGenerate,
                Site.Attribute(0),
                "The CodecGen library that this project references is older than the generator. Take both from one package or clone."));
        }

        bool canExtend = problems.Count == 0;
        try
        {
            AnalysedCode code = CodeAnalyser.Analyse(declaration.Code, problems, cancellation);
            return new PlannedCodec(declaration, canExtend ? CodecPlanner.Plan(code, target, cancellation) : null, problems);
        }
        catch (ProblemException error)
        {
            problems.Add(error.Problem);
        }
        catch (WorkBudgetExceededException)
        {
            problems.Add(new Problem(
                Rules.PastLimit,
                Site.Attribute(0),
                $"Deriving this code's matrices and tables takes more than the work limit. Write the matrix in systematic form, "
                    + $"or use a shorter code."));
        }

        return new PlannedCodec(declaration, null, problems);
    }

    public static GeneratedCodec Emit(PlannedCodec codec, CancellationToken cancellation)
    {
        TypeShape type = codec.Declaration.Type;
        if (codec.Plan is not { } plan)
        {
            return new GeneratedCodec(type, [], codec.Problems);
        }

        IReadOnlyList<PublicMember> all = PublicMembers.Of(plan, type.ImplementationName);
        PublicMember[] members = [.. all.Where(member => !member.GivesWay || !MemberClashes.Competes(codec.Declaration, member.Signature))];
        string? contract = PublicMembers.InterfaceOf(plan, codec.Declaration, leftOut: all.Except(members));
        Problem[] clashes = [.. MemberClashes.Find(
            codec.Declaration, members.Where(member => !member.GivesWay).Select(member => member.Signature))];
        GeneratedFile[] files = clashes.Length > 0 ? [] :
        [
            new($"{type.FileName}.g.cs", PartialTypePrinter.Print(type, contract, plan, members)),
            new($"{type.FileName}.Implementation.g.cs", ImplementationPrinter.Print(type.ImplementationName, plan, cancellation)),
        ];
        return new GeneratedCodec(type, files, [.. codec.Problems, .. clashes]);
    }
}
