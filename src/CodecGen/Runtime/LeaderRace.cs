namespace CodecGen.Runtime;

/// <summary>Keeps score in a search of the codewords: the least weight within the radius so far, and how many have it.</summary>
internal struct LeaderRace(int radius)
{
    private int _count;

    public int Weight { get; private set; } = radius;

    /// <returns>Negative for a new leader, zero for a tie with the leader, positive otherwise.</returns>
    public int Enter(int weight)
    {
        if (weight > Weight)
        {
            return 1;
        }

        _count = weight < Weight ? 1 : _count + 1;
        Weight = weight;
        return _count == 1 ? -1 : 0;
    }

    public readonly int OutcomeOf(bool refuseTies) =>
        _count == 0 || (_count > 1 && refuseTies) ? Outcome.Uncorrectable : Outcome.Of(Weight);
}
