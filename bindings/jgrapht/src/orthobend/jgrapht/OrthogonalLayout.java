package orthobend.jgrapht;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.LayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import orthobend.Direction;
import orthobend.Drawing;
import orthobend.Embedding;
import orthobend.Options;
import orthobend.Point;
import orthobend.Size;

/**
 * Draws any graph with horizontal and vertical edges. Immutable.
 *
 * @param <V> the type of the vertices
 * @param <E> the type of the edges
 */
public final class OrthogonalLayout<V, E> implements LayoutAlgorithm2D<V, E> {
    /**
     * A drawing whose smallest x and y are 0.
     *
     * @param <V> the type of the vertices
     * @param <E> the type of the edges
     * @param area the box around it
     * @param boxes the box of each vertex, which is 0 by 0 for a point
     * @param routes each edge from source to target: its two ends and every bend
     * @param bends the number of bends
     * @param crossings the number of crossings
     */
    public record Result<V, E>(Box2D area, Map<V, Box2D> boxes, Map<E, List<Point2D>> routes, long bends,
            long crossings) {}

    private final Function<V, Box2D> sizes;
    private final Direction direction;
    private final Options options;

    /** Makes a layout that draws vertices as points where their degree allows. */
    public OrthogonalLayout() {
        this(vertex -> Box2D.of(0, 0), Direction.NONE, Options.DEFAULT);
    }

    private OrthogonalLayout(Function<V, Box2D> sizes, Direction direction, Options options) {
        this.sizes = Objects.requireNonNull(sizes);
        this.direction = Objects.requireNonNull(direction);
        this.options = Objects.requireNonNull(options);
    }

    /**
     * {@return this layout with boxes}
     *
     * @param sizes the least width and height of each vertex
     */
    public OrthogonalLayout<V, E> withSizes(Function<V, Box2D> sizes) {
        return new OrthogonalLayout<>(sizes, direction, options);
    }

    /**
     * {@return this layout with a direction}
     *
     * @param direction the way in which edges run from source to target
     */
    public OrthogonalLayout<V, E> with(Direction direction) {
        return new OrthogonalLayout<>(sizes, direction, options);
    }

    /**
     * {@return this layout with other options}
     *
     * @param options the settings of each drawing
     */
    public OrthogonalLayout<V, E> with(Options options) {
        return new OrthogonalLayout<>(sizes, direction, options);
    }

    /**
     * {@return a drawing, with the routes that a {@link LayoutModel2D} cannot hold}
     *
     * @param graph any graph; loops and parallel edges are allowed
     */
    public Result<V, E> draw(Graph<V, E> graph) {
        List<V> vertices = new ArrayList<>(graph.vertexSet());
        List<E> edges = new ArrayList<>(graph.edgeSet());
        try (orthobend.Graph copy = copy(graph, vertices, edges); Drawing drawing = copy.draw(options)) {
            Map<V, Box2D> boxes = new LinkedHashMap<>();
            for (V vertex : vertices) {
                Point corner = drawing.positions().get(boxes.size());
                Size size = drawing.sizes().get(boxes.size());
                boxes.put(vertex, Box2D.of(corner.x(), corner.y(), size.width(), size.height()));
            }
            Map<E, List<Point2D>> routes = new LinkedHashMap<>();
            for (E edge : edges) {
                routes.put(edge, drawing.polyline(routes.size()).stream().map(at -> Point2D.of(at.x(), at.y())).toList());
            }
            return new Result<>(Box2D.of(drawing.width(), drawing.height()), Collections.unmodifiableMap(boxes),
                    Collections.unmodifiableMap(routes), drawing.bends(), drawing.crossings());
        }
    }

    /** Puts the middle of each vertex that is not fixed where it lies when the drawing fills the model's area. */
    @Override
    public void layout(Graph<V, E> graph, LayoutModel2D<V> model) {
        Result<V, E> drawing = draw(graph);
        Box2D from = drawing.area(), to = model.getDrawableArea();
        double scale = Math.min(to.getWidth() / Math.max(from.getWidth(), 1), to.getHeight() / Math.max(from.getHeight(), 1));
        drawing.boxes().forEach((vertex, box) -> model.put(vertex, Point2D.of(
                to.getMinX() + scale * (box.getMinX() + box.getWidth() / 2),
                to.getMinY() + scale * (box.getMinY() + box.getHeight() / 2))));
    }

    private orthobend.Graph copy(Graph<V, E> graph, List<V> vertices, List<E> edges) {
        Map<V, Integer> numbers = new HashMap<>();
        double[] extents = new double[2 * vertices.size()];
        for (int i = 0; i < vertices.size(); i++) {
            Box2D size = sizes.apply(vertices.get(i));
            extents[2 * i] = size.getWidth();
            extents[2 * i + 1] = size.getHeight();
            numbers.put(vertices.get(i), i);
        }
        int[] ends = new int[2 * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            ends[2 * i] = numbers.get(graph.getEdgeSource(edges.get(i)));
            ends[2 * i + 1] = numbers.get(graph.getEdgeTarget(edges.get(i)));
        }
        orthobend.Graph copy = new orthobend.Graph(vertices.size(), ends);
        copy.setEmbedding(Embedding.AUTOMATIC);
        copy.setSizes(0, extents);
        copy.setDirection(direction);
        return copy;
    }
}
