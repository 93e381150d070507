namespace CodecGen.Tests;

public class FrameTests
{
    [Fact]
    public void Interleaving_deals_the_blocks_in_turns()
    {
        var random = new Random(1);
        using GuardedMemory input = new(), output = new();
        foreach (int depth in Enumerable.Range(1, 18).Concat([31, 32, 100]))
        {
            foreach (int length in new[] { 0, 1, 15, 16, 17, 31, 32, 47, 48, 63, 64, 65, 79, 80, 81, 128, 255 })
            {
                byte[] blocks = new byte[depth * length];
                random.NextBytes(blocks);
                byte[] frame = [.. blocks.Select((_, i) => blocks[i % depth * length + i / depth])];
                Span<byte> result = output.Place<byte>(new byte[blocks.Length]);
                Interleaver.Interleave(input.Place<byte>(blocks), result, depth);
                Assert.True(result.SequenceEqual(frame), $"Interleave {depth} x {length}");
                Interleaver.Deinterleave(input.Place<byte>(frame), result, depth);
                Assert.True(result.SequenceEqual(blocks), $"Deinterleave {depth} x {length}");
            }
        }
    }

    [Fact]
    public void Blocks_of_unequal_length_drop_out_of_the_turns_as_they_end()
    {
        var random = new Random(19);
        for (int trial = 0; trial < 200; trial++)
        {
            int[] lengths = [.. Enumerable.Range(0, trial % 7).Select(_ => random.Next(6))], blocks = [.. Enumerable.Range(0, lengths.Sum())];
            int[] frame = new int[blocks.Length], back = new int[blocks.Length];
            Interleaver.Interleave<int>(blocks, frame, lengths);
            Interleaver.Deinterleave<int>(frame, back, lengths);
            Assert.Equal(lengths.SelectMany(length => Enumerable.Range(0, length)).Zip(blocks).Order().Select(pair => pair.Second), frame);
            Assert.Equal(blocks, back);
        }

        Assert.Throws<ArgumentException>("lengths", () => Interleaver.Interleave<byte>(new byte[5], new byte[5], [2, 2]));
        Assert.Throws<ArgumentOutOfRangeException>("lengths", () => Interleaver.Interleave<byte>(new byte[5], new byte[5], [6, -1]));
        Assert.Throws<ArgumentException>("blocks", () => Interleaver.Deinterleave<byte>(new byte[5], new byte[4], [2, 3]));
    }

    [Fact]
    public void Any_element_can_be_interleaved_and_the_rest_of_an_output_stays()
    {
        string[] frame = [.. Enumerable.Repeat("-", 7)], blocks = [.. frame];
        Interleaver.Interleave(["a", "b", "c", "x", "y", "z"], frame, 2);
        Interleaver.Deinterleave(frame.AsSpan(0, 6), blocks, 2);
        Assert.Equal(("axbycz-", "abcxyz-"), (string.Concat(frame), string.Concat(blocks)));
    }

    [Theory]
    [InlineData(BitOrder.MsbFirst)]
    [InlineData(BitOrder.LsbFirst)]
    public void Bits_are_read_and_written_at_any_offset(BitOrder order)
    {
        var random = new Random(1);
        using GuardedMemory first = new(), second = new();
        foreach ((int offset, int count) in from offset in Enumerable.Range(0, 18) from count in Enumerable.Range(0, 210) select (offset, count))
        {
            byte[] packed = new byte[(offset + count + 7) / 8], others = random.GetItems<byte>([0, 1], count);
            random.NextBytes(packed);
            byte[] all = Loose(packed);
            Span<byte> bytes = first.Place<byte>(packed), bits = second.Place<byte>(others);
            BitPacking.Unpack(bytes, offset, bits, order);
            Assert.True(bits.SequenceEqual(all.AsSpan(offset, count)), $"Unpack {count} at {offset}");
            BitPacking.Pack(second.Place<byte>(others), bytes, offset, order);
            Assert.True(Loose(bytes.ToArray()).SequenceEqual([.. all[..offset], .. others, .. all[(offset + count)..]]), $"Pack {count} at {offset}");
        }

        byte[] Loose(byte[] packed) =>
            [.. packed.SelectMany(value => Enumerable.Range(0, 8).Select(i => (byte)((value >> (order == BitOrder.LsbFirst ? i : 7 - i)) & 1)))];
    }

    [Fact]
    public void Frames_allocate_nothing()
    {
        byte[] bits = new byte[800], frame = new byte[800], packed = new byte[101];
        Allocations.AssertNone(() =>
        {
            BitPacking.Unpack(packed, 3, bits);
            Interleaver.Interleave<byte>(bits, frame, 5);
            Interleaver.Deinterleave<byte>(frame, bits, 5);
            BitPacking.Pack(bits, packed, 3);
        });
    }
}
