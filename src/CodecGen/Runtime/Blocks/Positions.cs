namespace CodecGen.Runtime;

/// <summary>The lists of positions that a decoder takes and gives.</summary>
internal static class Positions
{
    public static void Check(ReadOnlySpan<int> positions, string name, int length, string range)
    {
        for (int i = 0; i < positions.Length; i++)
        {
            if ((uint)positions[i] >= (uint)length)
            {
                Guard.Throw(name, $"{name}[{i}] is {positions[i]}, but {range} are 0 to {length - 1}.");
            }
        }
    }

    /// <summary>Checks the two lists of CorrectBlock.</summary>
    public static void Check<TSymbol>(ReadOnlySpan<TSymbol> word, ReadOnlySpan<int> erasures, Span<int> changed, int mostChanges)
    {
        Guard.Apart(word, nameof(word), erasures, nameof(erasures));
        Check(erasures, nameof(erasures), word.Length, "the positions of word");
        Guard.Output(word, nameof(word), changed, nameof(changed), changed.IsEmpty ? 0 : mostChanges);
        Guard.Apart<int, int>(erasures, nameof(erasures), changed, nameof(changed));
    }

    /// <summary>Copies positions below a length without their repeats; false if they do not fit.</summary>
    public static bool TryListOnce(ReadOnlySpan<int> positions, int length, Span<int> distinct, out int count)
    {
        Span<byte> seen = stackalloc byte[length / 8 + 1];
        seen.Clear();
        count = 0;
        foreach (int position in positions)
        {
            if (((seen[position >> 3] >> (position & 7)) & 1) == 0)
            {
                if (count == distinct.Length)
                {
                    return false;
                }

                seen[position >> 3] |= (byte)(1 << (position & 7));
                distinct[count++] = position;
            }
        }

        return true;
    }

    /// <summary>The result of a success. It lists what changed, and uses up the received word.</summary>
    public static BlockResult Compare<TSymbol>(Span<TSymbol> received, ReadOnlySpan<TSymbol> word, ReadOnlySpan<int> erasures, Span<int> changed)
        where TSymbol : unmanaged
    {
        int count = 0;
        for (int i = 0; (i = Symbol.NextDifference(received, word, i)) < word.Length; i++, count++)
        {
            if (!changed.IsEmpty)
            {
                changed[count] = i;
            }
        }

        int errors = count;
        foreach (int position in erasures)
        {
            // Once it is copied, a position that is listed again makes no difference.
            errors -= Symbol.ValueOf(received[position]) == Symbol.ValueOf(word[position]) ? 0 : 1;
            received[position] = word[position];
        }

        return new BlockResult(count == 0 ? DecodeStatus.Clean : DecodeStatus.Corrected, errors, count);
    }
}
