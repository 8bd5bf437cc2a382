package orthobend;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Something that each vertex, each edge or each group has: a key for {@link Graph#set} and {@link
 * Graph#get}. A port or a group is its number, or {@link Graph#NONE} as at first.
 *
 * @param <T> the type of its values
 */
public final class Property<T> {
    /** By vertex: the group directly around it. */
    public static final Property<Integer> GROUP = whole(0);
    /** By vertex: whether its ports lie clockwise as added, starting at its top-left corner. */
    public static final Property<Boolean> PORT_ORDER = flag(1);
    /** By group: the group directly around it. A cycle is refused. */
    public static final Property<Integer> PARENT = whole(2);
    /** By edge: the port at which it starts. Edges that share ports may run together. */
    public static final Property<Integer> SOURCE_PORT = whole(3);
    /** By edge: the port at which it ends. */
    public static final Property<Integer> TARGET_PORT = whole(4);
    /** By edge: the group at whose frame it starts, in place of its source and of any port. */
    public static final Property<Integer> SOURCE_FRAME = whole(5);
    /** By edge: the group at whose frame it ends, in place of its target and of any port. */
    public static final Property<Integer> TARGET_FRAME = whole(6);
    /** By edge: what each of its bends counts, from 1, as at first, to 1000. */
    public static final Property<Integer> BEND_COST = whole(7);
    /** By edge: whether it has no bend. Where that cannot be had, the drawing has a note. */
    public static final Property<Boolean> STRAIGHT = flag(8);
    /** By edge: whether it is exempt from the direction. */
    public static final Property<Boolean> FREE = flag(9);
    /** By edge: its least length. */
    public static final Property<Double> MIN_LENGTH = real(10);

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
