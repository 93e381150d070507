namespace CodecGen;

/// <summary>
/// Generates a codec from a datasheet's parity masks or equations: the message, then these checks in order. Here alone,
/// <see cref="CodeAttribute.BitOrder"/> defaults to <see cref="BitOrder.LsbFirst"/>, so check j is bit <c>dataBits</c> + j.
/// </summary>
[AttributeUsage(Types, Inherited = false)]
public sealed class CheckBitsAttribute : CodeAttribute
{
    /// <summary>Declares the code.</summary>
    /// <param name="dataBits">k.</param>
    /// <param name="checks">Masks such as <c>"0xF12CB7"</c>, or equations such as <c>"P0 = D0 ^ D1 ^ D3"</c>, which may use earlier checks.</param>
    public CheckBitsAttribute(int dataBits, params string[] checks)
    {
        DataBits = dataBits;
        Checks = checks;
        BitOrder = BitOrder.LsbFirst;
    }

    /// <summary>k.</summary>
    public int DataBits { get; }

    /// <summary>The checks as they were written.</summary>
    public IReadOnlyList<string> Checks { get; }
}
