using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using Orthobend;

/// <summary>What the C# classes add to the C API: lifetimes, threads, exceptions and text.</summary>
static class WrapperTest
{
    static void Main()
    {
        Check(typeof(Graph).Assembly.GetName().Version.ToString(3) == Library.Version);
        UseAfterDisposeThrows();
        AChangeDuringACallThrowsAndADisposeWaits();
        ADisposeThatRacesWithCallsNeverCrashes();
        ThreadsSolveAtOnce();
        AnExceptionInTheCallbackCancelsAndIsRethrown();
        ATokenCancels();
        AnEditorOutlivesItsGraphAndASnapshotItsEditor();
        TextSurvives();
        BadArgumentsThrow();
        DemandsHaveDefaultsAndRefuseBadArguments();
        SettingsHaveTypesAndKeepEveryDigit();
        StartingFromSomethingDisposedThrows();
        ResultsAreImmutable();
        StructsAreValues();
        StructsCanBeReflectedOn();
        Console.WriteLine("C# wrapper: all checks hold");
    }

    static void Check(bool holds)
    {
        if (!holds) throw new Exception("a check failed");
    }

    static T Throws<T>(Action call) where T : Exception
    {
        try
        {
            call();
        }
        catch (T thrown)
        {
            return thrown;
        }
        throw new Exception($"no {typeof(T)} was thrown");
    }

    static void Invalid(Action call) => Check(Throws<OrthobendException>(call).Status == Status.InvalidArgument);

    static Task<T> OnAThread<T>(Func<T> call) => Task.Factory.StartNew(call, TaskCreationOptions.LongRunning);

    static Graph Triangles(int count)
    {
        var graph = new Graph();
        for (int i = 0; i < count; i++)
        {
            int first = graph.AddVertices(3);
            for (int j = 0; j < 3; j++) graph.AddEdge(first + j, first + (j + 1) % 3);
        }
        return graph;
    }

    static void UseAfterDisposeThrows()
    {
        var graph = Triangles(1);
        var drawing = graph.Draw();
        var explanation = graph.Explain();
        drawing.Dispose();
        explanation.Dispose();
        Throws<ObjectDisposedException>(() => graph.Verify(drawing));
        Throws<ObjectDisposedException>(() => graph.WriteExplanation(explanation));
        graph.Dispose();
        graph.Dispose();
        Throws<ObjectDisposedException>(() => graph.Draw());
        Throws<ObjectDisposedException>(() => graph.AddVertices(1));
        Throws<ObjectDisposedException>(() => graph.GetRoute(0));
        Check(drawing.Positions.Count == 3 && explanation.Cycles[0].Bends == 1);
    }

    static void AChangeDuringACallThrowsAndADisposeWaits()
    {
        var graph = Triangles(50);
        int calls = 0;
        var drawing = graph.Draw(null, fraction => OnAThread(() =>
        {
            if (calls++ == 0)
                Check(Throws<InvalidOperationException>(() => graph.AddVertices(1)).Message.Contains("in use"));
            graph.Dispose();
            Throws<ObjectDisposedException>(() => graph.CountBends());
            GC.Collect();
            return true;
        }).Result);
        Check(drawing.Bends == 50);
        Throws<ObjectDisposedException>(() => graph.Draw());

        var edited = Triangles(1);
        var editor = new Editor(edited, null, fraction =>
        {
            edited.Dispose();
            return true;
        });
        Check(editor.GetBounds(2).HasValue);
    }

    static void ADisposeThatRacesWithCallsNeverCrashes()
    {
        for (int round = 0; round < 100; round++)
        {
            var graph = Triangles(5);
            var started = new ManualResetEventSlim();
            var calls = OnAThread(() => Throws<ObjectDisposedException>(() =>
            {
                started.Set();
                while (true) Check(graph.CountBends() == 5);
            }));
            started.Wait();
            graph.Dispose();
            calls.Wait();
        }
    }

    static void ThreadsSolveAtOnce()
    {
        var graph = Triangles(100);
        var expected = graph.Draw().Points;
        Func<bool> solve = () => Enumerable.Range(0, 25).All(round => graph.Draw().Points.SequenceEqual(expected));
        Check(Task.WhenAll(Enumerable.Range(0, 4).Select(thread => OnAThread(solve))).Result.All(equal => equal));
    }

    static void AnExceptionInTheCallbackCancelsAndIsRethrown()
    {
        var graph = Triangles(5);
        foreach (double start in new[] { 0.0, 1.0 })
        {
            var thrown = new TimeoutException();
            int throws = 0;
            Check(thrown == Throws<TimeoutException>(() => graph.Draw(null, fraction =>
            {
                if (fraction < start) return true;
                throws++;
                throw thrown;
            })));
            Check(throws == 1);
        }
        Check(graph.AddVertices(1) == 15);
    }

    static void ATokenCancels()
    {
        var graph = Triangles(5);
        var source = new CancellationTokenSource();
        Check(graph.Draw(source.Token).Bends == 5 && new Editor(graph, source.Token).GetBounds(14).HasValue);
        Check(Throws<OrthobendException>(() => graph.Draw(null, source.Token, fraction => false)).Status == Status.Cancelled);
        source.Cancel();
        Check(Throws<OperationCanceledException>(() => graph.Draw(source.Token)).CancellationToken == source.Token);
        Check(Throws<OperationCanceledException>(() => new Editor(graph, source.Token)).CancellationToken == source.Token);

        var draws = new Func<CancellationToken, Func<double, bool>, object>[]
        {
            (token, progress) => graph.Draw(null, token, progress),
            (token, progress) => new Editor(graph, null, token, progress),
        };
        foreach (var draw in draws)
        {
            var late = new CancellationTokenSource();
            int reports = 0;
            var thrown = Throws<OperationCanceledException>(() => draw(late.Token, fraction =>
            {
                late.Cancel();
                return ++reports > 0;
            }));
            Check(thrown.CancellationToken == late.Token && reports == 1);
        }
        Check(graph.AddVertices(1) == 15);
    }

    static void AnEditorOutlivesItsGraphAndASnapshotItsEditor()
    {
        var graph = Triangles(1);
        var editor = new Editor(graph);
        graph.Dispose();
        Throws<ObjectDisposedException>(() => new Editor(graph));
        Throws<ArgumentNullException>(() => new Editor(null));
        Invalid(() => editor.GetBounds(-1));
        Invalid(() => editor.PinRoute(0, 1, 2, 3));
        Invalid(() => editor.Attach(0, (End)2, Graph.None));
        var snapshot = editor.Snapshot();
        editor.Dispose();
        Throws<ObjectDisposedException>(() => editor.Update());
        Check(snapshot.Graph.Verify(snapshot.Drawing).Bends == 1);
        snapshot.Dispose();
        Throws<ObjectDisposedException>(() => snapshot.Graph.Draw());
    }

    static void TextSurvives()
    {
        var graph = Triangles(1);
        graph.SetLabel(1, "\U0001F600\0\u00E9");
        graph.SetLabel(2, "");
        Check(graph.GetLabel(1) == "\U0001F600\0\u00E9" && graph.GetLabel(2) == "" && graph.GetLabel(0) == null);
        Invalid(() => graph.SetLabel(1, "\U0001F600".Substring(1)));
        const string declared =
            "<?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph><node id='\u00E9'/></graph></graphml>";
        Check(Graph.Read(declared).GetId(0) == "\u00E9");
    }

    static void BadArgumentsThrow()
    {
        var graph = Triangles(1);
        Invalid(() => graph.AddVertices(-1));
        Invalid(() => graph.AddEdge(0, -1));
        Invalid(() => new Graph(2, new[] { 0, -1 }));
        Invalid(() => new Graph(2, new[] { 0, 1, 1 }));
        Invalid(() => graph.SetSizes(0, 1, 2, 3));
        Invalid(() => graph.SetRoutes(0, new[] { 0, 2 }, new double[2]));
        Invalid(() => graph.SetRoutes(0, new[] { -1, 1 }, new double[2]));
        Invalid(() => graph.SetRoutes(0, new int[0], new double[0]));
        Invalid(() => graph.Draw(new Options { Nodes = (Nodes)7 }));
        Throws<ArgumentOutOfRangeException>(() => new Options { Threads = -1 });
        Check(Throws<OrthobendException>(() => new Graph(2, new int[2], new int[1])).Status == Status.InvalidEmbedding);
        Throws<ArgumentNullException>(() => graph.SetRotation(0, null));
        Throws<ArgumentNullException>(() => graph.Verify(null));
        Throws<ArgumentOutOfRangeException>(() => graph.Draw().Polyline(3));
    }

    static void DemandsHaveDefaultsAndRefuseBadArguments()
    {
        var graph = Triangles(1);
        graph.AddPort(new Port(1));
        graph.AddLabel(new Label(Site.Edge, 0, "a\0b"));
        Invalid(() => graph.AddPort(new Port(-1)));
        Invalid(() => graph.AddPort(default(Port)));
        Invalid(() => graph.AddLabel(new Label((Site)9, 0, "")));
        Invalid(() => graph.AddGroup(-2));
        Invalid(() => graph.Set(Property.Group, 0, -2));
        Invalid(() => graph.GetAll(Property.Free, 0, int.MaxValue));
        Invalid(() => graph.Direction = (Direction)5);
        Throws<ArgumentNullException>(() => graph.AddLabel(null));
        Throws<ArgumentNullException>(() => graph.Set(null, 0, true));
        Check(graph.GetPorts().Single().Sides == Sides.Any && double.IsNaN(graph.GetPorts()[0].Offset));
        Check(graph.GetAddedLabels().Single().Text == "a\0b" && graph.GetAddedLabels()[0].Width > 0);
        Check(graph.Get(Property.Parent, graph.AddGroup()) == Graph.None);
    }

    static void SettingsHaveTypesAndKeepEveryDigit()
    {
        var graph = Triangles(1);
        Check(graph.GetSetting(Setting.EdgeSpacing) == null);
        graph.SetSetting(Setting.EdgeSpacing, 12);
        Check(graph.GetSetting(Setting.EdgeSpacing) == 12);
        graph.SetSetting(Setting.EdgeSpacing, 1e-5 / 3);
        graph.SetSetting(Setting.BendCost, 4);
        graph.SetSettings(Setting.BendCost, 1, 1000, null);
        graph.SetSetting(Setting.Free, 2, true);
        Check(graph.GetSetting(Setting.EdgeSpacing) == 1e-5 / 3);
        Check(graph.GetSettings(Setting.BendCost).SequenceEqual(new int?[] { 4, 1000, 1 }));
        Check(graph.GetSetting(Setting.Free, 2) == true && graph.Get(Property.Free, 2));
        Invalid(() => graph.SetSetting(Setting.EdgeSpacing, double.NaN));
        Invalid(() => graph.SetSetting(Setting.Free, -1, true));
        Invalid(() => graph.SetSetting(Setting.Named("spacing\0x"), "3"));
        graph.SetSetting(Setting.EdgeSpacing, null);
        Check(graph.GetSetting(Setting.EdgeSpacing) == null);
    }

    static void StartingFromSomethingDisposedThrows()
    {
        Graph graph = Triangles(1), earlier = graph.Clone();
        var drawing = earlier.Draw();
        earlier.Dispose();
        Throws<ObjectDisposedException>(() => graph.StartFrom(earlier, drawing));
        drawing.Dispose();
        Throws<ObjectDisposedException>(() => graph.StartFrom(graph, drawing));
        Check(!graph.IsSketch);
    }

    static void ResultsAreImmutable()
    {
        var drawing = Triangles(1).Draw();
        Throws<NotSupportedException>(() => ((IList<Point>)drawing.Polyline(0))[0] = new Point());
        Throws<NotSupportedException>(() => ((IList<byte>)drawing.Angles)[0] = 0);
    }

    static Type[] Structs() => typeof(Graph).Assembly.GetExportedTypes().Where(type => type.IsValueType && !type.IsEnum).ToArray();

    static void StructsAreValues()
    {
        var tested = new[]
        {
            IsValue(2, n => new Point(n[0], n[1]), (a, b) => a == b, (a, b) => a != b),
            IsValue(2, n => new Size(n[0], n[1]), (a, b) => a == b, (a, b) => a != b),
            IsValue(2, n => new Turns(n[0], n[1]), (a, b) => a == b, (a, b) => a != b),
            IsValue(4, n => new Rectangle(new Point(n[0], n[1]), new Size(n[2], n[3])), (a, b) => a == b, (a, b) => a != b),
            IsValue(3, n => new Port(n[0], (Sides)n[1], n[2] / 2.0), (a, b) => a == b, (a, b) => a != b),
            IsValue(8, n => new TreeNode((NodeKind)n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7]), (a, b) => a == b, (a, b) => a != b),
        };
        Check(!Structs().Except(tested).Any());

        double otherNaN = BitConverter.Int64BitsToDouble(0x7FF8000000000001), minusZero = BitConverter.Int64BitsToDouble(long.MinValue);
        var offsets = new[] { double.NaN, otherNaN, 0, minusZero };
        Check(new HashSet<Port>(offsets.Select(offset => new Port(0, Sides.Any, offset))).Count == 2);
    }

    /// <summary>Tries 65,536 values or so: every combination of small numbers for the parts.</summary>
    static Type IsValue<T>(int parts, Func<int[], T> make, Func<T, T, bool> equal, Func<T, T, bool> differ) where T : IEquatable<T>
    {
        int bits = 16 / parts, count = 1 << bits * parts;
        Func<int, T> nth = i => make(Enumerable.Range(0, parts).Select(part => (i >> bits * part) % (1 << bits) - 1).ToArray());
        T first = nth(0), same = nth(0);
        Check(equal(first, same) && !differ(first, same) && first.Equals((object)same) && first.GetHashCode() == same.GetHashCode());
        Check(!first.Equals(null) && !first.Equals("another type"));
        var codes = new HashSet<int>();
        for (int i = 1; i < count; i++)
        {
            T other = nth(i);
            Check(differ(first, other) && !equal(first, other) && !first.Equals((object)other));
            codes.Add(other.GetHashCode());
        }
        Check(codes.Count > count - 20);
        return typeof(T);
    }

    /// <summary>As serializers and data binding do. It throws if an attribute is from a library that is missing.</summary>
    static void StructsCanBeReflectedOn() =>
        Check(Structs().SelectMany(type => type.GetMembers()).SelectMany(member => member.GetCustomAttributes(false)).All(it => it is Attribute));
}
