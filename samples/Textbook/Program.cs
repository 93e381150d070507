using Textbook;

// Binary words are integers, and others are a byte to a symbol. A lesson takes both as symbols.
new Lesson("A binary (6,3) code", Binary63.Info)
{
    Syndrome = word => Bits(Binary63.Syndrome(Integer(word)), Binary63.Redundancy),
    CosetLeader = syndrome => Bits(Binary63.CosetLeader(Integer(syndrome)), Binary63.Length),
    Correct = word => Bits(Binary63.Decode(Integer(word)).Codeword, Binary63.Length),
    Decode = word => Bits(Binary63.Decode(Integer(word)).Message, Binary63.Dimension),
}.Teach(received: [1, 0, 1, 0, 0, 1]);

new Lesson("A ternary (4,2) code", Tetracode.Info)
{
    Syndrome = word => Filled(new byte[Tetracode.Redundancy], syndrome => Tetracode.Syndrome(word, syndrome)),
    CosetLeader = syndrome => Filled(new byte[Tetracode.Length], leader => Tetracode.CosetLeader(syndrome, leader)),
    Correct = word => Filled([.. word], copy => Tetracode.Correct(copy)),
    Decode = word => Filled(new byte[Tetracode.Dimension], message => Tetracode.Decode(word, message)),
}.Teach(received: [1, 0, 1, 0]);

static byte Integer(byte[] bits) => (byte)bits.Aggregate(0, (value, bit) => 2 * value + bit);

static byte[] Bits(byte value, int length) => [.. Enumerable.Range(1, length).Select(i => (byte)((value >> (length - i)) & 1))];

static byte[] Filled(byte[] symbols, Action<byte[]> fill)
{
    fill(symbols);
    return symbols;
}
