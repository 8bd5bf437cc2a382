using System;
using Orthobend;

static class Draw
{
    static void Main()
    {
        var ends = new[] { 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3 }; // K4
        using (var graph = new Graph(4, ends) { Embedding = Embedding.Automatic })
        using (var drawing = graph.Draw())
        {
            Console.WriteLine($"{drawing.Bends} bends");
            foreach (var point in drawing.Positions) Console.WriteLine($"{point.X} {point.Y}");
        }
    }
}
