using CodecGen.Algebra.Sparse;
using CodecGen.Generator.Declarations;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Analysis;

/// <summary>Places the checks of a sparse H, and derives its encoder.</summary>
internal static class SparseCodeBuilder
{
    private const int MaxShownPositions = 32;

    public static SparseCode Build(SparseMatrix matrix, CodeOptions options, CancellationToken cancellation)
    {
        // The limit on the dense part bounds the work too, and is known before that work starts.
        var budget = new WorkBudget(long.MaxValue, cancellation);
        try
        {
            var columns = new CheckColumns(matrix, Limits.TableBytes, budget);
            bool[] isCheck =
                options.CheckPositions is { } positions ? ChecksAt(positions, matrix.ColumnCount, columns, options) : columns.Rightmost();
            return isCheck.Contains(false) ? new SparseCode(matrix, isCheck, Limits.TableBytes, budget) : throw new ProblemException(
                Rules.Impossible,
                Site.Attribute(0),
                $"H has rank {matrix.ColumnCount}, as many as its columns, which leaves no position for a message. Remove some checks, "
                    + $"or see whether the table's rows and columns are swapped.");
        }
        catch (DensePartException dense)
        {
            throw new ProblemException(
                Rules.PastLimit,
                Site.Attribute(0),
                $"H is too far from triangular: its encoder needs a dense part of at least {dense.Rows:N0} by {dense.Columns:N0} bits, "
                    + $"which is past the limit of {Limits.TableBytes >> 20} MB for tables. Use a shorter code or lighter columns; "
                    + $"or, if some columns of H are nearly triangular, put them last or name them in CheckPositions.");
        }
    }

    private static bool[] ChecksAt(int[] positions, int length, CheckColumns columns, CodeOptions options)
    {
        int[] valid = [.. positions.Distinct().Where(position => position >= 0 && position < length)];
        bool[] isCheck = columns.Nearest(valid);
        int rank = isCheck.Count(check => check);
        if (positions.Length != rank || valid.Length != rank)
        {
            throw Error($"CheckPositions needs {Text.Count(rank, "different position")} from 0 to {length - 1}, one for each independent row of H.");
        }

        int[] dependent = Array.FindAll(valid, position => !isCheck[position]);
        return dependent.Length == 0 ? isCheck : throw Error(
            $"These columns of H are dependent, so they cannot hold the checks. Positions count from 0; replace {Show(dependent)} "
                + $"by {Show([.. Enumerable.Range(0, length).Where(position => isCheck[position]).Except(valid)])}.");

        ProblemException Error(Text message) => new(Rules.Impossible, options.SiteOf(nameof(options.CheckPositions)), message);
    }

    private static string Show(int[] positions) => Text.List(
        positions.Take(MaxShownPositions).Select(position => Text.Of($"{position}"))
            .Concat(positions.Length > MaxShownPositions ? [Text.Of($"{positions.Length - MaxShownPositions} more")] : []),
        "and");
}
