namespace CodecGen.Algebra;

/// <summary>Finds checks that cover few positions. In a locally repairable code they are the groups, however it was declared.</summary>
internal static class LocalChecks
{
    // A check is a row of the reduced H whenever exactly one of its positions is a pivot, so a few dozen choices of pivots show it.
    private const int Rounds = 64;
    private const long Work = 1L << 24;

    /// <summary>For each position, the lightest check through it that was found, unless one of the given rows is as light.</summary>
    public static List<Word> LighterThan(Matrix given, Matrix parityCheck, CancellationToken cancellation)
    {
        var lightest = new (Word? Check, int Weight)[given.ColumnCount];
        Offer(given);
        Offer(parityCheck);
        var budget = new WorkBudget(Work, cancellation);
        try
        {
            for (ulong round = 1; round <= Rounds; round++)
            {
                Offer(SystematicForm.Reduce(
                    parityCheck,
                    row => row.Support().OrderBy(position => BitMath.Scramble((round << 32) + (ulong)position)).First(),
                    budget).Reduced);
            }
        }
        catch (WorkBudgetExceededException)
        {
            // What was found so far still serves.
        }

        return [.. lightest.Select(entry => entry.Check).OfType<Word>().Except(given.Rows)];

        void Offer(Matrix checks)
        {
            foreach (Word check in checks.Rows)
            {
                int weight = check.Weight;
                foreach (int position in check.Support().Where(position => lightest[position].Check is null || weight < lightest[position].Weight))
                {
                    lightest[position] = (check, weight);
                }
            }
        }
    }
}
