using CodecGen.Generator.Planning.Words;

namespace CodecGen.Generator.Planning.Vectors;

/// <summary>Plans the vector code of a binary code of up to 128 bits.</summary>
internal static class KernelPlanner
{
    // The JIT stops inlining in a method with about a thousand locals, and an operation takes several.
    private const int MaxOperationsPerMethod = 64;

    public static IReadOnlyList<Kernel> Plan(WordLayout layout, ErrorFinder finder, TableSet tables, WorkBudget budget)
    {
        var constants = new ConstantPool();
        var corrector = Corrector.Choose(layout, finder, budget);
        List<Kernel> kernels = [];
        foreach (bool packed in (bool[])[false, true])
        {
            RecordShape record = packed ? RecordShape.OfPackedBytes(layout) : RecordShape.OfIntegers(layout);
            IEnumerable<Step> encode = MapRecord(layout.Encoder, record.Blocks, record.MessagePlace, record.WordPlace, record.WordBytes, "codewords", constants);
            kernels.Add(new Kernel(packed ? KernelRole.ByteEncoder : KernelRole.WordEncoder, record, null, Split(encode), null));
            if (corrector is not null)
            {
                IEnumerable<Step> decode = Enumerable.Range(0, record.Blocks)
                    .Select(block => corrector.Correct(new BlockInRecord(record, block), constants))
                    .Concat(MapRecord(layout.MessageReader, record.Blocks, record.WordPlace, record.MessagePlace, record.MessageBytes, "messages", constants));
                kernels.Add(new Kernel(packed ? KernelRole.ByteDecoder : KernelRole.WordDecoder, record, corrector.Kind, Split(decode), null));
            }
        }

        Table? table = constants.Bytes.Count == 0 ? null : tables.Add("KernelConstants", "The kernels' maps, of 40 bytes each, and lookup tables.", constants.Bytes, 8);
        return [.. kernels.Select(kernel => kernel with { Constants = table })];
    }

    private static IEnumerable<Step> MapRecord(
        AffineMap map, int blocks, Func<int, int, int> inputPlace, Func<int, int, int> outputPlace, int outputBytes, string noun, ConstantPool constants)
    {
        var planes = new PlaneMap();
        foreach (int block in Enumerable.Range(0, blocks))
        {
            planes.Add(map, bit => inputPlace(block, bit), bit => outputPlace(block, bit));
        }

        for (int output = 0; output < outputBytes; output++)
        {
            var step = new StepBuilder(constants);
            step.Set(new OutputPlane(output), step.Sum($"byte{output}", planes, output, index => new InputPlane(index)));
            yield return step.Build($"Write the {noun}.");
        }
    }

    private static List<IReadOnlyList<Step>> Split(IEnumerable<Step> steps)
    {
        List<List<Step>> parts = [[]];
        foreach (Step step in steps)
        {
            if (parts[^1].Count > 0 && parts[^1].Sum(other => other.Operations) + step.Operations > MaxOperationsPerMethod)
            {
                parts.Add([]);
            }

            parts[^1].Add(step);
        }

        return [.. parts];
    }
}
