using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// Branch and bound over the patterns of flips, by weight. A pattern picks its dearest flip first, and the kernel screens many
/// choices of the last flip at once. Only patterns that cannot win are left out, so every kernel gives the same answer.
/// </summary>
internal unsafe struct PatternSearch<TKernel>
    where TKernel : struct, ISearchKernel
{
    private readonly SearchSpace _space;
    private readonly int _flipCount;
    private TKernel _kernel;
    private int _leastCost;
    private ulong _cheapest;

    public PatternSearch(in SearchSpace space, int flipCount)
    {
        _space = space;
        _flipCount = flipCount;
        for (int nibble = 0; nibble < 8 * space.Halves; nibble++)
        {
            int* rows = space.RowCosts + 4 * nibble, sums = space.NibbleCosts + 16 * nibble;
            int first = rows[0], second = rows[1];
            for (int high = 0; high < 4; high++, sums += 4)
            {
                int sum = (rows[2] & -(high & 1)) + (rows[3] & -(high >> 1));
                (sums[0], sums[1], sums[2], sums[3]) = (sum, sum + first, sum + second, sum + first + second);
            }
        }

        _kernel = default;
        _kernel.PrepareScreen(space, flipCount);
    }

    /// <summary>The cheapest pattern, as <see cref="Basis.Write"/> takes it.</summary>
    public ulong Cheapest(int order)
    {
        // Costs leave out what the basis overrules before any flip, which is the same for every pattern.
        ulong* none = _space.Syndromes + _space.Bands;
        _space.Clear(none);
        _leastCost = int.MaxValue;
        _leastCost = Cost(_space.Syndromes, none, 0);
        for (int weight = 1; weight <= Math.Min(order, _flipCount); weight++)
        {
            Extend(_space.Syndromes, 0, 0, weight, _flipCount);
        }

        return _cheapest;
    }

    /// <summary>Adds so many more flips to a pattern, all of them before flip <paramref name="end"/>.</summary>
    private void Extend(ulong* syndrome, ulong pattern, int cost, int more, int end)
    {
        if (more == 1)
        {
            Finish(syndrome, pattern, cost, end);
            return;
        }

        int* costs = _space.FlipCosts;
        int bands = _space.Bands, least = cost;
        for (int flip = 0; flip < more - 1; flip++)
        {
            least += costs[flip];
        }

        ulong* next = syndrome + bands;
        for (int flip = more - 1; flip < end && least + costs[flip] < _leastCost; flip++)
        {
            ulong* column = _space.Column(_space.Flips[flip]);
            for (int band = 0; band < bands; band++)
            {
                next[band] = syndrome[band] ^ column[band];
            }

            Extend(next, With(pattern, flip), cost + costs[flip], more - 1, flip);
        }
    }

    private void Finish(ulong* syndrome, ulong pattern, int cost, int end)
    {
        int* costs = _space.FlipCosts;
        for (int first = 0; first < end && cost + costs[first] < _leastCost; first += _kernel.Lanes)
        {
            ulong lanes = _kernel.Screen(_space, syndrome, first, _leastCost - cost) & ((1UL << Math.Min(end - first, _kernel.Lanes)) - 1);
            for (; lanes != 0; lanes &= lanes - 1)
            {
                int flip = first + BitMath.TrailingZeroCount(lanes);
                int total = Cost(syndrome, _space.Column(_space.Flips[flip]), cost + costs[flip]);
                if (total < _leastCost)
                {
                    _leastCost = total;
                    _cheapest = With(pattern, flip);
                }
            }
        }
    }

    /// <summary>Adds the cost of the rows in the sum of two columns, but stops where it is too much to win.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Cost(ulong* syndrome, ulong* column, int cost)
    {
        int* sums = _space.NibbleCosts;
        for (int half = 0; half < _space.Halves && cost < _leastCost; half++, sums += 8 * 16)
        {
            uint rows = (uint)((syndrome[half >> 1] ^ column[half >> 1]) >> (32 * half));
            cost += sums[rows & 15] + sums[16 + ((rows >> 4) & 15)] + sums[32 + ((rows >> 8) & 15)] + sums[48 + ((rows >> 12) & 15)]
                + sums[64 + ((rows >> 16) & 15)] + sums[80 + ((rows >> 20) & 15)] + sums[96 + ((rows >> 24) & 15)] + sums[112 + (rows >> 28)];
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ulong With(ulong pattern, int flip) => (pattern << 16) | (uint)(_space.Flips[flip] + 1);
}
