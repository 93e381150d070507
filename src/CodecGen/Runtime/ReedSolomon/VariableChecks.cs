using System.Buffers.Binary;

namespace CodecGen.Runtime;

/// <summary>
/// A Reed-Solomon code that may use only its first roots. Let g_j(x) have the first j. Written as a sum of those, which is Newton's
/// form, a polynomial's remainder by g_r(x) is its first r terms. So two tables serve every r. Their rows are padded to 16 bytes, and
/// they are empty without <see cref="IRootRun.Products"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IVariableChecks : IReedSolomonCode
{
    /// <summary>By position: its power of x in Newton's form.</summary>
    ReadOnlySpan<byte> Differences { get; }

    /// <summary>By j: g_j(x), with its constant at the end of the row.</summary>
    ReadOnlySpan<byte> Generators { get; }
}

/// <summary>The methods on one block whose number of checks is an argument.</summary>
/// <typeparam name="TCode">The constants.</typeparam>
/// <typeparam name="TSymbol">byte, or ushort above 256 elements.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract unsafe class VariableChecks<TCode, TSymbol>
    where TCode : struct, IVariableChecks
    where TSymbol : unmanaged
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Encodes one message.</summary>
    public static void EncodeBlock(ReadOnlySpan<TSymbol> message, Span<TSymbol> word, int checks)
    {
        CheckLength(message.Length, 0, checks, nameof(message));
        Guard.Length(word.Length, nameof(word), message.Length + checks);
        Guard.Apart<TSymbol, TSymbol>(message, nameof(message), word, nameof(word));
        Guard.Symbols(message, default(TCode).Order, nameof(message));
        fixed (TSymbol* source = &MemoryMarshal.GetReference(message), target = &MemoryMarshal.GetReference(word))
        {
#if NET
            if (VectorProduct<TCode>.IsSupported)
            {
                byte* terms = stackalloc byte[2 * RowBytes];
                FindTerms((byte*)source, message.Length, word.Length, checks, terms);
                byte* remainder = FindRemainder(terms, checks);

                // A copy of constant size is no call. The message overwrites what it puts before the checks.
                if (checks <= 16 && word.Length >= 16)
                {
                    Unsafe.CopyBlockUnaligned(target + word.Length - 16, remainder + checks - 16, 16);
                }
                else
                {
                    Unsafe.CopyBlockUnaligned(target + message.Length, remainder, (uint)checks);
                }
            }
            else
#endif
            {
                Divide(source, message.Length, target + message.Length, checks);
            }
        }

        message.CopyTo(word);
    }

    /// <summary>Corrects one word in place, and lists what changed.</summary>
    public static BlockResult CorrectBlock(Span<TSymbol> word, int checks, ReadOnlySpan<int> erasures, Span<int> changed)
    {
        CheckLength(word.Length, checks, checks, nameof(word));
        Guard.Symbols<TSymbol>(word, default(TCode).Order, nameof(word));
        if (!erasures.IsEmpty || !changed.IsEmpty)
        {
            return CorrectAndCompare(word, checks, erasures, changed);
        }

        int outcome = Correct(word, checks, default);
        return new BlockResult(Outcome.StatusOf(outcome), Outcome.ErrorsOf(outcome), Outcome.ErrorsOf(outcome));
    }

    private static BlockResult CorrectAndCompare(Span<TSymbol> word, int checks, ReadOnlySpan<int> erasures, Span<int> changed)
    {
        Positions.Check<TSymbol>(word, erasures, changed, checks);
        Span<TSymbol> received = stackalloc TSymbol[word.Length];
        word.CopyTo(received);
        return Outcome.IsSuccess(Correct(word, checks, erasures))
            ? Positions.Compare(received, word, erasures, changed)
            : new BlockResult(DecodeStatus.Uncorrectable, 0, 0);
    }

    private static int Correct(Span<TSymbol> word, int checks, ReadOnlySpan<int> erasures)
    {
        TSymbol* remainder = stackalloc TSymbol[2 * RowBytes];
        fixed (TSymbol* symbols = &MemoryMarshal.GetReference(word))
        {
            var block = new StoredBlock<TSymbol>(symbols, word.Length - checks, symbols + word.Length - checks, repairsChecks: true);
#if NET
            if (VectorProduct<TCode>.IsSupported)
            {
                FindTerms((byte*)symbols, word.Length, word.Length, checks, (byte*)remainder);
                return erasures.IsEmpty && Symbol.AreZero(new ReadOnlySpan<byte>(remainder, checks)) ? Outcome.Of(0)
                    : ReedSolomonDecoder<TCode, TSymbol>.Repair(in block, (TSymbol*)FindRemainder((byte*)remainder, checks), checks, erasures);
            }
#endif
            Divide(symbols, block.Length, remainder, checks);
            return ReedSolomonEncoder<TCode, TSymbol>.SubtractFrom(block.Checks, remainder, checks) && erasures.IsEmpty
                ? Outcome.Of(0)
                : ReedSolomonDecoder<TCode, TSymbol>.Repair(in block, remainder, checks, erasures);
        }
    }

    private static int RowBytes
    {
        [MethodImpl(Inline)]
        get => (default(TCode).RootCount + 15) & ~15;
    }

#if NET
    /// <summary>Newton's form of the first symbols of a word of this length.</summary>
    [MethodImpl(Inline)]
    private static void FindTerms(byte* symbols, int count, int length, int checks, byte* terms) => VectorProduct<TCode>.Compute(
        symbols, count, default(TCode).Differences.Slice((default(TCode).Length - length) * RowBytes), RowBytes, checks, terms);

    /// <summary>Sums the first terms, in the row that follows them.</summary>
    [MethodImpl(Inline)]
    private static byte* FindRemainder(byte* terms, int checks)
    {
        int skipped = (RowBytes - checks) & -Math.Min(RowBytes & -RowBytes, InstructionSet.WidestBytes);
        VectorProduct<TCode>.Compute(
            terms, checks, default(TCode).Generators.Slice(skipped), RowBytes, RowBytes - skipped, terms + RowBytes + skipped);
        return terms + 2 * RowBytes - checks;
    }
#endif

    /// <summary>With the roots a · q^i, each coefficient of g(x) is the one before times −a · q^(j − 1) · (1 − q^(r − j + 1)) / (1 − q^j).</summary>
    private static void Divide(TSymbol* message, int length, TSymbol* checks, int count)
    {
        Span<byte> coefficients = stackalloc byte[2 * count];
        for (int j = 1, log = 0; j <= count; j++)
        {
            int root = default(TCode).FirstRoot + Field<TCode>.Times(default(TCode).RootStep, j - 1);
            log = (log + Field<TCode>.LogOfMinusOne + root + OneLess(count - j + 1) + Field<TCode>.Period - OneLess(j)) % Field<TCode>.Period;
            BinaryPrimitives.WriteUInt16LittleEndian(coefficients.Slice(2 * j - 2), (ushort)log);
        }

        ReedSolomonEncoder<TCode, TSymbol>.ShiftRegister(message, length, checks, coefficients);

        static int OneLess(int power) =>
            Field<TCode>.Log(Field<TCode>.Subtract(Field<TCode>.Power(0), Field<TCode>.Power(Field<TCode>.Times(default(TCode).RootStep, power))));
    }

    /// <summary>Checks the length of a message, or of a word with so many more symbols.</summary>
    [MethodImpl(Inline)]
    private static void CheckLength(int length, int more, int checks, string name)
    {
        if (checks < 1 || checks > default(TCode).RootCount || length <= more || length - more > default(TCode).Length - checks)
        {
            ThrowLength(length, more, checks, name);
        }
    }

    private static void ThrowLength(int length, int more, int checks, string name)
    {
        if (checks < 1 || checks > default(TCode).RootCount)
        {
            throw new ArgumentOutOfRangeException(
                nameof(checks), checks, FormattableString.Invariant($"checks must be 1 to the declared {default(TCode).RootCount}."));
        }

        Guard.Throw(name,
            $"With {checks} checks, the length of {name} must be {more + 1} to {default(TCode).Length - checks + more}, but is {length}.");
    }
}
