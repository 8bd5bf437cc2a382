using System;
using System.Linq;
using System.Text.Json;
using System.Text.Json.Serialization;
using Orthobend;

/// <summary>Every struct survives System.Text.Json, by reflection and by generated code.</summary>
static class JsonTest
{
    static void Main()
    {
        var tested = new[]
        {
            ComesBack(new Point(3, -4), """{"X":3,"Y":-4}"""),
            ComesBack(new Size(3, 4), """{"Width":3,"Height":4}"""),
            ComesBack(new Turns(1, 2), """{"Left":1,"Right":2}"""),
            ComesBack(new Rectangle(new Point(1, 2), new Size(3, 4)), """{"Corner":{"X":1,"Y":2},"Size":{"Width":3,"Height":4}}"""),
            ComesBack(new Port(7, (Sides)2, 1.5), """{"Vertex":7,"Sides":2,"Offset":1.5}"""),
            ComesBack(new Port(7), """{"Vertex":7,"Sides":15,"Offset":"NaN"}"""),
            ComesBack(new TreeNode((NodeKind)1, -1, 2, 3, -0.5, 4, 1.5, 6),
                """{"Kind":1,"Parent":-1,"Source":2,"Target":3,"MinSpirality":-0.5,"MaxSpirality":4,"Spirality":1.5,"Budget":6}"""),
        };
        var untested = typeof(Graph).Assembly.GetExportedTypes().Where(type => type.IsValueType && !type.IsEnum).Except(tested);
        if (untested.Any()) throw new Exception($"{untested.First()} is not tested");

        using var graph = new Graph(4, new[] { 0, 1, 1, 2, 2, 0, 2, 3 });
        using var explanation = graph.Explain();
        var tree = JsonSerializer.Deserialize<TreeNode[]>(JsonSerializer.Serialize(explanation.Tree));
        if (tree.Length == 0 || !tree.SequenceEqual(explanation.Tree)) throw new Exception("a tree does not come back");
        Console.WriteLine("C# and JSON: all checks hold");
    }

    static Type ComesBack<T>(T value, string json) where T : struct
    {
        foreach (var options in new[] { JsonSerializerOptions.Default, Generated.Default.Options })
        {
            string written = JsonSerializer.Serialize(value, options);
            if (written != json) throw new Exception($"{json} is written as {written}");
            if (!JsonSerializer.Deserialize<T>(json, options).Equals(value)) throw new Exception($"{json} does not come back");
        }
        return typeof(T);
    }
}

[JsonSerializable(typeof(Rectangle))]
[JsonSerializable(typeof(Turns))]
[JsonSerializable(typeof(Port))]
[JsonSerializable(typeof(TreeNode))]
partial class Generated : JsonSerializerContext { }
