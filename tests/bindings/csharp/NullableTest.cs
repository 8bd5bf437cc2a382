using System;
using System.Reflection;
using Orthobend;

/// <summary>What may be null is marked so. Only an SDK's compiler also marks what may not.</summary>
static class NullableTest
{
    static void Main()
    {
        // With warnings as errors, these compile only if null is allowed.
        using var graph = new Graph(3, new[] { 0, 1, 1, 2, 2, 0 }, null);
        using var drawing = graph.Draw(null, null);
        Check(!drawing.Origin.Equals(null));

        var context = new NullabilityInfoContext();
        NullabilityState Of(string name) => context.Create(typeof(Drawing).GetProperty(name)!).ReadState;
        Check(Of(nameof(Drawing.Certificate)) == NullabilityState.Nullable);
        Check(Of(nameof(Drawing.Positions)) == NullabilityState.NotNull);
        Check(context.Create(typeof(Graph).GetMethod(nameof(Graph.GetLabel))!.ReturnParameter).ReadState == NullabilityState.Nullable);
        Console.WriteLine("C# and null: all checks hold");
    }

    static void Check(bool holds)
    {
        if (!holds) throw new Exception("a check failed");
    }
}
