using System.Runtime.CompilerServices;

namespace CodecGen.Algebra;

/// <summary>
/// The arithmetic of the perfect hash: a key picks a bucket, and the bucket's pilot moves its keys to free slots. Compiled
/// codecs hold tables built with it, so it may never change.
/// </summary>
internal static class HashSlots
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong key) => key * 0x9E3779B97F4A7C15;

    /// <summary>Folds a key of two limbs into one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Fold(ulong low, ulong high) => low + (high ^ (high >> 32)) * 0xD6E8FEB86659FD93;

    /// <summary>Takes one more byte into the key of a syndrome of any length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Append(ulong key, byte next) => Fold(next, key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Bucket(ulong mixed, uint buckets) => Reduce(mixed, buckets);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Slot(ulong mixed, ulong pilot, uint slots) =>
        Reduce((mixed ^ (pilot * 0xBF58476D1CE4E5B9)) * 0x94D049BB133111EB, slots);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Reduce(ulong hash, uint range) => (uint)(((hash >> 32) * range) >> 32);
}
