using System.Numerics;
using CodecGen.Benchmarks.Contenders;
using ZXing.Common.ReedSolomon;
using static CodecGen.Benchmarks.Cell;

namespace CodecGen.Benchmarks.Suites;

internal enum BlockTask
{
    Encode,
    Clean,
    Errors,
}

/// <summary>One block to a call, in place. Each contender copies a damaged block before it repairs it.</summary>
internal static class ReedSolomonSuite
{
    // With their errors, these are more than a branch predictor remembers.
    private const int Blocks = 192;

    private static readonly Code[] Codes =
    [
        Code.Of<byte>(
            "(255,223)", 0x11D, 255, 223, word => Rs255.EncodeChecks(word.AsSpan(0, 223), word.AsSpan(223)), word => Rs255.CorrectBlock(word)),
        Code.Of<byte>(
            "(204,188)", 0x11D, 204, 188, word => Rs204.EncodeChecks(word.AsSpan(0, 188), word.AsSpan(188)), word => Rs204.CorrectBlock(word)),
        Code.Of<byte>("(26,16)", 0x11D, 26, 16, word => Rs26.EncodeChecks(word.AsSpan(0, 16), word.AsSpan(16)), word => Rs26.CorrectBlock(word)),
        Code.Of<ushort>(
            "(544,514) over GF(1024)", 0x409, 544, 514, word => Rs544.EncodeChecks(word.AsSpan(0, 514), word.AsSpan(514)),
            word => Rs544.CorrectBlock(word)),
    ];

    public static IEnumerable<Section> Sections()
    {
        Workload span = SpanOfBlocks();
        yield return new Section(
            "Reed-Solomon, in ns a block",
            [
                "Code", "Encode", "Clean", "t errors",
                .. ((string[])["libcorrect", "libfec", "ZXing.Net"]).SelectMany(peer => (string[])[$"× {peer}: encode", "clean", "t errors"]),
            ],
            [
                .. Codes.Select(code => (Cell[])
                [
                    code.Name,
                    .. Enum.GetValues<BlockTask>().Select(task => Time(code.Ours(task))),
                    .. Enum.GetValues<BlockTask>().Select(task => Speedup(code.Ours(task), code.LibCorrect(task))),
                    .. Enum.GetValues<BlockTask>().Select(task => Speedup(code.Ours(task), code.LibFec(task))),
                    .. Enum.GetValues<BlockTask>().Select(task => Speedup(code.Ours(task), code.ZXing(task))),
                ]),
                [
                    $"(255,223), {Blocks} blocks to a call",
                    "", "", Time(span),
                    "", "", Speedup(span, Codes[0].LibCorrect(BlockTask.Errors)),
                    "", "", Speedup(span, Codes[0].LibFec(BlockTask.Errors)),
                    "", "", Speedup(span, Codes[0].ZXing(BlockTask.Errors)),
                ],
            ])
        {
            Notes = LibCorrect.Checkout.Absence is { } absence ? [absence] : [],
        };
    }

    public static IEnumerable<Section> VariableChecks()
    {
        Code[] declared =
        [
            Code.OfBlocks("QR (26,16)", 26, 16, (message, word) => Rs26.EncodeBlock(message, word), word => Rs26.CorrectBlock(word)),
            Code.OfBlocks("QR (153,123)", 153, 123, (message, word) => Rs153.EncodeBlock(message, word), word => Rs153.CorrectBlock(word)),
        ];
        yield return new Section(
            "VariableChecks, as a ratio to a fixed declaration",
            ["Code", "Encode", "Clean", "t errors"],
            [.. declared.Select(code => (Cell[])
                [code.Name, .. Enum.GetValues<BlockTask>().Select(task => Speedup(Variable(code).Ours(task), code.Ours(task)))])]);

        static Code Variable(Code code) => Code.OfBlocks(
            code.Name + " variable",
            code.Length,
            code.Dimension,
            (message, word) => AnyQr.EncodeBlock(message, word, code.Length - code.Dimension),
            word => AnyQr.CorrectBlock(word, code.Length - code.Dimension));
    }

    private static Workload SpanOfBlocks() => new("RS span CodecGen", () =>
    {
        (byte[][] sent, byte[][] received) = Codes[0].Input<byte>(BlockTask.Errors);
        byte[] damaged = [.. received.SelectMany(word => word)], words = new byte[damaged.Length];
        return Workload.Checked(
            () =>
            {
                damaged.CopyTo(words, 0);
                Rs255.Correct(words);
            },
            () => words.SequenceEqual(sent.SelectMany(word => word)));
    }, Blocks);

    private sealed record Code(string Name, int Modulus, int Length, int Dimension)
    {
        public Func<BlockTask, Workload> Ours { get; private set; }

        private GenericGF Field => new(Modulus, 1 << int.Log2(Modulus), 0);

        public static Code Of<T>(string name, int modulus, int length, int dimension, Action<T[]> encode, Action<T[]> correct)
            where T : IBinaryInteger<T>
        {
            var code = new Code(name, modulus, length, dimension);
            code.Ours = task => code.Race("CodecGen", task, encode, correct);
            return code;
        }

        /// <summary>EncodeBlock writes a word apart from its message.</summary>
        public static Code OfBlocks(string name, int length, int dimension, Action<byte[], byte[]> encode, Action<byte[]> correct)
        {
            var code = new Code(name, 0x11D, length, dimension);
            code.Ours = task => task != BlockTask.Encode ? code.Race("CodecGen", task, null, correct) : new($"RS {name} CodecGen", () =>
            {
                (byte[][] sent, byte[][] words) = code.Input<byte>(task);
                byte[][] messages = [.. sent.Select(word => word[..dimension])];
                return Workload.Checked(
                    () =>
                    {
                        for (int i = 0; i < words.Length; i++)
                        {
                            encode(messages[i], words[i]);
                        }
                    },
                    () => words.Zip(sent).All(pair => pair.First.SequenceEqual(pair.Second)));
            }, Blocks);
            return code;
        }

        public Workload LibCorrect(BlockTask task) =>
            Contenders.LibCorrect.Checkout.Absence is null && Modulus < 512 && new LibCorrect(Modulus, Length, Dimension) is var peer
                ? Race<byte>("libcorrect", task, peer.Encode, peer.Correct, task == BlockTask.Errors ? Dimension : Length)
                : null;

        public Workload LibFec(BlockTask task) =>
            !Contenders.LibFec.IsInstalled ? null : new LibFec(Modulus, Length, Dimension) is var fec && Modulus < 512
            ? Race<byte>("libfec", task, word => fec.Encode(word), word => fec.Correct(word))
            : Race<int>("libfec", task, word => fec.Encode(word), word => fec.Correct(word));

        public Workload ZXing(BlockTask task)
        {
            (var encoder, var decoder, int r) = (new ReedSolomonEncoder(Field), new ReedSolomonDecoder(Field), Length - Dimension);
            return Race<int>("ZXing", task, word => encoder.encode(word, r), word => decoder.decode(word, r));
        }

        public (T[][] Sent, T[][] Received) Input<T>(BlockTask task)
            where T : IBinaryInteger<T>
        {
            (var random, var encoder, int q, int r) = (new Random(1), new ReedSolomonEncoder(Field), Field.Size, Length - Dimension);
            int[][] sent = [.. Enumerable.Range(0, Blocks).Select(_ => Enumerable.Range(0, Length).Select(_ => random.Next(q)).ToArray())];
            Array.ForEach(sent, word => encoder.encode(word, r));
            return ([.. sent.Select(Convert)], [.. sent.Select(Receive).Select(Convert)]);

            int[] Receive(int[] word)
            {
                int[] received = task == BlockTask.Encode ? [.. word[..Dimension], .. new int[r]] : [.. word];
                foreach (int position in Enumerable.Range(0, Length).OrderBy(_ => random.Next()).Take(task == BlockTask.Errors ? r / 2 : 0))
                {
                    received[position] ^= random.Next(1, q);
                }

                return received;
            }

            static T[] Convert(int[] word) => [.. word.Select(T.CreateChecked)];
        }

        private Workload Race<T>(string contender, BlockTask task, Action<T[]> encode, Action<T[]> correct, int? compared = null)
            where T : IBinaryInteger<T> => new($"RS {Name} {task} {contender}", () =>
            {
                (T[][] sent, T[][] received) = Input<T>(task);
                T[][] words = [.. received.Select(word => word.ToArray())];
                Action<T[]> run = task == BlockTask.Encode ? encode : correct;
                return Workload.Checked(
                    () =>
                    {
                        for (int i = 0; i < words.Length; i++)
                        {
                            if (task == BlockTask.Errors)
                            {
                                received[i].AsSpan().CopyTo(words[i]);
                            }

                            run(words[i]);
                        }
                    },
                    () => words.Zip(sent)
                        .All(pair => pair.First.AsSpan(0, compared ?? Length).SequenceEqual(pair.Second.AsSpan(0, compared ?? Length))));
            }, Blocks);
    }
}
