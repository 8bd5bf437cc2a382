using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using System.Text.Json.Serialization;

namespace Orthobend
{
    /// <summary>A place on the border of a vertex, for edges to end at.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct Port : IEquatable<Port>
    {
        /// <summary>Makes a port. Without an offset the layout chooses one.</summary>
        [JsonConstructor]
        public Port(int vertex, Sides sides = Sides.Any, double offset = double.NaN)
        {
            Vertex = vertex;
            Sides = sides;
            Offset = offset;
        }

        /// <summary>The vertex that it belongs to.</summary>
        public int Vertex { get; }

        /// <summary>The sides that it may lie on.</summary>
        public Sides Sides { get; }

        /// <summary>Its distance from the left or the top of the box, or NaN.</summary>
        [JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
        public double Offset { get; }

        /// <inheritdoc/>
        public bool Equals(Port other) => Vertex == other.Vertex && Sides == other.Sides && Offset.Equals(other.Offset);

        /// <inheritdoc/>
        public override bool Equals([AllowNull] object other) => other is Port && Equals((Port)other);

        /// <inheritdoc/>
        public override int GetHashCode() => Vertex.Mix((int)Sides).Mix(Offset);

        /// <summary>Whether all parts are equal. Two offsets of NaN are.</summary>
        public static bool operator ==(Port left, Port right) => left.Equals(right);

        /// <summary>Whether any part differs.</summary>
        public static bool operator !=(Port left, Port right) => !left.Equals(right);
    }

    /// <summary>Vertices that share a rank, which is a row across the direction.</summary>
    public sealed class RankSet
    {
        /// <summary>Makes a set from a copy of one or more vertices.</summary>
        public RankSet(IEnumerable<int> members, RankPlace place = RankPlace.Any, bool isOrdered = false)
        {
            Members = new List<int>(Interop.NotNull(members, nameof(members))).AsReadOnly();
            Place = place;
            IsOrdered = isOrdered;
        }

        /// <summary>The vertices.</summary>
        public IReadOnlyList<int> Members { get; }

        /// <summary>Where the rank lies.</summary>
        public RankPlace Place { get; }

        /// <summary>Whether the members lie as listed, from the left or the top.</summary>
        public bool IsOrdered { get; }
    }

    /// <summary>A text that gets room of its own.</summary>
    public sealed class Label
    {
        /// <summary>Makes a label. Without a size it is measured from the text, in the font of the SVG.</summary>
        public Label(Site site, int owner, string text, double width = double.NaN, double height = double.NaN)
        {
            Plain = new Native.Label { Site = site, Owner = Interop.Natural(owner), Width = width, Height = height };
            Text = Interop.NotNull(text, nameof(text));
        }

        internal Native.Label Plain { get; }

        /// <summary>Where it lies.</summary>
        public Site Site => Plain.Site;

        /// <summary>The vertex, edge or group that the site speaks of.</summary>
        public int Owner => Plain.Owner;

        /// <summary>What it says.</summary>
        public string Text { get; }

        /// <summary>The extent along x, or NaN.</summary>
        public double Width => Plain.Width;

        /// <summary>The extent along y, or NaN.</summary>
        public double Height => Plain.Height;
    }

    /// <summary>Something that each vertex, each edge or each group has. <see cref="Property"/> lists them.</summary>
    public sealed class Property<T>
    {
        /// <summary>An orthobend_property.</summary>
        internal readonly int Code;
        internal readonly Converter<T, double> Encode;
        internal readonly Converter<double, T> Decode;

        internal Property(int code, Converter<T, double> encode, Converter<double, T> decode)
        {
            Code = code;
            Encode = encode;
            Decode = decode;
        }
    }

    /// <summary>
    /// The keys for <c>Graph.Set</c> and <c>Graph.Get</c>. A port or a group
    /// is its number, or <see cref="Graph.None"/> as at first.
    /// </summary>
    public static class Property
    {
        // Written by scripts/generate
        /// <summary>
        /// Of each node, the whole number of a port or a group: The group directly around the node.
        /// </summary>
        public static readonly Property<int> Group = Whole(0);
        /// <summary>
        /// Of each node, true or false: The ports of the node lie clockwise in the order in which they
        /// were added, starting at its top-left corner.
        /// </summary>
        public static readonly Property<bool> PortOrder = Flag(1);
        /// <summary>
        /// Of each group, the whole number of a port or a group: The group directly around the group. A
        /// cycle is refused.
        /// </summary>
        public static readonly Property<int> Parent = Whole(2);
        /// <summary>
        /// Of each edge, the whole number of a port or a group: The port of its source at which the
        /// edge starts, in place of any frame. Edges joined by shared ports are a net, and may run
        /// together.
        /// </summary>
        public static readonly Property<int> SourcePort = Whole(3);
        /// <summary>
        /// Of each edge, the whole number of a port or a group: The port of its target at which the
        /// edge ends, in place of any frame.
        /// </summary>
        public static readonly Property<int> TargetPort = Whole(4);
        /// <summary>
        /// Of each edge, the whole number of a port or a group: The group at whose frame the edge
        /// starts, in place of its source and of any port.
        /// </summary>
        public static readonly Property<int> SourceFrame = Whole(5);
        /// <summary>
        /// Of each edge, the whole number of a port or a group: The group at whose frame the edge ends,
        /// in place of its target and of any port.
        /// </summary>
        public static readonly Property<int> TargetFrame = Whole(6);
        /// <summary>
        /// Of each edge, a whole number from 1 to 1000: What each bend of the edge counts.
        /// </summary>
        public static readonly Property<int> BendCost = Whole(7);
        /// <summary>
        /// Of each edge, true or false: The edge has no bend. Where that cannot be had, the drawing has
        /// a note, and a strict one is refused.
        /// </summary>
        public static readonly Property<bool> Straight = Flag(8);
        /// <summary>Of each edge, true or false: The edge is exempt from the direction.</summary>
        public static readonly Property<bool> Free = Flag(9);
        /// <summary>Of each edge, a number from 0 to 1000000: The least length of the edge.</summary>
        public static readonly Property<double> MinLength = Real(10);
        /// <summary>
        /// Of each edge, a whole number from 0 to 4: In a drawing of points with given rotations, the
        /// angle on the left of the edge at its source: the quarter turns clockwise from the edge
        /// before it. With 0 it is free.
        /// </summary>
        public static readonly Property<int> SourceAngle = Whole(11);
        /// <summary>
        /// Of each edge, a whole number from 0 to 4: The same at its target: the quarter turns
        /// clockwise from the edge before it there.
        /// </summary>
        public static readonly Property<int> TargetAngle = Whole(12);
        // End of what scripts/generate wrote

        // Unsigned, Graph.None is ORTHOBEND_NONE.
        private static Property<int> Whole(int code) =>
            new Property<int>(code, value => (uint)Interop.NaturalOrNone(value), value => (int)(uint)value);

        private static Property<bool> Flag(int code) =>
            new Property<bool>(code, value => value ? 1 : 0, value => value != 0);

        private static Property<double> Real(int code) => new Property<double>(code, value => value, value => value);
    }
}
