package orthobend;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Something that each vertex, each edge or each group has: a key for {@link
 * Graph#set(Property, int, Object)} and {@link Graph#get(Property, int)}. Each is a {@link Setting} too.
 * A port or a group is its number, or {@link Graph#NONE} as at first.
 *
 * @param <T> the type of its values
 */
public final class Property<T> {
    // Written by scripts/generate
    /** Of each node, the whole number of a port or a group: The group directly around the node. */
    public static final Property<Integer> GROUP = whole(0);
    /**
     * Of each node, true or false: The ports of the node lie clockwise in the order in which they
     * were added, starting at its top-left corner.
     */
    public static final Property<Boolean> PORT_ORDER = flag(1);
    /**
     * Of each group, the whole number of a port or a group: The group directly around the group. A
     * cycle is refused.
     */
    public static final Property<Integer> PARENT = whole(2);
    /**
     * Of each edge, the whole number of a port or a group: The port of its source at which the edge
     * starts, in place of any frame. Edges joined by shared ports are a net, and may run together.
     */
    public static final Property<Integer> SOURCE_PORT = whole(3);
    /**
     * Of each edge, the whole number of a port or a group: The port of its target at which the edge
     * ends, in place of any frame.
     */
    public static final Property<Integer> TARGET_PORT = whole(4);
    /**
     * Of each edge, the whole number of a port or a group: The group at whose frame the edge
     * starts, in place of its source and of any port.
     */
    public static final Property<Integer> SOURCE_FRAME = whole(5);
    /**
     * Of each edge, the whole number of a port or a group: The group at whose frame the edge ends,
     * in place of its target and of any port.
     */
    public static final Property<Integer> TARGET_FRAME = whole(6);
    /** Of each edge, a whole number from 1 to 1000: What each bend of the edge counts. */
    public static final Property<Integer> BEND_COST = whole(7);
    /**
     * Of each edge, true or false: The edge has no bend. Where that cannot be had, the drawing has
     * a note, and a strict one is refused.
     */
    public static final Property<Boolean> STRAIGHT = flag(8);
    /** Of each edge, true or false: The edge is exempt from the direction. */
    public static final Property<Boolean> FREE = flag(9);
    /** Of each edge, a number from 0 to 1000000: The least length of the edge. */
    public static final Property<Double> MIN_LENGTH = real(10);
    /**
     * Of each edge, a whole number from 0 to 4: In a drawing of points with given rotations, the
     * angle on the left of the edge at its source: the quarter turns clockwise from the edge before
     * it. With 0 it is free.
     */
    public static final Property<Integer> SOURCE_ANGLE = whole(11);
    /**
     * Of each edge, a whole number from 0 to 4: The same at its target: the quarter turns clockwise
     * from the edge before it there.
     */
    public static final Property<Integer> TARGET_ANGLE = whole(12);
    // End of what scripts/generate wrote

    /** An {@code orthobend_property}. */
    final int code;
    final ToDoubleFunction<T> encode;
    final DoubleFunction<T> decode;

    private Property(int code, ToDoubleFunction<T> encode, DoubleFunction<T> decode) {
        this.code = code;
        this.encode = encode;
        this.decode = decode;
    }

    /** Unsigned, {@link Graph#NONE} is {@code ORTHOBEND_NONE}. */
    private static Property<Integer> whole(int code) {
        return new Property<>(code, value -> Integer.toUnsignedLong(Graph.naturalOrNone(value)),
                value -> (int) (long) value);
    }

    private static Property<Boolean> flag(int code) {
        return new Property<>(code, value -> value ? 1 : 0, value -> value != 0);
    }

    private static Property<Double> real(int code) {
        return new Property<>(code, value -> value, value -> value);
    }
}
