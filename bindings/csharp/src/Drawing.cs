using System;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;
using static Orthobend.Interop;

namespace Orthobend
{
    /// <summary>An orthogonal drawing, whose smallest x and y are 0 unless a node is pinned. Immutable.</summary>
    /// <remarks>
    /// Its contents are managed and stay readable after <see cref="Dispose"/>. That frees the native
    /// copy, which <see cref="Graph.Verify"/> and <see cref="Graph.Write"/> need.
    /// </remarks>
    public sealed class Drawing : IDisposable
    {
        internal readonly DrawingHandle Handle;
        private readonly Point[] points;

        internal unsafe Drawing(DrawingHandle handle)
        {
            Handle = handle;
            var view = *Native.orthobend_drawing_get_view(handle);
            Bends = view.Bends;
            Crossings = view.Crossings;
            Length = view.Length;
            Origin = view.Origin;
            Width = view.Width;
            Height = view.Height;
            Method = view.Method;
            Positions = List<Point>(view.Positions, view.VertexCount);
            Sizes = List<Size>(view.Sizes, view.VertexCount);
            PointOffsets = List<int>(view.PointOffsets, view.EdgeCount + 1);
            points = Copy<Point>(view.Points, PointOffsets[view.EdgeCount]);
            Points = Array.AsReadOnly(points);
            Turns = List<Turns>(view.Turns, view.EdgeCount);
            Angles = List<byte>(view.Angles, 2 * view.EdgeCount);
            Certificate = view.IsMinimum != 0 ? List<int>(view.Certificate, 2 * view.EdgeCount) : null;
            Notes = Lines(Interop.String(view.Notes));
            Ports = List<Point>(view.Ports, view.PortCount);
            Labels = List<Rectangle>(view.Labels, view.LabelCount);
            Frames = List<Rectangle>(view.Frames, view.GroupCount);
            Junctions = List<Point>(view.Junctions, view.JunctionCount);
            handle.Weigh(Footprint.Drawing(
                (long)view.VertexCount + points.Length + view.PortCount + view.LabelCount + view.GroupCount));
            // Nobody else can dispose of the handle yet, but its finalizer could free the view.
            GC.KeepAlive(handle);
        }

        /// <summary>The number of bends.</summary>
        public long Bends { get; }

        /// <summary>The number of points at which edges of two nets cross.</summary>
        public long Crossings { get; }

        /// <summary>The total length of the edges.</summary>
        public long Length { get; }

        /// <summary>The smallest x and y. They are 0 unless a node is pinned.</summary>
        public Point Origin { get; }

        /// <summary>The largest x less the smallest.</summary>
        public int Width { get; }

        /// <summary>The largest y less the smallest.</summary>
        public int Height { get; }

        /// <summary>Which solver found the bends.</summary>
        public Method Method { get; }

        /// <summary>Whether the bend count is a proven minimum for the embedding drawn.</summary>
        public bool IsMinimum => Certificate != null;

        /// <summary>By vertex: its point, or the top-left corner of its box.</summary>
        public IReadOnlyList<Point> Positions { get; }

        /// <summary>By vertex: the size of its box.</summary>
        public IReadOnlyList<Size> Sizes { get; }

        /// <summary>The polylines of all edges, one after another.</summary>
        public IReadOnlyList<Point> Points { get; }

        /// <summary>Where each edge starts in <see cref="Points"/>, and lastly the number of points.</summary>
        public IReadOnlyList<int> PointOffsets { get; }

        /// <summary>By port: its place on the border of its vertex.</summary>
        public IReadOnlyList<Point> Ports { get; }

        /// <summary>By added label: its place.</summary>
        public IReadOnlyList<Rectangle> Labels { get; }

        /// <summary>By group: its frame.</summary>
        public IReadOnlyList<Rectangle> Frames { get; }

        /// <summary>The points at which the edges of a net part or meet.</summary>
        public IReadOnlyList<Point> Junctions { get; }

        /// <summary>The bends of each edge.</summary>
        public IReadOnlyList<Turns> Turns { get; }

        /// <summary>
        /// By dart: the angle on its left at the vertex that it leaves, in quarter turns. It is 0 between
        /// two edges on one side of a box.
        /// </summary>
        public IReadOnlyList<byte> Angles { get; }

        /// <summary>The proof of minimality, or null. By dart: the number of the face on its left.</summary>
        [MaybeNull]
        public IReadOnlyList<int> Certificate { get; }

        /// <summary>Remarks on the input, such as positions that could not be used.</summary>
        public IReadOnlyList<string> Notes { get; }

        /// <summary>An edge from source to target: its two ends and every bend.</summary>
        /// <exception cref="ArgumentOutOfRangeException">There is no such edge.</exception>
        public IReadOnlyList<Point> Polyline(int edge)
        {
            int start = PointOffsets[edge], end = PointOffsets[edge + 1];
            return new ReadOnlyCollection<Point>(new ArraySegment<Point>(points, start, end - start));
        }

        /// <summary>Frees the native copy, once no call is using it.</summary>
        public void Dispose() => Handle.Dispose();
    }
}
