using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using static Orthobend.Interop;
using static Orthobend.Native;

namespace Orthobend
{
    /// <summary>A graph to draw. Loops and parallel edges are allowed.</summary>
    /// <remarks>
    /// <para>
    /// Vertices and edges count from 0 in the order they were added. Edge e has two darts: 2e leaves its
    /// source and 2e + 1 its target. x grows to the right and y downwards; "clockwise" and "left" are as
    /// seen on a screen. A call that fails throws an <see cref="OrthobendException"/> and changes nothing.
    /// </para>
    /// <para>
    /// Any number of threads may read or draw one graph at once. A change that overlaps another call
    /// throws <see cref="InvalidOperationException"/> in one of the two.
    /// </para>
    /// </remarks>
    public sealed partial class Graph : IDisposable
    {
        private readonly GraphHandle handle;

        /// <summary>Makes an empty graph.</summary>
        public Graph() : this(0, new int[0]) { }

        /// <summary>Makes a graph from flat arrays.</summary>
        /// <param name="vertexCount">The number of vertices.</param>
        /// <param name="ends">The source and target of each edge in turn.</param>
        /// <param name="rotations">
        /// The clockwise edges of vertex 0, then of vertex 1, and so on; if null, the order of the ends.
        /// </param>
        public Graph(int vertexCount, int[] ends, [AllowNull] int[] rotations = null)
        {
            var edgeCount = (UIntPtr)Pairs(ends, nameof(ends));
            if (rotations != null && rotations.Length != ends.Length)
                throw new OrthobendException(Status.InvalidEmbedding, "the rotations must be as long as the ends");
            Natural(vertexCount);
            Library.Load();
            Check(orthobend_graph_from_arrays(vertexCount, edgeCount, ends, rotations, out handle, out var e), ref e);
            handle.Weigh(Footprint.Graph(vertexCount + (long)edgeCount));
        }

        internal Graph(GraphHandle handle, long bytes)
        {
            this.handle = handle;
            handle.Weigh(bytes);
        }

        /// <summary>Reads the bytes of a file, in any encoding.</summary>
        public static Graph Read(byte[] bytes, Format format = Format.Detect)
        {
            var length = (UIntPtr)NotNull(bytes, nameof(bytes)).Length;
            Library.Load();
            Check(orthobend_graph_read(bytes, length, format, out var graph, out var e), ref e);
            return new Graph(graph, Footprint.Graph(CountItems(graph)) + Footprint.File(bytes.Length));
        }

        /// <summary>Reads the text of a file.</summary>
        public static Graph Read(string text, Format format = Format.Detect) =>
            // The byte-order mark overrules an encoding that the text declares.
            Read(Utf8("\uFEFF" + NotNull(text, nameof(text)).TrimStart('\uFEFF')), format);

        /// <summary>Replaces all of this graph, except its limits, by that in a file. It keeps within them.</summary>
        public void Load(byte[] bytes, Format format = Format.Detect)
        {
            var length = (UIntPtr)NotNull(bytes, nameof(bytes)).Length;
            using (handle.Write())
            {
                Check(orthobend_graph_load(handle, bytes, length, format, out var e), ref e);
                handle.Weigh(Footprint.Graph(CountItems(handle)) + Footprint.File(bytes.Length));
            }
        }

        /// <summary>Bounds what a stranger's graph can cost. A limit above the library's own counts as that.</summary>
        public void SetLimit(Quantity quantity, long most)
        {
            if (most < 0) throw OrthobendException.Invalid($"a limit is negative: {most}");
            using (handle.Write()) Check(orthobend_graph_set_limit(handle, quantity, most, out var e), ref e);
        }

        /// <summary>The limit on a quantity.</summary>
        public long GetLimit(Quantity quantity) => Get<long>(
            (GraphHandle graph, out long most, out IntPtr error) => orthobend_graph_get_limit(graph, quantity, out most, out error));

        /// <summary>A new graph that equals this one.</summary>
        public Graph Clone() => new Graph(Get<GraphHandle>(orthobend_graph_clone), Bytes);

        /// <summary>Frees the graph, once no call is using it. Its results stay usable.</summary>
        public void Dispose() => handle.Dispose();

        /// <summary>The number of vertices.</summary>
        public int VertexCount => Get<int>(orthobend_graph_get_vertex_count);

        /// <summary>The number of edges.</summary>
        public int EdgeCount => Get<int>(orthobend_graph_get_edge_count);

        /// <summary>What reading this graph dropped.</summary>
        public IReadOnlyList<string> Warnings => Lines(Take(Get<TextHandle>(orthobend_graph_get_warnings)));

        /// <summary>Whether the order of the edges at each vertex is kept or chosen.</summary>
        public Embedding Embedding
        {
            get { return Get<Embedding>(orthobend_graph_get_embedding); }
            set { using (handle.Write()) Check(orthobend_graph_set_embedding(handle, value, out var e), ref e); }
        }

        /// <summary>Whether edges point from source to target. They then have arrowheads, for which a drawing in ranks leaves room.</summary>
        public bool IsDirected
        {
            get { return Get<byte>(orthobend_graph_get_directed) != 0; }
            set { using (handle.Write()) Check(orthobend_graph_set_directed(handle, value, out var e), ref e); }
        }

        /// <summary>
        /// The least distance from a vertex to another vertex or to a foreign edge. Until it is set this is
        /// NaN, which stands for 1 in a drawing of points and 20 in one with boxes.
        /// </summary>
        public double Spacing
        {
            get { return Get<double>(orthobend_graph_get_spacing); }
            set { using (handle.Write()) Check(orthobend_graph_set_spacing(handle, value, out var e), ref e); }
        }

        /// <summary>Adds vertices and returns the number of the first.</summary>
        public int AddVertices(int count)
        {
            using (handle.Write())
            {
                Check(orthobend_graph_add_vertices(handle, Natural(count), out int first, out var e), ref e);
                handle.Grow(Footprint.Items(count));
                return first;
            }
        }

        /// <summary>Adds an edge, last in the clockwise order at both ends, and returns its number.</summary>
        public int AddEdge(int source, int target)
        {
            using (handle.Write())
            {
                Check(orthobend_graph_add_edge(handle, Natural(source), Natural(target), out int edge, out var e), ref e);
                handle.Grow(Footprint.Items(1));
                return edge;
            }
        }

        /// <summary>Sets the clockwise order of all edges at a vertex. A loop appears twice, its source end first.</summary>
        public void SetRotation(int vertex, params int[] edges)
        {
            var count = (UIntPtr)NotNull(edges, nameof(edges)).Length;
            using (handle.Write()) Check(orthobend_graph_set_rotation(handle, Natural(vertex), edges, count, out var e), ref e);
        }

        /// <summary>Says that the outer face of an edge's connected component lies on that side of the edge.</summary>
        public void SetOuterFace(int edge, Side side)
        {
            using (handle.Write()) Check(orthobend_graph_set_outer_face(handle, Natural(edge), side, out var e), ref e);
        }

        /// <summary>Makes a vertex a box of at least this size. A size of 0 by 0 makes it a point again.</summary>
        public void SetSize(int vertex, double width, double height) => SetSizes(vertex, width, height);

        /// <summary>Sets a width and a height for each of the vertices from <paramref name="first"/>.</summary>
        public void SetSizes(int first, params double[] sizes)
        {
            int count = Pairs(sizes, nameof(sizes));
            using (handle.Write()) Check(orthobend_graph_set_sizes(handle, Natural(first), count, sizes, out var e), ref e);
        }

        /// <summary>
        /// Places a vertex: its point, or the top-left corner of its box. With an automatic embedding,
        /// positions on all vertices that make a drawing without crossings decide the embedding.
        /// </summary>
        public void SetPosition(int vertex, double x, double y) => SetPositions(vertex, x, y);

        /// <summary>Sets an x and a y for each of the vertices from <paramref name="first"/>.</summary>
        public void SetPositions(int first, params double[] positions)
        {
            int count = Pairs(positions, nameof(positions));
            using (handle.Write())
                Check(orthobend_graph_set_positions(handle, Natural(first), count, positions, out var e), ref e);
        }

        /// <summary>Takes away the position of a vertex, and its <see cref="Setting.Pinned">pin</see>.</summary>
        public void ClearPosition(int vertex)
        {
            using (handle.Write()) Check(orthobend_graph_clear_position(handle, Natural(vertex), out var e), ref e);
        }

        /// <summary>Sets an x and a y for each point that an edge runs through. Its ends may be left out.</summary>
        public void SetRoute(int edge, params double[] points) =>
            SetRoutes(edge, new[] { 0, Pairs(points, nameof(points)) }, points);

        /// <summary>Sets the routes of consecutive edges.</summary>
        /// <param name="first">The first edge to change.</param>
        /// <param name="offsets">The index of each route's first point, and lastly the number of points.</param>
        /// <param name="points">An x and a y for each point.</param>
        public void SetRoutes(int first, int[] offsets, double[] points)
        {
            // A copy, since another thread could change the offsets after the check.
            var starts = (int[])NotNull(offsets, nameof(offsets)).Clone();
            int count = starts.Length - 1;
            if (count < 0 || starts[count] != Pairs(points, nameof(points)))
                throw OrthobendException.Invalid("the last offset must be the number of points");
            using (handle.Write())
            {
                Check(orthobend_graph_set_routes(handle, Natural(first), count, starts, points, out var e), ref e);
                handle.Grow(Footprint.Numbers(points));
            }
        }

        /// <summary>Sets the text shown for a vertex.</summary>
        public void SetLabel(int vertex, string label) => SetLabels(vertex, new[] { label });

        /// <summary>Sets the text shown for each of the vertices from <paramref name="first"/>.</summary>
        public void SetLabels(int first, params string[] labels)
        {
            byte[] bytes = Join(labels, nameof(labels), out int[] offsets);
            using (handle.Write())
            {
                Check(orthobend_graph_set_labels(handle, Natural(first), labels.Length, offsets, bytes, out var e), ref e);
                handle.Grow(Footprint.Texts(labels.Length, offsets[labels.Length]));
            }
        }

        /// <summary>Gives a vertex an id that no other was given, for files, messages and <see cref="StartFrom"/>.</summary>
        public void SetId(int vertex, string id) => SetIds(vertex, new[] { id });

        /// <summary>Sets the id of each of the vertices from <paramref name="first"/>.</summary>
        public void SetIds(int first, params string[] ids)
        {
            byte[] bytes = Join(ids, nameof(ids), out int[] offsets);
            using (handle.Write())
            {
                Check(orthobend_graph_set_ids(handle, Natural(first), ids.Length, offsets, bytes, out var e), ref e);
                handle.Grow(Footprint.Texts(ids.Length, offsets[ids.Length]));
            }
        }

        /// <summary>A new array with the source and target of each edge in turn.</summary>
        public int[] GetEnds() => GetEntries<int>(orthobend_graph_get_edge_count, orthobend_graph_get_ends, 2);

        /// <summary>A new array with the width and height of each vertex in turn; 0 for a point.</summary>
        public double[] GetSizes() => GetEntries<double>(orthobend_graph_get_vertex_count, orthobend_graph_get_sizes, 2);

        /// <summary>A new array with the x and y of each vertex in turn; NaN for one that was not placed.</summary>
        public double[] GetPositions() =>
            GetEntries<double>(orthobend_graph_get_vertex_count, orthobend_graph_get_positions, 2);

        /// <summary>A new array with an x and a y for each point set for an edge.</summary>
        public double[] GetRoute(int edge)
        {
            using (handle.Read())
            {
                Check(orthobend_graph_get_route(handle, Natural(edge), out var points, out var count, out var e), ref e);
                return Copy<double>(points, 2 * (int)count);
            }
        }

        /// <summary>The label of a vertex, or null if it has none.</summary>
        [return: MaybeNull]
        public string GetLabel(int vertex) => GetText(orthobend_graph_get_label, vertex);

        /// <summary>The id that a vertex had in its file or was given, or else a number.</summary>
        public string GetId(int vertex) => GetText(orthobend_graph_get_id, vertex);

        internal long Bytes => handle.Bytes;

        /// <summary>The vertices and edges of a graph that the caller has just made, or is the writer of.</summary>
        private static long CountItems(GraphHandle graph)
        {
            Check(orthobend_graph_get_vertex_count(graph, out int vertices, out var e), ref e);
            Check(orthobend_graph_get_edge_count(graph, out int edges, out e), ref e);
            return (long)vertices + edges;
        }

        private delegate Status Getter<T>(GraphHandle graph, out T value, out IntPtr error);

        private delegate Status EntriesGetter<T>(GraphHandle graph, int first, int count, T[] values, out IntPtr error);

        private delegate Status TextGetter(GraphHandle graph, int index, out TextHandle text, out IntPtr error);

        private T Get<T>(Getter<T> getter)
        {
            using (handle.Read())
            {
                Check(getter(handle, out T value, out var e), ref e);
                return value;
            }
        }

        private T[] GetEntries<T>(Getter<int> count, EntriesGetter<T> getter, int each)
        {
            using (handle.Read())
            {
                var values = new T[each * Get(count)];
                Check(getter(handle, 0, values.Length / each, values, out var e), ref e);
                return values;
            }
        }

        private string GetText(TextGetter getter, int index)
        {
            using (handle.Read())
            {
                Check(getter(handle, Natural(index), out var text, out var e), ref e);
                return Take(text);
            }
        }
    }
}
