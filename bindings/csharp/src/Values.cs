using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using System.Text.Json.Serialization;

namespace Orthobend
{
    /// <summary>The settings of one call.</summary>
    public sealed class Options
    {
        /// <summary>How coordinates are assigned.</summary>
        public Compaction Compaction { get; set; }

        /// <summary>How bends are minimized.</summary>
        public Solver Solver { get; set; }

        /// <summary>How vertices are drawn.</summary>
        public Nodes Nodes { get; set; }

        /// <summary>Whether to refuse a graph that would need a crossing or a box.</summary>
        public bool Strict { get; set; }

        /// <summary>
        /// The most threads to use, the calling one among them: 1 by default, and 0 for one on each core.
        /// The result is the same for any number.
        /// </summary>
        /// <exception cref="ArgumentOutOfRangeException">It is negative.</exception>
        public int Threads
        {
            get => threads;
            set => threads = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(Threads));
        }

        /// <summary>
        /// Whether <see cref="Graph.Shape"/> and <see cref="Graph.CountBends"/> keep the straight edges, bend costs
        /// and fixed angles. A drawing always has them.
        /// </summary>
        public bool KeepDemands { get; set; }

        private int threads = 1;
    }

    /// <summary>A written file.</summary>
    public sealed class Document
    {
        internal Document(string text, IReadOnlyList<string> warnings)
        {
            Text = text;
            Warnings = warnings;
        }

        /// <summary>Its content, to be saved as UTF-8.</summary>
        public string Text { get; }

        /// <summary>What its format could not hold.</summary>
        public IReadOnlyList<string> Warnings { get; }
    }

    /// <summary>What the verifier found in a drawing that has no fault.</summary>
    public sealed class Verdict
    {
        internal Verdict(Native.Verdict found)
        {
            Bends = found.Bends;
            Crossings = found.Crossings;
            Minimum = found.HasMinimum != 0 ? found.Minimum : (long?)null;
        }

        /// <summary>The number of bends.</summary>
        public long Bends { get; }

        /// <summary>The number of points at which two edges cross.</summary>
        public long Crossings { get; }

        /// <summary>The fewest bends for the same embedding; null with boxes or crossings.</summary>
        public long? Minimum { get; }
    }

    /// <summary>A verdict, and the wishes that the drawing does not meet. Those are no faults.</summary>
    public sealed class Findings
    {
        internal unsafe Findings(FindingsHandle handle)
        {
            using (handle)
            {
                var view = *Native.orthobend_findings_get_view(handle);
                Verdict = new Verdict(view.Verdict);
                BackwardEdges = view.BackwardEdges;
                BentEdges = view.BentEdges;
                UnmetDemands = view.UnmetDemands;
            }
        }

        /// <summary>The totals of the drawing.</summary>
        public Verdict Verdict { get; }

        /// <summary>The number of edges that have a segment against the direction.</summary>
        public long BackwardEdges { get; }

        /// <summary>The number of edges that were to be straight and have a bend.</summary>
        public long BentEdges { get; }

        /// <summary>The number of kinds of demand that gave way singly, or that a drawing of 0.1 or 0.2 does not meet.</summary>
        public long UnmetDemands { get; }
    }

    /// <summary>A point of the integer grid.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Point : IEquatable<Point>
    {
        /// <summary>Makes a point.</summary>
        [JsonConstructor]
        public Point(int x, int y)
        {
            X = x;
            Y = y;
        }

        /// <summary>It grows to the right.</summary>
        [JsonInclude]
        public readonly int X;

        /// <summary>It grows downwards.</summary>
        [JsonInclude]
        public readonly int Y;

        /// <inheritdoc/>
        public override string ToString() => $"({X}, {Y})";

        /// <inheritdoc/>
        public bool Equals(Point other) => X == other.X && Y == other.Y;

        /// <inheritdoc/>
        public override bool Equals([AllowNull] object other) => other is Point && Equals((Point)other);

        /// <inheritdoc/>
        public override int GetHashCode() => X.Mix(Y);

        /// <summary>Whether all parts are equal.</summary>
        public static bool operator ==(Point left, Point right) => left.Equals(right);

        /// <summary>Whether any part differs.</summary>
        public static bool operator !=(Point left, Point right) => !left.Equals(right);
    }

    /// <summary>The size of a box; 0 by 0 for a point.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Size : IEquatable<Size>
    {
        /// <summary>Makes a size.</summary>
        [JsonConstructor]
        public Size(int width, int height)
        {
            Width = width;
            Height = height;
        }

        /// <summary>The extent along x.</summary>
        [JsonInclude]
        public readonly int Width;

        /// <summary>The extent along y.</summary>
        [JsonInclude]
        public readonly int Height;

        /// <inheritdoc/>
        public override string ToString() => $"({Width}, {Height})";

        /// <inheritdoc/>
        public bool Equals(Size other) => Width == other.Width && Height == other.Height;

        /// <inheritdoc/>
        public override bool Equals([AllowNull] object other) => other is Size && Equals((Size)other);

        /// <inheritdoc/>
        public override int GetHashCode() => Width.Mix(Height);

        /// <summary>Whether all parts are equal.</summary>
        public static bool operator ==(Size left, Size right) => left.Equals(right);

        /// <summary>Whether any part differs.</summary>
        public static bool operator !=(Size left, Size right) => !left.Equals(right);
    }

    /// <summary>The place of a label or of a group's frame.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Rectangle : IEquatable<Rectangle>
    {
        /// <summary>Makes a rectangle.</summary>
        [JsonConstructor]
        public Rectangle(Point corner, Size size)
        {
            Corner = corner;
            Size = size;
        }

        /// <summary>The top-left corner.</summary>
        public Point Corner { get; }

        /// <summary>The width and the height.</summary>
        public Size Size { get; }

        /// <inheritdoc/>
        public override string ToString() => $"({Corner}, {Size})";

        /// <inheritdoc/>
        public bool Equals(Rectangle other) => Corner == other.Corner && Size == other.Size;

        /// <inheritdoc/>
        public override bool Equals([AllowNull] object other) => other is Rectangle && Equals((Rectangle)other);

        /// <inheritdoc/>
        public override int GetHashCode() => Corner.GetHashCode().Mix(Size.GetHashCode());

        /// <summary>Whether all parts are equal.</summary>
        public static bool operator ==(Rectangle left, Rectangle right) => left.Equals(right);

        /// <summary>Whether any part differs.</summary>
        public static bool operator !=(Rectangle left, Rectangle right) => !left.Equals(right);
    }

    /// <summary>The bends of an edge, walking from its source to its target.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Turns : IEquatable<Turns>
    {
        /// <summary>Makes a count of turns.</summary>
        [JsonConstructor]
        public Turns(int left, int right)
        {
            Left = left;
            Right = right;
        }

        /// <summary>Turns to the left.</summary>
        [JsonInclude]
        public readonly int Left;

        /// <summary>Turns to the right.</summary>
        [JsonInclude]
        public readonly int Right;

        /// <inheritdoc/>
        public override string ToString() => $"({Left}, {Right})";

        /// <inheritdoc/>
        public bool Equals(Turns other) => Left == other.Left && Right == other.Right;

        /// <inheritdoc/>
        public override bool Equals([AllowNull] object other) => other is Turns && Equals((Turns)other);

        /// <inheritdoc/>
        public override int GetHashCode() => Left.Mix(Right);

        /// <summary>Whether all parts are equal.</summary>
        public static bool operator ==(Turns left, Turns right) => left.Equals(right);

        /// <summary>Whether any part differs.</summary>
        public static bool operator !=(Turns left, Turns right) => !left.Equals(right);
    }
}
