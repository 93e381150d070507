using CodecGen.Generator.Planning.Words;

namespace CodecGen.Generator.Planning.Vectors;

/// <summary>
/// Error trapping, which needs no gather. If an information set holds no error, the syndrome in that set's systematic form is
/// the error itself; if it holds one, that syndrome is one column away from the rest of the error. So a few sets, such that
/// every correctable error has at most one bit in one of them, turn decoding into a search for the least weight.
/// </summary>
/// <remarks>
/// A score is 16·weight + candidate, so the least score names its own candidate: 0 for no error in the set, i + 1 for bit i.
/// </remarks>
internal sealed class TrappingCorrector(WordLayout layout, IReadOnlyList<SystematicForm> sets, int radius) : Corrector(layout, radius)
{
    private const int MaxSets = 4;
    private const int AttemptsPerSet = 16;

    // Both halves of a score must fit a nibble.
    private const int MaxDimension = 15;
    private const int MaxRedundancy = 14;

    public override CorrectorKind Kind => CorrectorKind.Trapping;

    public override double Cost => sets.Count * (2 * Nibbles * (Layout.Dimension + 1) + 12 * MessagePlanes);

    private int Nibbles => BitMath.DivideRoundingUp(Layout.Redundancy, 4);

    public static Corrector? TryCreate(WordLayout layout, PatternSlots slots, WorkBudget budget)
    {
        List<Word> uncovered = [.. slots.Slots.Where(error => error is not null).Select(layout.WordOf)];
        int radius = slots.MaxWeight;
        if (layout.Dimension > MaxDimension || layout.Redundancy > MaxRedundancy
            || uncovered.Count != Counting.SphereSize(layout.Length, 2, radius))
        {
            return null;
        }

        List<SystematicForm> sets = [];
        while (uncovered.Count > 0 && sets.Count < MaxSets)
        {
            // The message's own bits come first, as their corrections need no map.
            SystematicForm best = sets.Count == 0
                ? Reduce(bit => layout.MessageBits.Contains(bit) ? 0UL : 1)
                : Enumerable.Range(0, AttemptsPerSet)
                    .Select(attempt => Reduce(bit => LeastUsedFirst(bit, attempt)))
                    .OrderByDescending(set => uncovered.Count(TrapsIn(set).Invoke))
                    .First();
            sets.Add(best);
            uncovered.RemoveAll(TrapsIn(best));
        }

        return uncovered.Count == 0 ? new TrappingCorrector(layout, sets, radius) : null;

        ulong LeastUsedFirst(int bit, int attempt) =>
            ((ulong)sets.Count(set => set.Pivots.Contains(bit)) << 32) + (uint)BitMath.Scramble((ulong)(attempt * 128 + bit));

        SystematicForm Reduce(Func<int, ulong> preference) =>
            SystematicForm.Reduce(layout.Encoder.Images, row => row.Support().OrderBy(preference).First(), budget);

        // n is at most 29 here.
        static Predicate<Word> TrapsIn(SystematicForm set)
        {
            ulong mask = set.Pivots.Aggregate(0UL, (bits, pivot) => bits | (1UL << pivot));
            return error => BitMath.PopCount(error.Limb(0) & mask) <= 1;
        }
    }

    public override Operand Correct(BlockInRecord block, StepBuilder step)
    {
        IGrouping<int, int>[] planes = [.. MessageBitsByPlane(block)];
        LocalPlane best = step.Let(block.Name("best"), StepBuilder.Constant(16 * (MostErrors + 1)));
        LocalPlane[] errors = [.. planes.Select(plane => step.Let($"{block.Name("error")}{plane.Key}", StepBuilder.Constant(0)))];
        foreach (SystematicForm set in sets)
        {
            int[] checks = set.OtherColumns;
            Word[] candidates = [new(FiniteField.Binary, Layout.Length), .. set.Reduced.Rows];
            Operand[] syndrome = step.FromWord(
                block.Name("syndrome"), AffineMap.LessOffset(set.Dual().Reduced.Transpose(), Layout.Offset), block.Place);
            ConstantAt scores = step.Constants.Add([.. candidates.SelectMany((candidate, index) => Scores(candidate, index, checks))]);
            LocalPlane score = step.Let(
                block.Name("score"),
                new Call(Operation.LeastScore, syndrome[0], syndrome[1], scores, new Number(candidates.Length), new Number(Nibbles)));

            // The error is the syndrome on the check bits, plus the candidate's row.
            PlaneMap trapped = new PlaneMap()
                .Add(OnMessageBits(checks.Select(bit => Word.Unit(FiniteField.Binary, Layout.Length, bit))), bit => bit, block.Place);
            for (int i = 0; i < planes.Length; i++)
            {
                IGrouping<int, int> plane = planes[i];
                var index = new Call(Operation.And, score, new ByteValue(0x0F));
                LocalPlane flips = step.Let(
                    block.Name("flips"),
                    step.Constants.Lookup(index, 16, c => c < candidates.Length ? InPlane(candidates[c], plane, block) : 0));
                foreach (Operand term in trapped.TermsOf(plane.Key, j => syndrome[j], step.Constants))
                {
                    step.Flip(flips, term);
                }

                step.Set(errors[i], new Call(Operation.IfAtMost, best, score, errors[i], flips));
            }

            step.Set(best, new Call(Operation.Min, best, score));
        }

        for (int i = 0; i < planes.Length; i++)
        {
            step.Correct(planes[i].Key, errors[i]);
        }

        var weight = new Call(Operation.ShiftRight, best, new Number(4), new ByteValue(0x0F));
        return step.Constants.Lookup(weight, 16, w => w <= MostErrors ? Outcomes.Of(w) : Outcomes.Uncorrectable);
    }

    private IEnumerable<byte> Scores(Word candidate, int index, int[] checks)
    {
        int column = checks.Select((bit, i) => candidate[bit] << i).Sum();
        return Enumerable.Range(0, Nibbles).SelectMany(nibble => Enumerable.Range(0, 16).Select(value =>
            (byte)(16 * BitMath.PopCount((ulong)(value ^ ((column >> (4 * nibble)) & 15))) + (nibble == 0 && index > 0 ? 16 + index : 0))));
    }
}
