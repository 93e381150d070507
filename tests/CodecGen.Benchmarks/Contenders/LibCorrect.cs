namespace CodecGen.Benchmarks.Contenders;

/// <summary>Brian Armstrong's libcorrect, which serves GF(256) alone. The library is src/reed-solomon/*.c.</summary>
internal sealed unsafe class LibCorrect(int modulus, int length, int dimension)
{
    // Kept until the process ends.
    private readonly nint _code = ((delegate* unmanaged<ushort, byte, byte, nint, nint>)Checkout.Function("correct_reed_solomon_create"))(
        (ushort)modulus, 0, 1, length - dimension);

    private readonly nint _encode = Checkout.Function("correct_reed_solomon_encode"), _decode = Checkout.Function("correct_reed_solomon_decode");

    public static Checkout Checkout { get; } = new("quiet/libcorrect");

    public void Encode(byte[] word) => Call(_encode, word, dimension);

    /// <summary>It repairs the message, and leaves the checks as they are.</summary>
    public void Correct(byte[] word) => Call(_decode, word, length);

    private void Call(nint function, byte[] word, int count)
    {
        fixed (byte* symbols = word)
        {
            ((delegate* unmanaged<nint, byte*, nint, byte*, nint>)function)(_code, symbols, count, symbols);
        }
    }
}
