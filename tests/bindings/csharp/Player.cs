using System;
using System.Collections;
using System.Globalization;
using System.IO;
using System.Linq;
using Orthobend;

/// <summary>The C# player: see ../main.rs.</summary>
static class Player
{
    static readonly Format[] Formats =
        { Format.Detect, Format.Json, Format.Svg, Format.GraphMl, Format.Gml, Format.Dot, Format.EdgeList, Format.Elk };
    static readonly Site[] Sites = { Site.Vertex, Site.Edge, Site.Source, Site.Target, Site.Group };
    static readonly Direction[] Directions = { Direction.None, Direction.Up, Direction.Right, Direction.Down, Direction.Left };
    static readonly Quantity[] Quantities =
        { Quantity.InputBytes, Quantity.Vertices, Quantity.Edges, Quantity.Ports, Quantity.Labels, Quantity.Groups, Quantity.Crossings };
    static readonly Action<string, int[], double[]>[] Properties =
    {
        Use(Property.Group), Use(Property.PortOrder), Use(Property.Parent), Use(Property.SourcePort),
        Use(Property.TargetPort), Use(Property.SourceFrame), Use(Property.TargetFrame), Use(Property.BendCost),
        Use(Property.Straight), Use(Property.Free), Use(Property.MinLength),
        Use(Property.SourceAngle), Use(Property.TargetAngle),
    };
    static readonly TextWriter Out = new StreamWriter(Console.OpenStandardOutput());

    static Graph graph = new Graph(), earlier;
    static Options options;
    static Drawing drawing;
    static Explanation explanation;
    static Editor editor;

    static void Main()
    {
        var input = new StreamReader(Console.OpenStandardInput());
        for (string command; (command = input.ReadLine()) != null; Line("%%"))
        {
            string[] parts = command.Split(new[] { '|' }, 2), words = parts[0].Split(' ');
            var reals = words.Skip(1).Select(word => double.Parse(word, CultureInfo.InvariantCulture)).ToArray();
            try
            {
                Build(words[0], reals.Select(real => (int)real).ToArray(), reals, parts[1]);
            }
            catch (OrthobendException error)
            {
                Line("error", error.Status, "vertex", error.Vertex ?? -1, "edge", $"{error.Edge ?? -1}:", error.Message);
            }
        }
        Out.Flush();
    }

    static void Build(string name, int[] n, double[] r, string text)
    {
        switch (name)
        {
            case "new": graph = new Graph(); break;
            case "arrays":
                int[] ends = From(n, 2, 2 * n[1]), rotations = From(n, 2 + ends.Length);
                graph = new Graph(n[0], ends, rotations.Any() ? rotations : null);
                break;
            case "read": graph = Graph.Read(text, Formats[n[0]]); break;
            case "load": graph.Load(System.Text.Encoding.UTF8.GetBytes(text), Formats[n[0]]); break;
            case "limit":
                graph.SetLimit(Quantities[n[0]], (long)r[1]);
                List("limits", Quantities.Select(graph.GetLimit));
                break;
            case "clone": graph = graph.Clone(); break;
            case "vertices": Line("first", graph.AddVertices(n[0])); break;
            case "edge": Line("edge", graph.AddEdge(n[0], n[1])); break;
            case "rotation": graph.SetRotation(n[0], From(n, 1)); break;
            case "outer": graph.SetOuterFace(n[0], n[1] == 1 ? Side.Right : Side.Left); break;
            case "embedding": graph.Embedding = n[0] == 1 ? Embedding.Automatic : Embedding.Given; break;
            case "size": graph.SetSize(n[0], r[1], r[2]); break;
            case "sizes": graph.SetSizes(n[0], From(r, 1)); break;
            case "position": graph.SetPosition(n[0], r[1], r[2]); break;
            case "positions": graph.SetPositions(n[0], From(r, 1)); break;
            case "clear-position": graph.ClearPosition(n[0]); break;
            case "route": graph.SetRoute(n[0], From(r, 1)); break;
            case "routes": graph.SetRoutes(n[0], From(n, 2, n[1] + 1), From(r, n[1] + 3)); break;
            case "spacing": graph.Spacing = r[0]; break;
            case "label": graph.SetLabel(n[0], text); break;
            case "labels": graph.SetLabels(n[0], text.Split(' ')); break;
            case "directed": graph.IsDirected = n[0] == 1; break;
            case "id": graph.SetId(n[0], text); break;
            case "ids": graph.SetIds(n[0], text.Split(' ')); break;
            default: Edit(name, n, r, text); break;
        }
    }

    static void Edit(string name, int[] n, double[] r, string text)
    {
        switch (name)
        {
            case "editor-open":
                editor = n.Length == 0 ? new Editor(graph, options) : new Editor(graph, options, fraction => n[0] == 1);
                break;
            case "editor-add-vertex": Line("vertex", editor.AddVertex(r[0], r[1])); break;
            case "editor-remove-vertex": editor.RemoveVertex(n[0]); break;
            case "editor-position": editor.SetPosition(n[0], r[1], r[2]); break;
            case "editor-clear-position": editor.ClearPosition(n[0]); break;
            case "editor-size": editor.SetSize(n[0], r[1], r[2]); break;
            case "editor-label": editor.SetLabel(n[0], text); break;
            case "editor-group": editor.SetGroup(n[0], n[1]); break;
            case "editor-add-port": Line("port", editor.AddPort(new Port(n[0], (Sides)n[1], r[2]))); break;
            case "editor-add-label": Line("label", editor.AddLabel(new Label(Sites[n[0]], n[1], text, r[2], r[3]))); break;
            case "editor-add-edge": Line("edge", editor.AddEdge(n[0], n[1])); break;
            case "editor-remove-edge": editor.RemoveEdge(n[0]); break;
            case "editor-attach": editor.Attach(n[0], n[1] == 1 ? End.Target : End.Source, n[2]); break;
            case "editor-attach-to-frame": editor.AttachToFrame(n[0], n[1] == 1 ? End.Target : End.Source, n[2]); break;
            case "editor-pin-route": editor.PinRoute(n[0], From(r, 1)); break;
            case "editor-update":
                var changes = editor.Update();
                List("vertices", changes.Vertices);
                List("edges", changes.Edges);
                List("labels", changes.Labels);
                List("groups", changes.Groups);
                break;
            case "editor-bounds": ShowPlaces(n, editor.GetBounds); break;
            case "editor-labels": ShowPlaces(n, editor.GetLabel); break;
            case "editor-frames": ShowPlaces(n, editor.GetFrame); break;
            case "editor-polylines":
                foreach (int edge in n)
                {
                    var points = editor.GetPolyline(edge);
                    List(edge + (points.Any() ? " at" : " nowhere"), points);
                }
                break;
            case "editor-snapshot":
                var snapshot = editor.Snapshot();
                graph = snapshot.Graph;
                Show(drawing = snapshot.Drawing);
                break;
            default: Demand(name, n, r, text); break;
        }
    }

    static void ShowPlaces(int[] indices, Func<int, Rectangle?> get)
    {
        foreach (int index in indices)
        {
            var place = get(index);
            Line(index + (place.HasValue ? " at " + Text(place.Value) : " nowhere"));
        }
    }

    /// <summary>Here and below, one item goes through the call for one.</summary>
    static void Demand(string name, int[] n, double[] r, string text)
    {
        switch (name)
        {
            case "add-ports":
                var ports = Every(3, n.Length, i => new Port(n[i], (Sides)n[i + 1], r[i + 2]));
                Line("first", ports.Length == 1 ? graph.AddPort(ports[0]) : graph.AddPorts(ports));
                break;
            case "add-labels":
                var labels = Every(4, n.Length, i => new Label(Sites[n[i]], n[i + 1], text.Split(' ')[i / 4], r[i + 2], r[i + 3]));
                Line("first", labels.Length == 1 ? graph.AddLabel(labels[0]) : graph.AddLabels(labels));
                break;
            case "add-rank-set": Line("first", graph.AddRankSet(new RankSet(n.Skip(2), (RankPlace)n[0], n[1] == 1))); break;
            case "add-groups": Line("first", n.Length == 1 ? graph.AddGroup(n[0]) : graph.AddGroups(n)); break;
            case "port-id": graph.SetPortId(n[0], text); break;
            case "group-id": graph.SetGroupId(n[0], text); break;
            case "set":
            case "get": Properties[n[0]](name, n, r); break;
            case "direction": graph.Direction = Directions[n[0]]; break;
            case "sketch": graph.IsSketch = n[0] == 1; break;
            case "aspect": graph.Aspect = r[0]; break;
            case "merge-fans": graph.MergesFans = n[0] == 1; break;
            case "setting":
                var all = text.Split(' ');
                var setting = Setting.Named(all[0]);
                if (n.Length > 0) graph.SetSettings(setting, n[0], all.Skip(1).ToArray());
                else if (all.Length > 1) graph.SetSetting(setting, all[1]);
                Line("values", graph.GetSettings(setting).Select(value => (object)(value ?? "null")).ToArray());
                break;
            case "clear-demands": graph.ClearDemands(); break;
            case "keep-strict-demands": foreach (var key in graph.KeepStrictDemands()) Line("removed", key); break;
            case "remember": earlier = graph.Clone(); break;
            case "start-from-earlier": graph.StartFrom(earlier, drawing); break;
            case "start-from-itself": graph.StartFrom(graph, drawing); break;
            case "show-demands": ShowDemands(); break;
            default: Solve(name, n); break;
        }
    }

    static Action<string, int[], double[]> Use<T>(Property<T> property) => (name, n, r) =>
    {
        if (name == "get")
        {
            List("values", n[2] == 1 ? new[] { graph.Get(property, n[1]) } : graph.GetAll(property, n[1], n[2]));
            return;
        }
        var values = r.Skip(2).Select(real => (T)Convert.ChangeType(real, typeof(T))).ToArray();
        if (values.Length == 1) graph.Set(property, n[1], values[0]);
        else graph.SetAll(property, n[1], values);
    };

    static void Solve(string name, int[] n)
    {
        switch (name)
        {
            case "options":
                options = new Options
                {
                    Compaction = n[0] == 1 ? Compaction.Fast : Compaction.Tight,
                    Solver = n[1] == 1 ? Solver.Flow : Solver.Automatic,
                    Nodes = new[] { Nodes.AsGiven, Nodes.Points, Nodes.Boxes }[n[2]],
                    Strict = n[3] == 1,
                    Threads = n[4],
                };
                break;
            case "show": ShowGraph(); break;
            case "count": Line("bends", graph.CountBends(options)); break;
            case "shape": Show(graph.Shape(options)); break;
            case "kept-shape": Show(graph.Shape(new Options { KeepDemands = true })); break;
            case "draw": Show(drawing = graph.Draw(options)); break;
            case "origin": Line("origin", drawing.Origin); break;
            case "progress": Progress(n[0] == 1); break;
            case "explain": Show(explanation = graph.Explain(options)); break;
            case "verify": Show(graph.Verify(drawing)); break;
            case "verify-layout": Show(graph.VerifyLayout()); break;
            case "judge": Show(graph.Judge(drawing)); break;
            case "judge-layout": Show(graph.JudgeLayout()); break;
            case "write": Show(graph.Write(drawing, Formats[n[0]])); break;
            case "write-explanation": Out.Write(graph.WriteExplanation(explanation, n[0] == 1)); break;
            case "write-cycles": Out.Write(graph.WriteExplanationSvg(drawing, explanation)); break;
            default: throw new ArgumentException("unknown command " + name);
        }
    }

    static void Progress(bool goesOn)
    {
        double last = 0;
        bool rises = true;
        var drawn = graph.Draw(options, fraction =>
        {
            rises &= fraction >= last;
            last = fraction;
            return goesOn;
        });
        Line("rises", rises, "to", last, "bends", drawn.Bends);
    }

    static void ShowGraph()
    {
        Line("counts", graph.VertexCount, graph.EdgeCount);
        Line("chosen", graph.Embedding == Embedding.Automatic);
        Line("directed", graph.IsDirected);
        Line("spacing", graph.Spacing);
        List("ends", graph.GetEnds());
        List("sizes", graph.GetSizes());
        List("positions", graph.GetPositions());
        for (int edge = 0; edge < graph.EdgeCount; edge++) List("route", graph.GetRoute(edge));
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
            Line("id", graph.GetId(vertex), "label", graph.GetLabel(vertex) ?? "(none)");
        foreach (var warning in graph.Warnings) Line("warning", warning);
    }

    static void ShowDemands()
    {
        Line("counts", graph.PortCount, graph.LabelCount, graph.GroupCount);
        Line("demands", graph.HasDemands);
        Line("direction", Array.IndexOf(Directions, graph.Direction));
        Line("sketch", graph.IsSketch);
        Line("aspect", graph.Aspect);
        Line("merges", graph.MergesFans);
        int index = 0;
        foreach (var port in graph.GetPorts())
            Line("port", graph.GetPortId(index++), port.Vertex, (int)port.Sides, port.Offset);
        foreach (var label in graph.GetAddedLabels())
            Line("label", label.Text, (int)label.Site, label.Owner, Math.Ceiling(label.Width), Math.Ceiling(label.Height));
        List("groups", Every(1, graph.GroupCount, graph.GetGroupId));
        foreach (var set in graph.GetRankSets())
            List("rank-set", new[] { (int)set.Place, set.IsOrdered ? 1 : 0 }.Concat(set.Members));
    }

    static void Show(Shape shape)
    {
        Line("bends", shape.Bends);
        Line("method", shape.Method);
        List("turns", shape.Turns);
        List("angles", shape.Angles);
        List("ranks", shape.Ranks);
        List("outer", shape.OuterDarts);
        List("certificate", shape.Certificate ?? new int[0]);
    }

    static void Show(Drawing drawn)
    {
        Line("bends", drawn.Bends);
        Line("crossings", drawn.Crossings);
        Line("length", drawn.Length);
        Line("extent", drawn.Width, drawn.Height);
        Line("method", drawn.Method);
        Line("proven", drawn.IsMinimum);
        List("positions", drawn.Positions);
        List("sizes", drawn.Sizes);
        for (int edge = 0; edge < drawn.Turns.Count; edge++) List("polyline", drawn.Polyline(edge));
        List("points", drawn.Points);
        List("offsets", drawn.PointOffsets);
        List("turns", drawn.Turns);
        List("angles", drawn.Angles);
        List("certificate", drawn.Certificate ?? new int[0]);
        List("ports", drawn.Ports);
        List("labels", drawn.Labels);
        List("frames", drawn.Frames);
        List("junctions", drawn.Junctions);
        foreach (var note in drawn.Notes) Line("note", note);
    }

    static void Show(Explanation reasons)
    {
        Line("bends", reasons.Bends);
        foreach (var cycle in reasons.Cycles)
        {
            Line("cycle forces", cycle.Bends, "reflex", cycle.Reflex);
            List("vertices", cycle.Vertices);
            List("edges", cycle.Edges);
        }
        foreach (var node in reasons.Tree)
        {
            Line("node", node.Kind, node.Parent, node.Source, node.Target, node.Budget,
                node.MinSpirality, node.MaxSpirality, node.Spirality);
        }
    }

    static void Show(Verdict verdict)
    {
        Line("bends", verdict.Bends);
        Line("crossings", verdict.Crossings);
        Line("minimum", verdict.Minimum ?? -1);
    }

    static void Show(Findings findings)
    {
        Show(findings.Verdict);
        Line("backward", findings.BackwardEdges, "bent", findings.BentEdges);
        Line("unmet", findings.UnmetDemands);
    }

    static void Show(Document document)
    {
        foreach (var warning in document.Warnings) Line("warning", warning);
        Out.Write(document.Text);
    }

    static T[] From<T>(T[] values, int start, int count = int.MaxValue) => values.Skip(start).Take(count).ToArray();

    static T[] Every<T>(int step, int end, Func<int, T> make) =>
        Enumerable.Range(0, end / step).Select(i => make(step * i)).ToArray();

    static string Text(object value)
    {
        if (value is Point point) return $"{point.X} {point.Y}";
        if (value is Size size) return $"{size.Width} {size.Height}";
        if (value is Rectangle place) return $"{Text(place.Corner)} {Text(place.Size)}";
        if (value is Turns turns) return $"{turns.Left} {turns.Right}";
        if (value is bool flag) return flag ? "1" : "0";
        if (value is double real)
            return double.IsNaN(real) ? "-" : (real == 0 ? 0 : real).ToString("F1", CultureInfo.InvariantCulture);
        return Convert.ToString(value, CultureInfo.InvariantCulture);
    }

    static void List(string name, IEnumerable values) =>
        Out.Write(name + string.Concat(values.Cast<object>().Select(value => " " + Text(value))) + "\n");

    static void Line(string name, params object[] values) => List(name, values);
}
