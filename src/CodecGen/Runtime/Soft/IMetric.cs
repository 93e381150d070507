namespace CodecGen.Runtime;

/// <summary>
/// The costs of one word or of a vector of words. One search serves both, so they break ties alike. A codeword's cost is the sum
/// of |ratio| over the bits where it contradicts the hard decision; no term is negative, so a large one never cancels.
/// </summary>
internal interface IMetric<T>
    where T : unmanaged
{
    /// <summary>More than any codeword costs, with room to add that much.</summary>
    T Unreachable { get; }

    T Create(int value);

    T Add(T left, T right);

    T Min(T left, T right);

    T IfLess(T left, T right, T ifSo, T otherwise);

    /// <summary>A bit for each word in which <paramref name="left"/> is less.</summary>
    uint LanesLess(T left, T right);
}

/// <summary>The costs of one word.</summary>
internal readonly struct ScalarMetric : IMetric<double>
{
    public double Unreachable => double.PositiveInfinity;

    public double Create(int value) => value;

    public double Add(double left, double right) => left + right;

    public double Min(double left, double right) => left < right ? left : right;

    public double IfLess(double left, double right, double ifSo, double otherwise) => left < right ? ifSo : otherwise;

    public uint LanesLess(double left, double right) => left < right ? 1u : 0;
}
