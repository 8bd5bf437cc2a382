using System;
using System.Linq;
using System.Reflection;
using System.Text.Json;
using Orthobend;

/// <summary>What only the SDK's package has: System.Text.Json and nullable annotations.</summary>
static class ModernTest
{
    static void Main()
    {
        using var graph = new Graph(3, new[] { 0, 1, 1, 2, 2, 0 }, null);
        using var drawing = graph.Draw(null, null);
        var positions = JsonSerializer.Deserialize<Point[]>(JsonSerializer.Serialize(drawing.Positions));
        Check(positions!.SequenceEqual(drawing.Positions) && positions!.Distinct().Count() == 3);
        ComesBack(new Turns(1, 2), """{"Left":1,"Right":2}""");
        ComesBack(new Rectangle(new Point(1, 2), new Size(3, 4)), """{"Corner":{"X":1,"Y":2},"Size":{"Width":3,"Height":4}}""");
        using var explanation = graph.Explain();
        Check(JsonSerializer.Serialize(explanation.Tree[0]).Contains("\"Budget\":"));

        var context = new NullabilityInfoContext();
        NullabilityState Of(string name) => context.Create(typeof(Drawing).GetProperty(name)!).ReadState;
        Check(Of(nameof(Drawing.Certificate)) == NullabilityState.Nullable);
        Check(Of(nameof(Drawing.Positions)) == NullabilityState.NotNull);
        Check(context.Create(typeof(Graph).GetMethod(nameof(Graph.GetLabel))!.ReturnParameter).ReadState == NullabilityState.Nullable);
        Console.WriteLine("C# on .NET: all checks hold");
    }

    static void ComesBack<T>(T value, string json) where T : struct =>
        Check(JsonSerializer.Serialize(value) == json && JsonSerializer.Deserialize<T>(json).Equals(value));

    static void Check(bool holds)
    {
        if (!holds) throw new Exception("a check failed");
    }
}
