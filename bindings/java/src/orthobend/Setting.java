package orthobend;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Something that the graph, or each vertex, edge or group, can be given: a key for {@link
 * Graph#setSetting(Setting, Object)} and {@link Graph#setting(Setting)}.
 *
 * @param <T> the type of its values
 */
public final class Setting<T> {
    // Written by scripts/generate
    /**
     * Of the graph, a number from 0 to 1000000: The least distance from a node to another node or
     * to a foreign edge. By default it is 1 in a drawing of points, and 20 in one with boxes,
     * labels or frames.
     */
    public static final Setting<Double> SPACING = real("spacing");
    /**
     * Of the graph, a number from 0 to 1000000: The least distance between edges that run side by
     * side, and between their ends on a box, which grows for them. Nodes keep it too, where the
     * spacing is less. Ports with offsets may bring the edges of their node closer. By default it
     * is half the spacing, and less for edges with a common end.
     */
    public static final Setting<Double> EDGE_SPACING = real("edge_spacing");
    /**
     * Of the graph, up, right, down or left: The way in which edges run from source to target, as
     * far as cycles allow.
     */
    public static final Setting<String> DIRECTION = named("direction");
    /**
     * Of the graph, true or false: Three or more edges into, or out of, one node run together as a
     * net if they have the same tips, line and colour. Edges at ports or frames are left alone.
     */
    public static final Setting<Boolean> MERGE = flag("merge");
    /** Of each edge, true or false: The edge is exempt from the direction. */
    public static final Setting<Boolean> FREE = flag("edge.free");
    /** Of each edge, a number from 0 to 1000000: The least length of the edge. */
    public static final Setting<Double> MIN_LENGTH = real("edge.min_length");
    /**
     * Of each edge, true or false: The edge has no bend. Where that cannot be had, the drawing has
     * a note, and a strict one is refused.
     */
    public static final Setting<Boolean> STRAIGHT = flag("edge.straight");
    /** Of each edge, a whole number from 1 to 1000: What each bend of the edge counts. */
    public static final Setting<Integer> BEND_COST = whole("edge.bend_cost");
    /**
     * Of each edge, a whole number from 0 to 4: In a drawing of points with given rotations, the
     * angle on the left of the edge at its source: the quarter turns clockwise from the edge before
     * it. With 0 it is free.
     */
    public static final Setting<Integer> SOURCE_ANGLE = whole("edge.source_angle");
    /**
     * Of each edge, a whole number from 0 to 4: The same at its target: the quarter turns clockwise
     * from the edge before it there.
     */
    public static final Setting<Integer> TARGET_ANGLE = whole("edge.target_angle");
    /**
     * Of the graph, true or false: The positions are the user's mental map, crossings or not: the
     * drawing keeps what is left of and above what, as far as it can, and fits in the nodes that
     * have none.
     */
    public static final Setting<Boolean> SKETCH = flag("sketch");
    /**
     * Of the graph, a number above 0: The width over the height that the drawing should come near.
     * By default it is 1.5.
     */
    public static final Setting<Double> ASPECT = real("aspect");
    /**
     * Of each node, true or false: The ports of the node lie clockwise in the order in which they
     * were added, starting at its top-left corner.
     */
    public static final Setting<Boolean> PORT_ORDER = flag("node.port_order");
    /**
     * Of each edge, the whole number of a port or a group: The port of its source at which the edge
     * starts, in place of any frame. Edges joined by shared ports are a net, and may run together.
     */
    public static final Setting<Integer> SOURCE_PORT = whole("edge.source_port");
    /**
     * Of each edge, the whole number of a port or a group: The port of its target at which the edge
     * ends, in place of any frame.
     */
    public static final Setting<Integer> TARGET_PORT = whole("edge.target_port");
    /**
     * Of each edge, the whole number of a port or a group: The group at whose frame the edge
     * starts, in place of its source and of any port.
     */
    public static final Setting<Integer> SOURCE_FRAME = whole("edge.source_frame");
    /**
     * Of each edge, the whole number of a port or a group: The group at whose frame the edge ends,
     * in place of its target and of any port.
     */
    public static final Setting<Integer> TARGET_FRAME = whole("edge.target_frame");
    /** Of each node, the whole number of a port or a group: The group directly around the node. */
    public static final Setting<Integer> GROUP = whole("node.group");
    /**
     * Of each group, the whole number of a port or a group: The group directly around the group. A
     * cycle is refused.
     */
    public static final Setting<Integer> PARENT = whole("group.parent");
    /**
     * Of the graph, true or false: In a drawing in ranks, a long flow is cut into lines in reading
     * order, and the leaves of a wide rank are stacked, to come near the aspect. An edge from one
     * line to the next may run backward.
     */
    public static final Setting<Boolean> WRAP = flag("wrap");
    /**
     * Of each edge, a number from 0 to 1000000: In a drawing in ranks, the least length of the
     * edge's first and last segment. By default it is what its arrowheads need.
     */
    public static final Setting<Double> END_ROOM = real("edge.end_room");
    /**
     * Of each node, box, diamond or ellipse: In a drawing in ranks, edges meet a diamond or an
     * ellipse at its four tips while those suffice. By default it follows the shape that a file
     * gives the node.
     */
    public static final Setting<String> OUTLINE = named("node.outline");
    /**
     * Of the graph, a number from 0 to 1000000: In a drawing in ranks, the least gap between one
     * rank and the next. The spacing is then the gap within a rank, and either may be the smaller.
     */
    public static final Setting<Double> RANK_SPACING = real("rank_spacing");
    /**
     * Of the graph, a number from 0 to 1000000: In a drawing in ranks, a foreign edge may come so
     * near to a node, where that is less than the spacing. Without an edge spacing, edges then keep
     * four fifths of it from each other.
     */
    public static final Setting<Double> CLEARANCE = real("clearance");
    /**
     * Of the graph, auto, given or incoming: In a drawing in ranks, `given` puts the children of
     * each node as its edges are listed, even at the price of crossings, and `incoming` does so
     * with its parents. Otherwise the listing breaks ties.
     */
    public static final Setting<String> ORDER = named("order");
    /** Of each node, auto, given or incoming: The same for one node, in place of the graph's. */
    public static final Setting<String> NODE_ORDER = named("node.order");
    /**
     * Of each edge, a number from 0 to 1000000: In a drawing in ranks, a heavier edge is kept
     * shorter and straighter, so a path of heavy edges is one line.
     */
    public static final Setting<Double> WEIGHT = real("edge.weight");
    /**
     * Of each edge, a whole number from 0 to 1000: In a drawing in ranks, the least number of ranks
     * that the edge advances. With 0 it may lie within a rank.
     */
    public static final Setting<Integer> MIN_RANKS = whole("edge.min_ranks");
    /**
     * Of each edge, true or false: In a drawing in ranks, the edge places its nodes but is not
     * meant to be seen. It has a route, and leaves the best places to other edges.
     */
    public static final Setting<Boolean> HIDDEN = flag("edge.hidden");
    /**
     * Of each edge, a whole number from 0 to 100: In a drawing in ranks, a cycle is cut at one of
     * its edges with the lowest priority.
     */
    public static final Setting<Integer> PRIORITY = whole("edge.priority");
    /**
     * Of each edge, true or false: In a drawing in ranks, the labels in the middle of the edge lie
     * on it. Those of a loop, or of an edge within a rank, may lie beside it.
     */
    public static final Setting<Boolean> INLINE = flag("edge.inline");
    /**
     * Of the graph, a number from 0 to 1000000: In a drawing in ranks, the least distance from a
     * corner of a box to the ends of its edges, where the side has the room. Ports, and labels
     * outside the box, come first.
     */
    public static final Setting<Double> END_MARGIN = real("end_margin");
    /**
     * Of the graph, a number from 0 to 1000000: In a drawing in ranks, the least distance between
     * unconnected parts, where that is more than the spacing.
     */
    public static final Setting<Double> PART_SPACING = real("part_spacing");
    /**
     * Of the graph, true or false: In a drawing in ranks, frames keep the spacing from the nodes
     * and frames outside them, as nodes do. Lanes need not.
     */
    public static final Setting<Boolean> SPACE_FRAMES = flag("space_frames");
    /**
     * Of the graph, narrow or straight: In a drawing in ranks, whether a narrow picture or straight
     * edges count for more than usual.
     */
    public static final Setting<String> PREFER = named("prefer");
    /**
     * Of each node, true or false: The box does not grow, and its ends lie closer together if they
     * must.
     */
    public static final Setting<Boolean> FIXED_SIZE = flag("node.fixed_size");
    /**
     * Of each group, true or false: The group is a swimlane. Lanes with one parent lie side by side
     * as listed, and start and end together. Without a direction they run to the right.
     */
    public static final Setting<Boolean> LANE = flag("group.lane");
    /**
     * Of each group, up, right, down or left: The way in which the edges within the group run, in
     * place of the graph's.
     */
    public static final Setting<String> GROUP_DIRECTION = named("group.direction");
    /**
     * Of each group, a number from 0 to 1000000: The least distance from the frame to what it
     * holds.
     */
    public static final Setting<Double> PADDING = real("group.padding");
    /** Of each group, a number from 0 to 1000000: The least width of the frame. */
    public static final Setting<Double> MIN_WIDTH = real("group.min_width");
    /** Of each group, a number from 0 to 1000000: The least height of the frame. */
    public static final Setting<Double> MIN_HEIGHT = real("group.min_height");
    /**
     * Of each group, top-left, top, top-right, bottom-left, bottom or bottom-right: Where the
     * group's title lies. By default that is the top left, and for a lane its start.
     */
    public static final Setting<String> TITLE = named("group.title");
    /**
     * Of each node, true or false: The node keeps its position and its size, and the drawing is in
     * the caller's coordinates.
     */
    public static final Setting<Boolean> PINNED = flag("node.pinned");
    /** Of each edge, true or false: The edge keeps its route. Its ends must be pinned too. */
    public static final Setting<Boolean> EDGE_PINNED = flag("edge.pinned");
    /**
     * Of the graph, true or false: In the SVG, a horizontal edge hops over each edge that it
     * crosses.
     */
    public static final Setting<Boolean> HOPS = flag("hops");
    /**
     * Of the graph, a number from 0 to 1000000: In the SVG, the bends of edges are rounded with
     * this radius, where they have the room.
     */
    public static final Setting<Double> CORNER_RADIUS = real("corner_radius");
    /** Of the graph, true or false: The SVG names the fonts that the file does. */
    public static final Setting<Boolean> FONTS = flag("fonts");
    /**
     * Of the graph, true or false: The SVG has the file's tooltips, and its links if they are
     * relative, `http` or `https`.
     */
    public static final Setting<Boolean> LINKS = flag("links");
    // End of what scripts/generate wrote

    private final String name;
    private final Function<String, T> parse;

    private Setting(String name, Function<String, T> parse) {
        this.name = Objects.requireNonNull(name);
        this.parse = parse;
    }

    /**
     * {@return any setting, with its values as text} A wrong name fails when it is used.
     *
     * @param name such as {@code edge_spacing} or {@code edge.bend_cost}
     */
    public static Setting<String> named(String name) {
        return new Setting<>(name, text -> text);
    }

    /** {@return its name} */
    @Override
    public String toString() {
        return name;
    }

    /** The name as C takes it. A NUL within must not end it. */
    byte[] terminated() {
        return Text.encode(name.replace('\0', '?') + '\0');
    }

    Optional<T> decode(String text) {
        return text.equals("null") ? Optional.empty() : Optional.of(parse.apply(text));
    }

    private static Setting<Boolean> flag(String name) {
        return new Setting<>(name, Boolean::valueOf);
    }

    private static Setting<Integer> whole(String name) {
        return new Setting<>(name, Integer::valueOf);
    }

    private static Setting<Double> real(String name) {
        return new Setting<>(name, Double::valueOf);
    }
}
