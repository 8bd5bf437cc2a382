package orthobend;

import java.util.List;
import java.util.Optional;

/**
 * An orthogonal drawing, whose smallest x and y are 0 unless a node is pinned. Immutable.
 *
 * <p>Its contents live on the Java heap and stay readable after {@link #close}. That frees the
 * native copy, which {@link Graph#verify} and {@link Graph#write} need.
 */
public final class Drawing implements AutoCloseable {
    /** A copy of {@code orthobend_drawing_view}, in the order of {@link Native#drawingData}. */
    private record Data(long bends, long crossings, long length, int left, int top, int width, int height, int method,
            int[] positions, int[] sizes, int[] points, int[] offsets, int[] turns, byte[] angles,
            int[] certificate, byte[] notes, int[] ports, int[] labels, int[] frames, int[] junctions) {}

    final Handle handle;
    private final Data data;

    Drawing(long pointer) {
        handle = new Handle("drawing", pointer, Native::freeDrawing, Footprint.empty());
        Parts parts = handle.copyOut(Native::drawingData);
        data = new Data(parts.nextLong(), parts.nextLong(), parts.nextLong(), parts.nextInt(), parts.nextInt(),
                parts.nextInt(), parts.nextInt(), parts.nextInt(), parts.nextInts(), parts.nextInts(),
                parts.nextInts(), parts.nextInts(), parts.nextInts(), parts.nextBytes(), parts.nextInts(),
                parts.nextBytes(), parts.nextInts(), parts.nextInts(), parts.nextInts(), parts.nextInts());
    }

    /** {@return the number of bends} */
    public long bends() {
        return data.bends;
    }

    /** {@return the number of points at which edges of two nets cross} */
    public long crossings() {
        return data.crossings;
    }

    /** {@return the total length of the edges} */
    public long length() {
        return data.length;
    }

    /** {@return the smallest x and y} They are 0 unless a node is pinned. */
    public Point origin() {
        return new Point(data.left, data.top);
    }

    /** {@return the largest x less the smallest} */
    public int width() {
        return data.width;
    }

    /** {@return the largest y less the smallest} */
    public int height() {
        return data.height;
    }

    /** {@return which solver found the bends} */
    public Method method() {
        return Method.values()[data.method];
    }

    /** {@return whether the bend count is a proven minimum for the embedding drawn} */
    public boolean isMinimum() {
        return data.certificate != null;
    }

    /** {@return by vertex, its point or the top-left corner of its box} */
    public List<Point> positions() {
        return Views.pairs(data.positions, Point::new);
    }

    /** {@return by vertex, the size of its box} */
    public List<Size> sizes() {
        return Views.pairs(data.sizes, Size::new);
    }

    /**
     * {@return an edge from source to target: its two ends and every bend}
     *
     * @param edge the number of the edge
     * @throws IndexOutOfBoundsException if there is no such edge
     */
    public List<Point> polyline(int edge) {
        return points().subList(data.offsets[edge], data.offsets[edge + 1]);
    }

    /** {@return the polylines of all edges, one after another} */
    public List<Point> points() {
        return Views.pairs(data.points, Point::new);
    }

    /** {@return where each edge starts in {@link #points}, and lastly the number of points} */
    public List<Integer> pointOffsets() {
        return Views.of(data.offsets);
    }

    /** {@return by port, its place on the border of its vertex} */
    public List<Point> ports() {
        return Views.pairs(data.ports, Point::new);
    }

    /** {@return by added label, its place} */
    public List<Rectangle> labels() {
        return Views.rectangles(data.labels);
    }

    /** {@return by group, its frame} */
    public List<Rectangle> frames() {
        return Views.rectangles(data.frames);
    }

    /** {@return the points at which the edges of a net part or meet} */
    public List<Point> junctions() {
        return Views.pairs(data.junctions, Point::new);
    }

    /** {@return the bends of each edge} */
    public List<Turns> turns() {
        return Views.pairs(data.turns, Turns::new);
    }

    /**
     * {@return by dart, the angle on its left at the vertex that it leaves, in quarter turns} It is
     * 0 between two edges on one side of a box.
     */
    public List<Integer> angles() {
        return Views.of(data.angles);
    }

    /** {@return the proof of minimality, if any: by dart, the number of the face on its left} */
    public Optional<List<Integer>> certificate() {
        return Optional.ofNullable(data.certificate).map(Views::of);
    }

    /** {@return remarks on the input, such as positions that could not be used} */
    public List<String> notes() {
        return Text.lines(data.notes);
    }

    /**
     * Frees the native copy. A second call does nothing.
     *
     * @throws IllegalStateException if a call is using it; it then stays open
     */
    @Override
    public void close() {
        handle.close();
    }
}
