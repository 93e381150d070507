namespace CodecGen.Generator.Planning;

/// <summary>Consecutive integers.</summary>
internal readonly record struct Run(int Start, int Count)
{
    public int Last => Start + Count - 1;

    public static List<Run> Of(IEnumerable<int> values)
    {
        List<Run> runs = [];
        foreach (int value in values)
        {
            if (runs.Count > 0 && runs[^1].Last + 1 == value)
            {
                runs[^1] = runs[^1] with { Count = runs[^1].Count + 1 };
            }
            else
            {
                runs.Add(new Run(value, 1));
            }
        }

        return runs;
    }
}
