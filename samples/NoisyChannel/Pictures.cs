using CodecGen;
using SkiaSharp;
using Spectre.Console;

namespace NoisyChannel;

internal static class Pictures
{
    private const int Size = 260;
    private const int Margin = 10;
    private const int CaptionHeight = 48;

    public static SKBitmap DrawTestCard()
    {
        SKBitmap bitmap = NewBitmap(Size, Size);
        using var canvas = new SKCanvas(bitmap);
        using var paint = new SKPaint { IsAntialias = true };
        canvas.Clear(new SKColor(0x10, 0x20, 0x48));
        (float X, float Y, SKColor Color)[] circles =
        [
            (130, 95, SKColors.Crimson),
            (92, 160, SKColors.SeaGreen),
            (168, 160, SKColors.RoyalBlue),
        ];
        foreach ((float x, float y, SKColor color) in circles)
        {
            (paint.Color, paint.BlendMode) = (color, SKBlendMode.Screen);
            canvas.DrawCircle(x, y, 70, paint);
        }

        return bitmap;
    }

    /// <summary>Scaled to the height of the test card; null if the file is no picture.</summary>
    public static SKBitmap? Load(string path)
    {
        using SKBitmap? original = SKBitmap.Decode(path);
        if (original is null)
        {
            return null;
        }

        SKBitmap bitmap = NewBitmap(Math.Clamp(Size * original.Width / original.Height, Size, 2 * Size), Size);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        canvas.DrawBitmap(original, bitmap.Info.Rect);
        return bitmap;
    }

    public static void SaveSideBySide(SKBitmap picture, Scheme[] schemes, double errorRate, string path, ProgressTask progress)
    {
        byte[] sent = [.. picture.Pixels.SelectMany(pixel => (byte[])[pixel.Red, pixel.Green, pixel.Blue])];
        using SKBitmap sheet = NewBitmap(schemes.Length * (picture.Width + Margin) + Margin, picture.Height + Margin + CaptionHeight);
        using var canvas = new SKCanvas(sheet);
        using var font = new SKFont(SKTypeface.FromFamilyName(ScottPlot.Fonts.Default), 14);
        using var ink = new SKPaint { IsAntialias = true };
        canvas.Clear(SKColors.White);
        progress.MaxValue = schemes.Length;
        foreach ((int index, Scheme scheme) in schemes.Index())
        {
            byte[] received = scheme.Send(sent, new SymmetricChannel(errorRate, new Random(1)));
            using SKBitmap result = NewBitmap(picture.Width, picture.Height);
            result.Pixels = [.. received.Chunk(3).Select(pixel => new SKColor(pixel[0], pixel[1], pixel[2]))];
            double wrong = sent.Zip(received, (a, b) => int.PopCount(a ^ b)).Sum() / (8.0 * sent.Length);

            int left = Margin + index * (picture.Width + Margin);
            canvas.DrawBitmap(result, left, Margin);
            canvas.DrawText(scheme.Name, left, picture.Height + Margin + 18, font, ink);
            canvas.DrawText(
                $"rate {scheme.Code?.Rate ?? 1:0.00}, {100 * wrong:0.00}% of bits wrong", left, picture.Height + Margin + 37, font, ink);
            progress.Increment(1);
        }

        using SKData png = sheet.Encode(SKEncodedImageFormat.Png, 100);
        File.WriteAllBytes(path, png.ToArray());
    }

    private static SKBitmap NewBitmap(int width, int height) => new(width, height, isOpaque: true);
}
