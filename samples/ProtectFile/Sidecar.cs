using System.Security.Cryptography;
using CodecGen;

namespace ProtectFile;

/// <summary>What a pass over a file found, in as many bytes as were protected.</summary>
/// <param name="Length">Their number.</param>
/// <param name="IsIntact">Whether they are all there, as they were.</param>
/// <param name="IsRepaired">Whether that is so after the repair.</param>
/// <param name="IsSidecarIntact">Whether no damage was found in the sidecar, or in either.</param>
/// <param name="Lost">The ranges of the file in which damage remains. Past a thousand, the last takes in the rest.</param>
internal sealed record Findings(long Length, bool IsIntact, bool IsRepaired, bool IsSidecarIntact, List<(long Start, long End)> Lost);

/// <summary>The two passes over a file, a stripe at a time. Progress is a share from 0 to 1.</summary>
internal static class Sidecar
{
    private const int MostRanges = 1000;

    public static void Write(FileStream file, FileStream sidecar, Action<double> progress)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var stripe = new Stripe();
        long done = 0;
        sidecar.Position = Header.Room;
        for (int length; (length = file.ReadAtLeast(stripe.Data(Stripe.DataBytes), Stripe.DataBytes, throwOnEndOfStream: false)) > 0;)
        {
            hash.AppendData(stripe.Data(length));
            stripe.Encode(length);
            sidecar.Write(stripe.Checks);
            progress((double)(done += length) / file.Length);
        }

        new Header(done, hash.GetHashAndReset()).Write(sidecar);
    }

    /// <summary>Writes the protected bytes, repaired as far as they can be.</summary>
    public static Findings Repair(FileStream file, FileStream sidecar, Stream output, Action<double> progress)
    {
        using IncrementalHash before = IncrementalHash.CreateHash(HashAlgorithmName.SHA256), after = before.Clone();
        var header = Header.Read(sidecar, out bool isDamaged);
        (var stripe, List<(long Start, long End)> lost) = (new Stripe(), []);
        for (long start = 0; start < header.Length; start += Stripe.DataBytes)
        {
            Span<byte> data = stripe.Data((int)Math.Min(Stripe.DataBytes, header.Length - start));
            List<Range> gaps = Disk.Read(file, start, data);
            List<Range> checkGaps = Disk.Read(sidecar, Header.Room + start / Stripe.DataBytes * Stripe.CheckBytes, stripe.Checks);
            before.AppendData(data);
            BlockResult result = stripe.Repair(data.Length, gaps, checkGaps);
            after.AppendData(data);
            output.Write(data);
            isDamaged |= result.Status != DecodeStatus.Clean || checkGaps.Count > 0;
            if (!result.Success && lost.Count > 0 && (lost[^1].End == start || lost.Count == MostRanges))
            {
                lost[^1] = (lost[^1].Start, start + data.Length);
            }
            else if (!result.Success)
            {
                lost.Add((start, start + data.Length));
            }

            progress((double)(start + data.Length) / header.Length);
        }

        // Zeros are a codeword too, so only the hash can tell that a repair is right.
        bool isRepaired = after.GetHashAndReset().SequenceEqual(header.Hash);
        return new Findings(
            header.Length,
            file.Length >= header.Length && before.GetHashAndReset().SequenceEqual(header.Hash),
            isRepaired,
            !isDamaged,
            isRepaired || lost.Count > 0 ? lost : [(0, header.Length)]);
    }
}
