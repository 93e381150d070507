using System.Text;
using CodecGen;
using Quickstart;

const string Usage = "Usage: Quickstart [text | --file path] [--rate 0.02] [--seed 1]";
const int ShownBytes = 72, BurstBytes = 10;

List<string> words = [];
(string? path, double rate, int seed) = (null, 0.02, Random.Shared.Next());
for (int i = 0; i < args.Length; i++)
{
    string argument = args[i];
    string? value = argument.StartsWith("--", StringComparison.Ordinal) ? args.ElementAtOrDefault(++i) ?? "" : null;
    string? complaint = argument switch
    {
        "--file" => (path = value) is "" ? "--file needs a path." : null,
        "--rate" => double.TryParse(value, out rate) && rate is >= 0 and <= 1 ? null : "--rate needs a probability from 0 to 1.",
        "--seed" => int.TryParse(value, out seed) ? null : "--seed needs an integer.",
        _ => value is null ? null : $"There is no option {argument}.",
    };
    if (complaint is not null)
    {
        return Fail($"{complaint}\n{Usage}");
    }

    words.AddRange(value is null ? [argument] : []);
}

byte[] data;
try
{
    path ??= words is [var only] && File.Exists(only) ? only : null;
    string text = words.Count > 0 ? string.Join(' ', words) : "A matrix goes in, and a codec comes out: exact to the bit, and fast.";
    data = path is null ? Encoding.UTF8.GetBytes(text) : File.ReadAllBytes(path);
}
catch (Exception error) when (error is IOException or UnauthorizedAccessException)
{
    return Fail($"Cannot read {path}: {error.Message}");
}

if (data.Length > Golay24.GetDecodedLength(Array.MaxLength))
{
    return Fail($"{path} is too large to encode in one piece.");
}

Console.WriteLine($"Sending {data.Length:N0} bytes through a channel that flips {rate:P1} of the bits (seed {seed}).");
Console.WriteLine($"Vector path: {VectorPath.Name}\n");
Show("sent", data);
Send<Hamming74, Hamming74Unrepaired>("Hamming (7,4)", AddNoise);
Send<Golay24, Golay24Unrepaired>("Golay (24,12)", AddNoise);

Console.WriteLine($"\nNow a burst inverts {BurstBytes} bytes in a row instead.");
Send<Golay24, Golay24Unrepaired>("Golay (24,12)", AddBurst);
Send<ReedSolomon60, ReedSolomon60Unrepaired>("Reed-Solomon (60,40)", AddBurst);
return 0;

long AddNoise(byte[] encoded) => new SymmetricChannel(rate, new Random(seed)).Transmit(encoded);

long AddBurst(byte[] encoded)
{
    int length = Math.Min(BurstBytes, encoded.Length), start = new Random(seed).Next(Math.Max(1, Math.Min(data.Length, 40) - length));
    for (int i = start; i < start + length; i++)
    {
        encoded[i] ^= 0xFF;
    }

    return 8L * length;
}

void Send<TCodec, TUnrepaired>(string name, Func<byte[], long> damage)
    where TCodec : IBlockCodec
    where TUnrepaired : IBlockCodec
{
    byte[] encoded = new byte[TCodec.GetEncodedLength(data.Length)], damaged = new byte[data.Length], repaired = new byte[data.Length];
    TCodec.EncodeBytes(data, encoded);
    long flips = damage(encoded);
    TUnrepaired.DecodeBytes(encoded, damaged);
    DecodeSummary summary = TCodec.DecodeBytes(encoded, repaired);

    Console.WriteLine($"\n{name}: {encoded.Length:N0} bytes on the wire, {flips:N0} bits flipped");
    Show("damaged", damaged);
    Show("repaired", repaired);
    Console.WriteLine($"  {summary}");
    Console.WriteLine($"  Wrong bytes: {CountWrong(damaged):N0} before, {CountWrong(repaired):N0} after");
}

int CountWrong(byte[] bytes) => Enumerable.Range(0, data.Length).Count(i => bytes[i] != data[i]);

void Show(string label, byte[] bytes)
{
    Console.WriteLine($"  {label,-9}{string.Concat(bytes.Take(ShownBytes).Select(b => b is >= 32 and < 127 ? (char)b : '?'))}");
    string marks = string.Concat(bytes.Take(ShownBytes).Select((b, i) => b == data[i] ? ' ' : '^')).TrimEnd();
    Console.Write(marks.Length == 0 ? "" : $"  {"",-9}{marks}\n");
}

static int Fail(string message)
{
    Console.Error.WriteLine(message);
    return 2;
}
