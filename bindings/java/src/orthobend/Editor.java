package orthobend;

import static orthobend.Graph.NONE;
import static orthobend.Graph.natural;
import static orthobend.Graph.naturalOrNone;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * A drawing in which every box stays where it is, until the caller moves it.
 *
 * <p>Make any edits, and then call {@link #update}. Items keep the numbers that they had in the
 * graph, also after a removal, and no number is used twice. A call that fails throws an
 * {@link OrthobendException} and changes nothing. Use an editor from one thread at a time: calls
 * that overlap may throw {@link IllegalStateException}.
 */
public final class Editor implements AutoCloseable {
    /** An end of an edge. */
    public enum End {
        /** Where it starts. */
        SOURCE,
        /** Where it ends. */
        TARGET
    }

    /** What an update has moved, added or removed. Each list ascends. Immutable. */
    public static final class Changes {
        private final int[] vertices;
        private final int[] edges;
        private final int[] labels;
        private final int[] groups;

        /** From {@link Native#editorUpdate}. */
        private Changes(Parts parts) {
            vertices = parts.nextInts();
            edges = parts.nextInts();
            labels = parts.nextInts();
            groups = parts.nextInts();
        }

        /** {@return the vertices with another box} */
        public List<Integer> vertices() {
            return Views.of(vertices);
        }

        /** {@return the edges with another route} */
        public List<Integer> edges() {
            return Views.of(edges);
        }

        /** {@return the labels with another place} */
        public List<Integer> labels() {
            return Views.of(labels);
        }

        /** {@return the groups with another frame} */
        public List<Integer> groups() {
            return Views.of(groups);
        }
    }

    /**
     * An editor at one moment. The numbers close up over what was removed, and vertices keep their ids.
     *
     * @param graph the graph, with every vertex pinned
     * @param drawing its verified drawing, with a note on all that found no room
     */
    public record Snapshot(Graph graph, Drawing drawing) implements AutoCloseable {
        /** Closes both. */
        @Override
        public void close() {
            drawing.close();
            graph.close();
        }
    }

    private final Handle handle;

    /**
     * Draws a graph with the default options, and keeps a copy of it.
     *
     * @param graph the graph to start from
     */
    public Editor(Graph graph) {
        this(graph, Options.DEFAULT);
    }

    /**
     * Draws a graph, and keeps a copy of it.
     *
     * @param graph the graph to start from
     * @param options the settings
     */
    public Editor(Graph graph, Options options) {
        handle = open(graph, options, null);
    }

    /**
     * Draws a graph, and keeps a copy of it.
     *
     * @param graph the graph to start from
     * @param options the settings
     * @param progress as for {@link Graph#draw(Options, DoublePredicate)}
     */
    public Editor(Graph graph, Options options, DoublePredicate progress) {
        handle = open(graph, options, Objects.requireNonNull(progress));
    }

    /**
     * {@return the number of a new box, or with a size of 0 by 0 a point} Unless it is given a
     * position, the next update places it beside its neighbours.
     *
     * @param width its extent along x
     * @param height its extent along y
     */
    public int addVertex(double width, double height) {
        return handle.add(1, editor -> Native.editorAddVertex(editor, width, height));
    }

    /**
     * Removes a vertex with its edges, ports and labels.
     *
     * @param vertex the number of the vertex
     */
    public void removeVertex(int vertex) {
        handle.change(editor -> Native.editorRemoveVertex(editor, natural(vertex)));
    }

    /**
     * Moves a vertex.
     *
     * @param vertex the number of the vertex
     * @param x the x of its point, or of the left side of its box
     * @param y the y of its point, or of the top of its box
     */
    public void setPosition(int vertex, double x, double y) {
        handle.change(editor -> Native.editorSetPosition(editor, natural(vertex), x, y));
    }

    /**
     * Takes away the position of a vertex, so that the next update places it anew.
     *
     * @param vertex the number of the vertex
     */
    public void clearPosition(int vertex) {
        handle.change(editor -> Native.editorClearPosition(editor, natural(vertex)));
    }

    /**
     * Resizes a box, whose top-left corner stays. It must keep room for the offsets of its ports.
     *
     * @param vertex the number of the vertex
     * @param width its extent along x
     * @param height its extent along y
     */
    public void setSize(int vertex, double width, double height) {
        handle.change(editor -> Native.editorSetSize(editor, natural(vertex), width, height));
    }

    /**
     * Sets the text that a snapshot shows inside a vertex.
     *
     * @param vertex the number of the vertex
     * @param label the text
     */
    public void setLabel(int vertex, String label) {
        handle.store(1, label.length(), editor -> Native.editorSetLabel(editor, natural(vertex), Text.encode(label)));
    }

    /**
     * Moves a vertex directly inside a group. The frames follow.
     *
     * @param vertex the number of the vertex
     * @param group the number of the group, or {@link Graph#NONE}
     */
    public void setGroup(int vertex, int group) {
        handle.change(editor -> Native.editorSetGroup(editor, natural(vertex), naturalOrNone(group)));
    }

    /**
     * {@return the number of a new port}
     *
     * @param port where it lies
     */
    public int addPort(Port port) {
        int vertex = natural(port.vertex());
        return handle.add(1, editor -> Native.editorAddPort(editor, vertex, port.sides().bits(), port.offset()));
    }

    /**
     * {@return the number of a new label}
     *
     * @param label its owner and its text
     */
    public int addLabel(Label label) {
        return handle.add(1, 1, label.text().length(), editor -> Native.editorAddLabel(editor, label.site().ordinal(),
                natural(label.owner()), Text.encode(label.text()), label.width(), label.height()));
    }

    /**
     * {@return the number of a new edge}
     *
     * @param source the vertex at which it starts
     * @param target the vertex at which it ends
     */
    public int addEdge(int source, int target) {
        return handle.add(1, editor -> Native.editorAddEdge(editor, natural(source), natural(target)));
    }

    /**
     * Removes an edge with its labels.
     *
     * @param edge the number of the edge
     */
    public void removeEdge(int edge) {
        handle.change(editor -> Native.editorRemoveEdge(editor, natural(edge)));
    }

    /**
     * Lets an end of an edge meet a port of its vertex.
     *
     * @param edge the number of the edge
     * @param end which end
     * @param port the number of the port, or {@link Graph#NONE} to meet the vertex anywhere
     */
    public void attach(int edge, End end, int port) {
        attach(edge, end, naturalOrNone(port), NONE);
    }

    /**
     * Lets an end of an edge meet the frame of a group.
     *
     * @param edge the number of the edge
     * @param end which end
     * @param group the number of the group
     */
    public void attachToFrame(int edge, End end, int group) {
        attach(edge, end, NONE, naturalOrNone(group));
    }

    /**
     * Gives an edge a route that it keeps, from the border of its source to that of its target.
     *
     * @param edge the number of the edge
     * @param points an x and a y for each point. With none, the edge is routed for the caller again.
     */
    public void pinRoute(int edge, double... points) {
        Graph.pairs(points.length);
        handle.store(1, (long) Double.BYTES * points.length,
                editor -> Native.editorPinRoute(editor, natural(edge), points));
    }

    /**
     * Brings the drawing up to date with the edits since the last call. It fails if the route of a
     * pinned edge no longer meets its boxes, and the edits then stay for the next call.
     *
     * @return what has changed
     */
    public Changes update() {
        return new Changes(new Parts(handle.write(Native::editorUpdate)));
    }

    /**
     * {@return the box of a vertex, unless it is removed or waits for a place}
     *
     * @param vertex the number of the vertex
     */
    public Optional<Rectangle> bounds(int vertex) {
        return place(handle.read(editor -> Native.editorBounds(editor, natural(vertex))));
    }

    /**
     * {@return the place of a label, unless it is removed or waits for an update}
     *
     * @param label the number of the label
     */
    public Optional<Rectangle> label(int label) {
        return place(handle.read(editor -> Native.editorLabel(editor, natural(label))));
    }

    /**
     * {@return the frame of a group, if it exists}
     *
     * @param group the number of the group
     */
    public Optional<Rectangle> frame(int group) {
        return place(handle.read(editor -> Native.editorFrame(editor, natural(group))));
    }

    /**
     * {@return an edge from source to target: its two ends and every bend} It is empty if the edge is
     * removed or waits for an update.
     *
     * @param edge the number of the edge
     */
    public List<Point> polyline(int edge) {
        // The editor lends one array for all edges, so this is no mere reading.
        return Views.pairs(handle.write(editor -> Native.editorPolyline(editor, natural(edge))), Point::new);
    }

    /** {@return the graph as it stands and its whole drawing} It fails if there are edits since the last update. */
    public Snapshot snapshot() {
        return handle.read(editor -> {
            long[] handles = new long[2];
            Native.editorSnapshot(editor, handles);
            return new Snapshot(new Graph(handles[0], handle.footprint.copyForGraph()), new Drawing(handles[1]));
        });
    }

    /**
     * Frees the editor. Its snapshots stay usable, and a second call does nothing.
     *
     * @throws IllegalStateException if a call is using it; it then stays open
     */
    @Override
    public void close() {
        handle.close();
    }

    private void attach(int edge, End end, int port, int group) {
        boolean atTarget = Objects.requireNonNull(end) == End.TARGET;
        handle.change(editor -> Native.editorAttach(editor, natural(edge), atTarget, port, group));
    }

    private static Handle open(Graph graph, Options options, DoublePredicate progress) {
        return graph.solve(options, (given, settings) -> new Handle("editor", Native.newEditor(given, settings, progress),
                Native::freeEditor, graph.handle.footprint.copyForEditor()));
    }

    private static Optional<Rectangle> place(int[] values) {
        return Optional.ofNullable(values).map(found -> Views.rectangles(found).get(0));
    }
}
