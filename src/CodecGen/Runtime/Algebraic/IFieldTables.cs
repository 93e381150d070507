namespace CodecGen.Runtime;

/// <summary>A field by its logarithms, in entries of two bytes. Elements are written as the code writes them, so 1 may not be 1.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IFieldTables
{
    /// <summary>q.</summary>
    int Order { get; }

    /// <summary>p, where q = p^m.</summary>
    int Characteristic { get; }

    /// <summary>The exponent of each element.</summary>
    ReadOnlySpan<byte> Logs { get; }

    /// <summary>The element of each exponent.</summary>
    ReadOnlySpan<byte> Powers { get; }

    /// <summary>For an odd p and m above 1, the sum of each two elements, in one byte.</summary>
    ReadOnlySpan<byte> Sums { get; }
}

/// <summary>A run of roots of a generator polynomial: α^(FirstRoot + i · RootStep) for i below RootCount.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRootRun : IFieldTables
{
    /// <summary>The exponent of the first root.</summary>
    int FirstRoot { get; }

    /// <summary>The exponent from one root to the next.</summary>
    int RootStep { get; }

    /// <summary>The number of roots.</summary>
    int RootCount { get; }

    /// <summary>For vector code over GF(2^m) up to 256: the map that multiplies by each element. Otherwise empty.</summary>
    ReadOnlySpan<byte> Products { get; }

    /// <summary>The bytes in a row of <see cref="SearchTable"/>.</summary>
    int SearchLanes { get; }

    /// <summary>Only read with <see cref="Products"/>: a row for each power of x from 0 on, of its value at each place.</summary>
    ReadOnlySpan<byte> SearchTable { get; }
}
