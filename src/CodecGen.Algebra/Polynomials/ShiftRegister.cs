namespace CodecGen.Algebra.Polynomials;

internal static class ShiftRegister
{
    /// <summary>The connections of the shortest register that yields a sequence, from the constant 1 up (Massey, 1969).</summary>
    public static int[] Shortest(FiniteField field, IReadOnlyList<int> sequence)
    {
        int[] current = [1], earlier = [1];
        for (int step = 0, shift = 1, earlierMiss = 1; step < sequence.Count; step++, shift++)
        {
            int miss = 0;
            for (int i = 0; i < current.Length; i++)
            {
                miss = field.Add(miss, field.Multiply(current[i], sequence[step - i]));
            }

            if (miss == 0)
            {
                continue;
            }

            int[] next = [.. current, .. new int[Math.Max(shift + earlier.Length - current.Length, 0)]];
            for (int i = 0, factor = field.Multiply(miss, field.Invert(earlierMiss)); i < earlier.Length; i++)
            {
                next[shift + i] = field.Subtract(next[shift + i], field.Multiply(factor, earlier[i]));
            }

            if (next.Length > current.Length)
            {
                (earlier, earlierMiss, shift) = (current, miss, 0);
            }

            current = next;
        }

        return current;
    }
}
