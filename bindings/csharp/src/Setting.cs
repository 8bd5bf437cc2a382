using System;
using System.Globalization;

namespace Orthobend
{
    /// <summary>Something that the graph, or each vertex, edge or group, can be given. <see cref="Setting"/> lists them.</summary>
    public sealed class Setting<T>
    {
        private readonly string name;
        private readonly Converter<string, T> parse;

        internal Setting(string name, Converter<string, T> parse)
        {
            this.name = Interop.NotNull(name, nameof(name));
            this.parse = parse;
        }

        /// <summary>The name as C takes it. A NUL within must not end it.</summary>
        internal byte[] Terminated => Interop.Utf8(name.Replace('\0', '?') + '\0');

        /// <summary>Its name.</summary>
        public override string ToString() => name;

        // Only "R" keeps every digit on the .NET Framework.
        internal static string Encode(T value) =>
            (object)value is double real ? real.ToString("R", CultureInfo.InvariantCulture)
            : value == null ? "null" : Convert.ToString(value, CultureInfo.InvariantCulture);

        internal T Decode(string text) => text == "null" ? default(T) : parse(text);
    }

    /// <summary>The keys for <c>Graph.SetSetting</c> and <c>Graph.GetSetting</c>. Null is the default, or no port or group.</summary>
    public static class Setting
    {
        // Written by scripts/generate
        /// <summary>
        /// Of the graph, a number from 0 to 1000000: The least distance from a node to another node or
        /// to a foreign edge. By default it is 1 in a drawing of points, and 20 in one with boxes,
        /// labels or frames.
        /// </summary>
        public static readonly Setting<double?> Spacing = Real("spacing");
        /// <summary>
        /// Of the graph, a number from 0 to 1000000: The least distance between edges that run side by
        /// side, and between their ends on a box, which grows for them. Nodes keep it too, where the
        /// spacing is less. Ports with offsets may bring the edges of their node closer. By default it
        /// is half the spacing, and less for edges with a common end.
        /// </summary>
        public static readonly Setting<double?> EdgeSpacing = Real("edge_spacing");
        /// <summary>
        /// Of the graph, up, right, down or left: The way in which edges run from source to target, as
        /// far as cycles allow.
        /// </summary>
        public static readonly Setting<string> Direction = Named("direction");
        /// <summary>
        /// Of the graph, true or false: Three or more edges into, or out of, one node run together as a
        /// net if they have the same tips, line and colour. Edges at ports or frames are left alone.
        /// </summary>
        public static readonly Setting<bool?> Merge = Flag("merge");
        /// <summary>Of each edge, true or false: The edge is exempt from the direction.</summary>
        public static readonly Setting<bool?> Free = Flag("edge.free");
        /// <summary>Of each edge, a number from 0 to 1000000: The least length of the edge.</summary>
        public static readonly Setting<double?> MinLength = Real("edge.min_length");
        /// <summary>
        /// Of each edge, true or false: The edge has no bend. Where that cannot be had, the drawing has
        /// a note, and a strict one is refused.
        /// </summary>
        public static readonly Setting<bool?> Straight = Flag("edge.straight");
        /// <summary>
        /// Of each edge, a whole number from 1 to 1000: What each bend of the edge counts.
        /// </summary>
        public static readonly Setting<int?> BendCost = Whole("edge.bend_cost");
        /// <summary>
        /// Of each edge, a whole number from 0 to 4: In a drawing of points with given rotations, the
        /// angle on the left of the edge at its source: the quarter turns clockwise from the edge
        /// before it. With 0 it is free.
        /// </summary>
        public static readonly Setting<int?> SourceAngle = Whole("edge.source_angle");
        /// <summary>
        /// Of each edge, a whole number from 0 to 4: The same at its target: the quarter turns
        /// clockwise from the edge before it there.
        /// </summary>
        public static readonly Setting<int?> TargetAngle = Whole("edge.target_angle");
        /// <summary>
        /// Of the graph, true or false: The positions are the user's mental map, crossings or not: the
        /// drawing keeps what is left of and above what, as far as it can, and fits in the nodes that
        /// have none.
        /// </summary>
        public static readonly Setting<bool?> Sketch = Flag("sketch");
        /// <summary>
        /// Of the graph, a number above 0: The width over the height that the drawing should come near.
        /// By default it is 1.5.
        /// </summary>
        public static readonly Setting<double?> Aspect = Real("aspect");
        /// <summary>
        /// Of each node, true or false: The ports of the node lie clockwise in the order in which they
        /// were added, starting at its top-left corner.
        /// </summary>
        public static readonly Setting<bool?> PortOrder = Flag("node.port_order");
        /// <summary>
        /// Of each edge, the whole number of a port or a group: The port of its source at which the
        /// edge starts, in place of any frame. Edges joined by shared ports are a net, and may run
        /// together.
        /// </summary>
        public static readonly Setting<int?> SourcePort = Whole("edge.source_port");
        /// <summary>
        /// Of each edge, the whole number of a port or a group: The port of its target at which the
        /// edge ends, in place of any frame.
        /// </summary>
        public static readonly Setting<int?> TargetPort = Whole("edge.target_port");
        /// <summary>
        /// Of each edge, the whole number of a port or a group: The group at whose frame the edge
        /// starts, in place of its source and of any port.
        /// </summary>
        public static readonly Setting<int?> SourceFrame = Whole("edge.source_frame");
        /// <summary>
        /// Of each edge, the whole number of a port or a group: The group at whose frame the edge ends,
        /// in place of its target and of any port.
        /// </summary>
        public static readonly Setting<int?> TargetFrame = Whole("edge.target_frame");
        /// <summary>
        /// Of each node, the whole number of a port or a group: The group directly around the node.
        /// </summary>
        public static readonly Setting<int?> Group = Whole("node.group");
        /// <summary>
        /// Of each group, the whole number of a port or a group: The group directly around the group. A
        /// cycle is refused.
        /// </summary>
        public static readonly Setting<int?> Parent = Whole("group.parent");
        /// <summary>
        /// Of the graph, true or false: In a drawing in ranks, a long flow is cut into lines in reading
        /// order, and the leaves of a wide rank are stacked, to come near the aspect. An edge from one
        /// line to the next may run backward.
        /// </summary>
        public static readonly Setting<bool?> Wrap = Flag("wrap");
        /// <summary>
        /// Of each edge, a number from 0 to 1000000: In a drawing in ranks, the least length of the
        /// edge's first and last segment. By default it is what its arrowheads need.
        /// </summary>
        public static readonly Setting<double?> EndRoom = Real("edge.end_room");
        /// <summary>
        /// Of each node, box, diamond or ellipse: In a drawing in ranks, edges meet a diamond or an
        /// ellipse at its four tips while those suffice. By default it follows the shape that a file
        /// gives the node.
        /// </summary>
        public static readonly Setting<string> Outline = Named("node.outline");
        /// <summary>
        /// Of the graph, a number from 0 to 1000000: In a drawing in ranks, the least gap between one
        /// rank and the next. The spacing is then the gap within a rank, and either may be the smaller.
        /// </summary>
        public static readonly Setting<double?> RankSpacing = Real("rank_spacing");
        /// <summary>
        /// Of the graph, a number from 0 to 1000000: In a drawing in ranks, a foreign edge may come so
        /// near to a node, where that is less than the spacing. Without an edge spacing, edges then
        /// keep four fifths of it from each other.
        /// </summary>
        public static readonly Setting<double?> Clearance = Real("clearance");
        /// <summary>
        /// Of the graph, auto, given or incoming: In a drawing in ranks, `given` puts the children of
        /// each node as its edges are listed, even at the price of crossings, and `incoming` does so
        /// with its parents. Otherwise the listing breaks ties.
        /// </summary>
        public static readonly Setting<string> Order = Named("order");
        /// <summary>
        /// Of each node, auto, given or incoming: The same for one node, in place of the graph's.
        /// </summary>
        public static readonly Setting<string> NodeOrder = Named("node.order");
        /// <summary>
        /// Of each edge, a number from 0 to 1000000: In a drawing in ranks, a heavier edge is kept
        /// shorter and straighter, so a path of heavy edges is one line.
        /// </summary>
        public static readonly Setting<double?> Weight = Real("edge.weight");
        /// <summary>
        /// Of each edge, a whole number from 0 to 1000: In a drawing in ranks, the least number of
        /// ranks that the edge advances. With 0 it may lie within a rank.
        /// </summary>
        public static readonly Setting<int?> MinRanks = Whole("edge.min_ranks");
        /// <summary>
        /// Of each edge, true or false: In a drawing in ranks, the edge places its nodes but is not
        /// meant to be seen. It has a route, and leaves the best places to other edges.
        /// </summary>
        public static readonly Setting<bool?> Hidden = Flag("edge.hidden");
        /// <summary>
        /// Of each edge, a whole number from 0 to 100: In a drawing in ranks, a cycle is cut at one of
        /// its edges with the lowest priority.
        /// </summary>
        public static readonly Setting<int?> Priority = Whole("edge.priority");
        /// <summary>
        /// Of each edge, true or false: In a drawing in ranks, the labels in the middle of the edge lie
        /// on it. Those of a loop, or of an edge within a rank, may lie beside it.
        /// </summary>
        public static readonly Setting<bool?> Inline = Flag("edge.inline");
        /// <summary>
        /// Of the graph, a number from 0 to 1000000: In a drawing in ranks, the least distance from a
        /// corner of a box to the ends of its edges, where the side has the room. Ports, and labels
        /// outside the box, come first.
        /// </summary>
        public static readonly Setting<double?> EndMargin = Real("end_margin");
        /// <summary>
        /// Of the graph, a number from 0 to 1000000: In a drawing in ranks, the least distance between
        /// unconnected parts, where that is more than the spacing.
        /// </summary>
        public static readonly Setting<double?> PartSpacing = Real("part_spacing");
        /// <summary>
        /// Of the graph, true or false: In a drawing in ranks, frames keep the spacing from the nodes
        /// and frames outside them, as nodes do. Lanes need not.
        /// </summary>
        public static readonly Setting<bool?> SpaceFrames = Flag("space_frames");
        /// <summary>
        /// Of the graph, narrow or straight: In a drawing in ranks, whether a narrow picture or
        /// straight edges count for more than usual.
        /// </summary>
        public static readonly Setting<string> Prefer = Named("prefer");
        /// <summary>
        /// Of each node, true or false: The box does not grow, and its ends lie closer together if they
        /// must.
        /// </summary>
        public static readonly Setting<bool?> FixedSize = Flag("node.fixed_size");
        /// <summary>
        /// Of each group, true or false: The group is a swimlane. Lanes with one parent lie side by
        /// side as listed, and start and end together. Without a direction they run to the right.
        /// </summary>
        public static readonly Setting<bool?> Lane = Flag("group.lane");
        /// <summary>
        /// Of each group, up, right, down or left: The way in which the edges within the group run, in
        /// place of the graph's.
        /// </summary>
        public static readonly Setting<string> GroupDirection = Named("group.direction");
        /// <summary>
        /// Of each group, a number from 0 to 1000000: The least distance from the frame to what it
        /// holds.
        /// </summary>
        public static readonly Setting<double?> Padding = Real("group.padding");
        /// <summary>Of each group, a number from 0 to 1000000: The least width of the frame.</summary>
        public static readonly Setting<double?> MinWidth = Real("group.min_width");
        /// <summary>Of each group, a number from 0 to 1000000: The least height of the frame.</summary>
        public static readonly Setting<double?> MinHeight = Real("group.min_height");
        /// <summary>
        /// Of each group, top-left, top, top-right, bottom-left, bottom or bottom-right: Where the
        /// group's title lies. By default that is the top left, and for a lane its start.
        /// </summary>
        public static readonly Setting<string> Title = Named("group.title");
        /// <summary>
        /// Of each node, true or false: The node keeps its position and its size, and the drawing is in
        /// the caller's coordinates.
        /// </summary>
        public static readonly Setting<bool?> Pinned = Flag("node.pinned");
        /// <summary>
        /// Of each edge, true or false: The edge keeps its route. Its ends must be pinned too.
        /// </summary>
        public static readonly Setting<bool?> EdgePinned = Flag("edge.pinned");
        /// <summary>
        /// Of the graph, true or false: In the SVG, a horizontal edge hops over each edge that it
        /// crosses.
        /// </summary>
        public static readonly Setting<bool?> Hops = Flag("hops");
        /// <summary>
        /// Of the graph, a number from 0 to 1000000: In the SVG, the bends of edges are rounded with
        /// this radius, where they have the room.
        /// </summary>
        public static readonly Setting<double?> CornerRadius = Real("corner_radius");
        /// <summary>Of the graph, true or false: The SVG names the fonts that the file does.</summary>
        public static readonly Setting<bool?> Fonts = Flag("fonts");
        /// <summary>
        /// Of the graph, true or false: The SVG has the file's tooltips, and its links if they are
        /// relative, `http` or `https`.
        /// </summary>
        public static readonly Setting<bool?> Links = Flag("links");
        // End of what scripts/generate wrote

        /// <summary>Any setting, with its values as text. A wrong name fails when it is used.</summary>
        /// <param name="name">Such as <c>edge_spacing</c> or <c>edge.bend_cost</c>.</param>
        public static Setting<string> Named(string name) => new Setting<string>(name, text => text);

        private static Setting<bool?> Flag(string name) => new Setting<bool?>(name, text => text == "true");

        private static Setting<int?> Whole(string name) =>
            new Setting<int?>(name, text => int.Parse(text, CultureInfo.InvariantCulture));

        private static Setting<double?> Real(string name) =>
            new Setting<double?>(name, text => double.Parse(text, CultureInfo.InvariantCulture));
    }
}
