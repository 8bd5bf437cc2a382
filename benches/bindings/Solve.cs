using System;
using System.IO;
using System.Linq;
using Orthobend;

/// <summary>See main.rs.</summary>
static class Solve
{
    static long Once(int vertices, int[] ends, int[] rotations)
    {
        using (var graph = new Graph(vertices, ends, rotations))
        using (var drawing = graph.Draw(new Options { Compaction = Compaction.Fast }))
        {
            long sum = drawing.Bends;
            foreach (var point in drawing.Positions) sum += point.X + point.Y;
            foreach (var point in drawing.Points) sum += point.X + point.Y;
            return sum;
        }
    }

    static void Main(string[] arguments)
    {
        var file = new BinaryReader(File.OpenRead(arguments[0]));
        int vertices = file.ReadInt32(), darts = 2 * file.ReadInt32();
        Func<int[]> read = () => Enumerable.Range(0, darts).Select(dart => file.ReadInt32()).ToArray();
        int[] ends = read(), rotations = read();
        for (string line; (line = Console.ReadLine()) != null;)
        {
            long sum = 0;
            for (int solves = int.Parse(line); solves > 0; solves--) sum = Once(vertices, ends, rotations);
            Console.WriteLine(sum);
        }
    }
}
