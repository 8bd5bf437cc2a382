package orthobend;

import java.nio.ByteBuffer;

/**
 * A place on the border of a vertex, for edges to end at.
 *
 * @param vertex the vertex that it belongs to
 * @param sides the sides that it may lie on
 * @param offset its distance from the left or the top of the box; NaN to let the layout choose
 */
public record Port(int vertex, Sides sides, double offset) {
    /** As an {@code orthobend_port}. */
    static final Struct<Port> STRUCT = new Struct<>(2, Port::put);

    /**
     * Makes a port whose offset the layout chooses.
     *
     * @param vertex the vertex that it belongs to
     * @param sides the sides that it may lie on
     */
    public Port(int vertex, Sides sides) {
        this(vertex, sides, Double.NaN);
    }

    static Port get(ByteBuffer bytes) {
        return new Port(bytes.getInt(), new Sides(bytes.getInt()), bytes.getDouble());
    }

    private void put(ByteBuffer bytes) {
        bytes.putInt(Graph.natural(vertex)).putInt(sides.bits()).putDouble(offset);
    }
}
