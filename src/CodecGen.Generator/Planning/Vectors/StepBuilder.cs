namespace CodecGen.Generator.Planning.Vectors;

/// <summary>Collects the statements of one step.</summary>
internal sealed class StepBuilder(ConstantPool constants, string wordName = "word")
{
    private readonly List<Statement> _statements = [];
    private readonly Dictionary<int, Operand> _corrected = [];

    public ConstantPool Constants => constants;

    public static Call Constant(int value) => new(Operation.Create, new ByteValue(value));

    public Step Build(Text comment) => new(comment.ToString(), _statements);

    public void Do(Call call) => _statements.Add(new Statement(null, call));

    public void Set(Operand target, Operand value) => _statements.Add(new Statement(target, value));

    public LocalPlane Let(Text name, Operand value)
    {
        var local = new LocalPlane(name.ToString());
        Set(local, value);
        return local;
    }

    public void Flip(Operand target, Operand bits) => Set(target, new Call(Operation.Xor, target, bits));

    /// <summary>An input plane, as this step has corrected it so far.</summary>
    public Operand Word(int plane) => _corrected.TryGetValue(plane, out Operand? corrected) ? corrected : new InputPlane(plane);

    /// <summary>Corrects a copy of an input plane. Writing it back would make the next block in that plane wait for this one.</summary>
    public void Correct(int plane, Operand error) =>
        _corrected[plane] = Let($"{wordName}{plane}", new Call(Operation.Xor, Word(plane), error));

    /// <summary>One output plane of a map. A sum of several terms goes through a local of this name.</summary>
    public Operand Sum(Text name, PlaneMap map, int output, Func<int, Operand> inputPlane)
    {
        Operand[] terms = [.. map.TermsOf(output, inputPlane, constants)];
        if (terms.Length <= 1)
        {
            return terms.FirstOrDefault() ?? Constant(0);
        }

        LocalPlane sum = Let(name, terms[0]);
        foreach (Operand term in terms.Skip(1))
        {
            Flip(sum, term);
        }

        return sum;
    }

    /// <summary>Applies a map to a block's word, with the result in locals: name0 for its low byte, and so on.</summary>
    public Operand[] FromWord(string name, AffineMap map, Func<int, int> wordPlace, Func<int, int>? place = null)
    {
        place ??= bit => bit;
        PlaneMap planes = new PlaneMap().Add(map, wordPlace, place);
        return [.. Enumerable.Range(0, map.Outputs == 0 ? 0 : place(map.Outputs - 1) / 8 + 1).Select(plane =>
        {
            Operand sum = Sum($"{name}{plane}", planes, plane, Word);
            return sum as LocalPlane ?? Let($"{name}{plane}", sum);
        })];
    }
}
