using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.Threading;
using static Orthobend.Interop;
using static Orthobend.Native;

namespace Orthobend
{
    /// <summary>A drawing in which every box stays where it is, until the caller moves it.</summary>
    /// <remarks>
    /// Make any edits, and then call <see cref="Update"/>. Items keep the numbers that they had in the graph,
    /// also after a removal, and no number is used twice. A call that fails throws an
    /// <see cref="OrthobendException"/> and changes nothing. Use an editor from one thread at a time: calls
    /// that overlap may throw <see cref="InvalidOperationException"/>.
    /// </remarks>
    public sealed class Editor : IDisposable
    {
        private readonly EditorHandle handle;

        /// <summary>The part of its native memory that the graph of a snapshot has too.</summary>
        private long graphBytes;

        /// <summary>Draws a graph as <see cref="Graph.Draw(Options, Func{double, bool})"/> does, and keeps a copy of it.</summary>
        public Editor(Graph graph, [AllowNull] Options options = null, [AllowNull] Func<double, bool> progress = null)
            : this(graph, options, CancellationToken.None, progress) { }

        /// <summary>Draws a graph with the default options, and keeps a copy of it.</summary>
        /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
        public Editor(Graph graph, CancellationToken cancellationToken) : this(graph, null, cancellationToken) { }

        /// <summary>Draws a graph, and keeps a copy of it.</summary>
        /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
        public Editor(
            Graph graph, [AllowNull] Options options, CancellationToken cancellationToken,
            [AllowNull] Func<double, bool> progress = null)
        {
            NotNull(graph, nameof(graph));
            cancellationToken.ThrowIfCancellationRequested();
            // First, since the graph may be disposed while it is drawn.
            long items = (long)graph.VertexCount + graph.EdgeCount;
            handle = graph.Watch<EditorHandle>(options, cancellationToken, progress, orthobend_editor_new);
            Grow(graph.Bytes, items);
        }

        /// <summary>
        /// Adds a box, or with a size of 0 by 0 a point, and returns its number. Unless it is given a position,
        /// the next update places it beside its neighbours.
        /// </summary>
        public int AddVertex(double width, double height)
        {
            using (handle.Write())
            {
                Check(orthobend_editor_add_vertex(handle, width, height, out int number, out var e), ref e);
                Grow(Footprint.Items(1), 1);
                return number;
            }
        }

        /// <summary>Removes a vertex with its edges, ports and labels.</summary>
        public void RemoveVertex(int vertex)
        {
            using (handle.Write()) Check(orthobend_editor_remove_vertex(handle, Natural(vertex), out var e), ref e);
        }

        /// <summary>Moves the point of a vertex, or the top-left corner of its box.</summary>
        public void SetPosition(int vertex, double x, double y)
        {
            using (handle.Write()) Check(orthobend_editor_set_position(handle, Natural(vertex), x, y, out var e), ref e);
        }

        /// <summary>Takes away the position of a vertex, so that the next update places it anew.</summary>
        public void ClearPosition(int vertex)
        {
            using (handle.Write()) Check(orthobend_editor_clear_position(handle, Natural(vertex), out var e), ref e);
        }

        /// <summary>Resizes a box, whose top-left corner stays. It must keep room for the offsets of its ports.</summary>
        public void SetSize(int vertex, double width, double height)
        {
            using (handle.Write())
                Check(orthobend_editor_set_size(handle, Natural(vertex), width, height, out var e), ref e);
        }

        /// <summary>Sets the text that a snapshot shows inside a vertex.</summary>
        public void SetLabel(int vertex, string label)
        {
            byte[] text = Utf8(NotNull(label, nameof(label)));
            using (handle.Write())
            {
                Check(orthobend_editor_set_label(handle, Natural(vertex), text, (UIntPtr)text.Length, out var e), ref e);
                Grow(Footprint.Texts(1, text.Length));
            }
        }

        /// <summary>Moves a vertex directly inside a group, or with <see cref="Graph.None"/> out of all.</summary>
        public void SetGroup(int vertex, int group)
        {
            using (handle.Write())
                Check(orthobend_editor_set_group(handle, Natural(vertex), NaturalOrNone(group), out var e), ref e);
        }

        /// <summary>Adds a port and returns its number.</summary>
        public int AddPort(Port port)
        {
            using (handle.Write())
            {
                Check(orthobend_editor_add_port(
                    handle, Natural(port.Vertex), port.Sides, port.Offset, out int number, out var e), ref e);
                Grow(Footprint.Items(1));
                return number;
            }
        }

        /// <summary>Adds a label and returns its number.</summary>
        public int AddLabel(Label label)
        {
            byte[] text = Utf8(NotNull(label, nameof(label)).Text);
            using (handle.Write())
            {
                Check(orthobend_editor_add_label(handle, label.Site, label.Owner, text, (UIntPtr)text.Length,
                    label.Width, label.Height, out int number, out var e), ref e);
                Grow(Footprint.Texts(1, text.Length));
                return number;
            }
        }

        /// <summary>Adds an edge and returns its number.</summary>
        public int AddEdge(int source, int target)
        {
            using (handle.Write())
            {
                Check(orthobend_editor_add_edge(handle, Natural(source), Natural(target), out int number, out var e), ref e);
                Grow(Footprint.Items(1), 1);
                return number;
            }
        }

        /// <summary>Removes an edge with its labels.</summary>
        public void RemoveEdge(int edge)
        {
            using (handle.Write()) Check(orthobend_editor_remove_edge(handle, Natural(edge), out var e), ref e);
        }

        /// <summary>Lets an end of an edge meet a port of its vertex, or with <see cref="Graph.None"/> any place on it.</summary>
        public void Attach(int edge, End end, int port) => Attach(edge, end, NaturalOrNone(port), Graph.None);

        /// <summary>Lets an end of an edge meet the frame of a group.</summary>
        public void AttachToFrame(int edge, End end, int group) => Attach(edge, end, Graph.None, NaturalOrNone(group));

        /// <summary>
        /// Gives an edge a route that it keeps, from the border of its source to that of its target: an x and a y
        /// for each point. With none, the edge is routed for the caller again.
        /// </summary>
        public void PinRoute(int edge, params double[] points)
        {
            var count = (UIntPtr)Pairs(points, nameof(points));
            using (handle.Write())
            {
                Check(orthobend_editor_pin_route(handle, Natural(edge), points, count, out var e), ref e);
                Grow(Footprint.Numbers(points));
            }
        }

        /// <summary>
        /// Brings the drawing up to date with the edits since the last call. It fails if the route of a pinned
        /// edge no longer meets its boxes, and the edits then stay for the next call.
        /// </summary>
        public unsafe Changes Update()
        {
            using (handle.Write())
            {
                Check(orthobend_editor_update(handle, out var view, out var e), ref e);
                return new Changes(*(ChangesView*)view);
            }
        }

        /// <summary>The box of a vertex, or null if it is removed or waits for a place.</summary>
        public Rectangle? GetBounds(int vertex) => GetPlace(orthobend_editor_get_bounds, vertex);

        /// <summary>The place of a label, or null if it is removed or waits for an update.</summary>
        public Rectangle? GetLabel(int label) => GetPlace(orthobend_editor_get_label, label);

        /// <summary>The frame of a group, or null if there is no such group.</summary>
        public Rectangle? GetFrame(int group) => GetPlace(orthobend_editor_get_frame, group);

        /// <summary>An edge from source to target: its two ends and every bend. Empty if it is removed or waits for an update.</summary>
        public IReadOnlyList<Point> GetPolyline(int edge)
        {
            // The editor lends one array for all edges, so this is no mere reading.
            using (handle.Write())
            {
                Check(orthobend_editor_get_polyline(handle, Natural(edge), out var points, out var count, out var e), ref e);
                return List<Point>(points, (int)count);
            }
        }

        /// <summary>The graph as it stands and its whole drawing. It fails if there are edits since the last update.</summary>
        public Snapshot Snapshot()
        {
            using (handle.Read())
            {
                Check(orthobend_editor_snapshot(handle, out var graph, out var drawing, out var e), ref e);
                return new Snapshot(new Graph(graph, graphBytes), new Drawing(drawing));
            }
        }

        /// <summary>Frees the editor, once no call is using it. Its snapshots stay usable.</summary>
        public void Dispose() => handle.Dispose();

        private void Grow(long bytesOfGraph, long verticesAndEdges = 0)
        {
            graphBytes += bytesOfGraph;
            handle.Grow(bytesOfGraph + Footprint.Editor(verticesAndEdges));
        }

        private void Attach(int edge, End end, int port, int group)
        {
            if (end != End.Source && end != End.Target) throw OrthobendException.Invalid($"{end} is no end of an edge");
            using (handle.Write())
                Check(orthobend_editor_attach(handle, Natural(edge), end == End.Target, port, group, out var e), ref e);
        }

        private delegate Status PlaceGetter(EditorHandle editor, int index, out Rectangle place, out IntPtr error);

        private Rectangle? GetPlace(PlaceGetter getter, int index)
        {
            using (handle.Read())
            {
                if (getter(handle, Natural(index), out var place, out var error) == 0) return place;
                orthobend_error_free(error);
                return null;
            }
        }
    }

    /// <summary>An end of an edge.</summary>
    public enum End
    {
        /// <summary>Where it starts.</summary>
        Source,
        /// <summary>Where it ends.</summary>
        Target,
    }

    /// <summary>What an update of an editor has moved, added or removed. Each list ascends. Immutable.</summary>
    public sealed class Changes
    {
        internal Changes(ChangesView view)
        {
            Vertices = List<int>(view.Vertices, view.VertexCount);
            Edges = List<int>(view.Edges, view.EdgeCount);
            Labels = List<int>(view.Labels, view.LabelCount);
            Groups = List<int>(view.Groups, view.GroupCount);
        }

        /// <summary>The vertices with another box.</summary>
        public IReadOnlyList<int> Vertices { get; }

        /// <summary>The edges with another route.</summary>
        public IReadOnlyList<int> Edges { get; }

        /// <summary>The labels with another place.</summary>
        public IReadOnlyList<int> Labels { get; }

        /// <summary>The groups with another frame.</summary>
        public IReadOnlyList<int> Groups { get; }
    }

    /// <summary>An editor at one moment. The numbers close up over what was removed, and vertices keep their ids.</summary>
    public sealed class Snapshot : IDisposable
    {
        internal Snapshot(Graph graph, Drawing drawing)
        {
            Graph = graph;
            Drawing = drawing;
        }

        /// <summary>The graph, with every vertex pinned.</summary>
        public Graph Graph { get; }

        /// <summary>Its verified drawing, with a note on all that found no room.</summary>
        public Drawing Drawing { get; }

        /// <summary>Disposes of both.</summary>
        public void Dispose()
        {
            Drawing.Dispose();
            Graph.Dispose();
        }
    }
}
