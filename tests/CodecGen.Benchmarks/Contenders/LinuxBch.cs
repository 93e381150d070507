namespace CodecGen.Benchmarks.Contenders;

/// <summary>Linux's lib/bch.c, by Ivan Djelic, as python-bchlib carries it. The library is src/bch.c alone.</summary>
internal sealed unsafe class LinuxBch(int bits, int radius, int modulus)
{
    // Kept until the process ends.
    private readonly nint _code = ((delegate* unmanaged<int, int, int, byte, nint>)Checkout.Function("bch_init"))(bits, radius, modulus, 0);
    private readonly nint _encode = Checkout.Function("bch_encode"), _decode = Checkout.Function("bch_decode");

    public static Checkout Checkout { get; } = new("jkent/python-bchlib");

    public void Encode(byte[] data, byte[] checks)
    {
        Array.Clear(checks);
        fixed (byte* message = data, stored = checks)
        {
            ((delegate* unmanaged<nint, byte*, int, byte*, void>)_encode)(_code, message, data.Length, stored);
        }
    }

    /// <summary>It finds the errors, and its caller flips them.</summary>
    public void Repair(byte[] data, byte[] checks)
    {
        int* errors = stackalloc int[radius];
        fixed (byte* message = data, stored = checks)
        {
            var decode = (delegate* unmanaged<nint, byte*, int, byte*, byte*, int*, int*, int>)_decode;
            for (int i = decode(_code, message, data.Length, stored, null, null, errors) - 1; i >= 0; i--)
            {
                (errors[i] < 8 * data.Length ? message : stored - data.Length)[errors[i] / 8] ^= (byte)(1 << (errors[i] % 8));
            }
        }
    }
}
