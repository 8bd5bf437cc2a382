using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text;
using Orthobend;

/// <summary>Native memory and the garbage collector. It asks glibc what is allocated.</summary>
static class MemoryTest
{
    const int Count = 1000, Megabyte = 1 << 20;
    static readonly int[] Indices = Enumerable.Range(0, Count).ToArray();
    static readonly int[] RingEnds = Indices.SelectMany(i => new[] { i, (i + 1) % Count }).ToArray();
    static readonly byte[] RingFile = Encoding.UTF8.GetBytes($"graph {{ {string.Join(" -- ", Indices)} -- 0 }}");
    static readonly string Page = new string('x', 20000);

    static void Main()
    {
        // First, while nothing else has given the collector a reason.
        DisposingStartsNoCollection();
        // Each of these allocates next to nothing that the collector sees by itself.
        IsFreedIfForgotten("files", () => Graph.Read(RingFile));
        IsFreedIfForgotten("grown graphs", () => Changed(new Graph(), graph => graph.AddVertices(100000)));
        IsFreedIfForgotten("graphs that grew old", () => Changed(new Graph(500000, new int[0]), graph =>
        {
            GC.Collect(0);
            GC.Collect(0);
            GC.KeepAlive(graph);
        }));
        using (var titled = Changed(new Graph(1, new int[0]), graph => graph.SetGroupId(graph.AddGroup(), Page + Page + Page)))
        {
            IsFreedIfForgotten("clones", titled.Clone);
            IsFreedIfForgotten("editors", () => new Editor(titled));
        }
        GraphsAreEstimated();
        ResultsAreEstimated();
        Console.WriteLine("C# memory: all checks hold");
    }

    /// <summary>The ten numbers of struct mallinfo, of which these are the mapped and the other bytes in use.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 40)]
    struct MallocInfo
    {
        [FieldOffset(16)] public uint Mapped;
        [FieldOffset(28)] public uint InArenas;
    }

    [DllImport("libc.so.6")]
    static extern MallocInfo mallinfo();

    static long Allocated()
    {
        var info = mallinfo();
        return (long)info.Mapped + info.InArenas;
    }

    static T Changed<T>(T value, Action<T> change)
    {
        change(value);
        return value;
    }

    static Graph Ring() => new Graph(Count, RingEnds);

    /// <summary>The bytes that disposing of one of these gives back.</summary>
    static long Measure(Func<IDisposable> make)
    {
        var all = Enumerable.Range(0, 8).Select(i => make()).ToList();
        GC.Collect();
        GC.WaitForPendingFinalizers();
        long before = Allocated();
        all.ForEach(one => one.Dispose());
        return (before - Allocated()) / all.Count;
    }

    static void DisposingStartsNoCollection()
    {
        int before = GC.CollectionCount(GC.MaxGeneration);
        using (var ring = Ring())
            for (int i = 0; i < 10000; i++) ring.Clone().Dispose();
        int collections = GC.CollectionCount(GC.MaxGeneration) - before;
        if (collections > 0) throw new Exception($"a program that disposes had {collections} full collections");
    }

    static void IsFreedIfForgotten(string what, Func<IDisposable> make)
    {
        long each = Measure(make), start = Allocated();
        if (each < 50000) throw new Exception($"{what} of {each} bytes are too small to tell");
        for (long made = 0; made < 250 * Megabyte; made += each)
        {
            make();
            // This starts no collection. It only keeps a busy machine from starving the finalizers.
            GC.WaitForPendingFinalizers();
            if (made / each % 64 == 0 && Allocated() - start > 150 * Megabyte) throw new Exception($"forgotten {what} fill the memory");
        }
    }

    static void IsEstimated(string what, Func<IDisposable> make)
    {
        const BindingFlags hidden = BindingFlags.Instance | BindingFlags.NonPublic;
        using (var one = make())
        {
            var handle = one.GetType().GetFields(hidden).Select(field => field.GetValue(one)).OfType<SafeHandle>().Single();
            long estimate = (long)handle.GetType().GetProperty("Bytes", hidden).GetValue(handle), bytes = Measure(make);
            // Too much only brings a collection forward.
            if (estimate < bytes / 3 || estimate > 20 * bytes)
                throw new Exception($"{what}: {bytes} bytes, but Footprint.cs makes it {estimate}");
        }
    }

    static void GraphsAreEstimated()
    {
        IsEstimated("arrays", Ring);
        IsEstimated("a file", () => Graph.Read(RingFile));
        var changes = new Dictionary<string, Action<Graph>>
        {
            ["loading"] = graph => graph.Load(RingFile),
            ["vertices"] = graph => graph.AddVertices(20 * Count),
            ["edges"] = graph => Array.ForEach(RingEnds, i => graph.AddEdge(0, 1)),
            ["a route"] = graph => graph.SetRoute(0, new double[10 * Count]),
            ["a label"] = graph => graph.SetLabel(0, Page),
            ["an id"] = graph => graph.SetId(0, Page),
            ["an added label"] = graph => graph.AddLabel(new Label(Site.Edge, 0, Page)),
            ["ports"] = graph => graph.AddPorts(Array.ConvertAll(Indices, i => new Port(0))),
            ["a port's id"] = graph => graph.SetPortId(graph.AddPort(new Port(0)), Page),
            ["groups"] = graph => graph.AddGroups(Array.ConvertAll(RingEnds, i => Graph.None)),
            ["rank sets"] = graph => Array.ForEach(Indices, i => graph.AddRankSet(new RankSet(new[] { 0 }))),
        };
        foreach (var change in changes) IsEstimated(change.Key, () => Changed(new Graph(2, new[] { 0, 1 }), change.Value));
    }

    static void ResultsAreEstimated()
    {
        var triangles = Indices.Take(300).SelectMany(i => new[] { i, i / 3 * 3 + (i + 1) % 3 }).ToArray();
        using (var graph = new Graph(300, triangles))
        using (var drawing = graph.Draw())
        using (var editor = new Editor(graph))
        using (var pair = new Graph(2, new[] { 0, 1 }))
        {
            IsEstimated("a drawing", () => graph.Draw());
            IsEstimated("an explanation", () => graph.Explain());
            IsEstimated("a sketch", () => Changed(graph.Clone(), next => next.StartFrom(graph, drawing)));
            IsEstimated("an editor", () => new Editor(graph));
            IsEstimated("a snapshot", () => Changed(editor.Snapshot(), snapshot => snapshot.Drawing.Dispose()).Graph);
            IsEstimated("an editor's boxes", () => Changed(new Editor(pair), grown => Array.ForEach(Indices, i => grown.AddVertex(9, 9))));
            IsEstimated("an editor's label", () => Changed(new Editor(pair), grown => grown.SetLabel(0, Page + Page)));
        }
    }
}
