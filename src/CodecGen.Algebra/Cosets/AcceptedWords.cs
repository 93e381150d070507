using System.Numerics;

namespace CodecGen.Algebra.Cosets;

/// <summary>Counts, by weight, the words that a decoder accepts, when those are not simply spheres around the codewords.</summary>
internal static class AcceptedWords
{
    /// <summary>
    /// The MacWilliams identity for a union of cosets: each dual word counts as much as the Fourier transform of the accepted
    /// syndromes at its coefficients. <see cref="MacWilliams.Transform"/> turns the result into the counts.
    /// </summary>
    public static long[] DualSpectrum(LinearCode code, IEnumerable<int> acceptedSyndromes, WorkBudget budget)
    {
        var space = new SyndromeSpace(code);
        budget.Spend((long)space.Size * code.Redundancy * code.Field.Order);
        var transform = new Complex[space.Size];
        foreach (int syndrome in acceptedSyndromes)
        {
            transform[syndrome] = 1;
        }

        Fourier(transform, code.Field);

        // The accepted set is closed under scaling, so the transform is an integer and rounding it is exact.
        long[] spectrum = new long[code.Length + 1];
        spectrum[0] = (long)Math.Round(transform[0].Real);
        int index = 0;
        RowSpace.Walk(code.ParityCheck, budget, (word, step) =>
        {
            index = space.Add(index, step);
            spectrum[word.Weight] += (long)Math.Round(transform[index].Real);
        });
        return spectrum;
    }

    private static void Fourier(Complex[] values, FiniteField field)
    {
        int q = field.Order, p = field.Characteristic;
        Complex[] character = [.. Enumerable.Range(0, q).Select(x => Complex.FromPolarCoordinates(1, 2 * Math.PI * (x % p) / p))];
        var line = new Complex[q];
        for (int stride = 1; stride < values.Length; stride *= q)
        {
            for (int i = 0; i < values.Length / q; i++)
            {
                int start = i / stride * stride * q + i % stride;
                for (int a = 0; a < q; a++)
                {
                    line[a] = values[start + a * stride];
                }

                for (int b = 0; b < q; b++)
                {
                    Complex sum = Complex.Zero;
                    for (int a = 0; a < q; a++)
                    {
                        sum += line[a] * character[field.Multiply(a, b)];
                    }

                    values[start + b * stride] = sum;
                }
            }
        }
    }
}
