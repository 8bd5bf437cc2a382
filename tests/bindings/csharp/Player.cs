using System;
using System.Collections;
using System.Globalization;
using System.IO;
using System.Linq;
using Orthobend;

/// <summary>The C# player: see ../main.rs.</summary>
static class Player
{
    static readonly Format[] Formats = { Format.Detect, Format.Json, Format.Svg, Format.GraphMl, Format.Gml, Format.Dot };
    static readonly TextWriter Out = new StreamWriter(Console.OpenStandardOutput());

    static Graph graph = new Graph();
    static Options options;
    static Drawing drawing;
    static Explanation explanation;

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
            case "route": graph.SetRoute(n[0], From(r, 1)); break;
            case "routes": graph.SetRoutes(n[0], From(n, 2, n[1] + 1), From(r, n[1] + 3)); break;
            case "spacing": graph.Spacing = r[0]; break;
            case "label": graph.SetLabel(n[0], text); break;
            case "labels": graph.SetLabels(n[0], text.Split(' ')); break;
            case "directed": graph.IsDirected = n[0] == 1; break;
            default: Solve(name, n); break;
        }
    }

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
                };
                break;
            case "show": ShowGraph(); break;
            case "count": Line("bends", graph.CountBends(options)); break;
            case "shape": Show(graph.Shape(options)); break;
            case "draw": Show(drawing = graph.Draw(options)); break;
            case "progress": Progress(n[0] == 1); break;
            case "explain": Show(explanation = graph.Explain(options)); break;
            case "verify": Show(graph.Verify(drawing)); break;
            case "verify-layout": Show(graph.VerifyLayout()); break;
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

    static void Show(Shape shape)
    {
        Line("bends", shape.Bends);
        Line("method", shape.Method);
        List("turns", shape.Turns);
        List("angles", shape.Angles);
        List("ranks", shape.Ranks);
        List("outer", shape.OuterDarts);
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

    static void Show(Document document)
    {
        foreach (var warning in document.Warnings) Line("warning", warning);
        Out.Write(document.Text);
    }

    static T[] From<T>(T[] values, int start, int count = int.MaxValue) => values.Skip(start).Take(count).ToArray();

    static string Text(object value)
    {
        if (value is Point point) return $"{point.X} {point.Y}";
        if (value is Size size) return $"{size.Width} {size.Height}";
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
