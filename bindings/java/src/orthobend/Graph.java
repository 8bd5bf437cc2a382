package orthobend;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * A graph to draw. Loops and parallel edges are allowed.
 *
 * <p>Any number of threads may read or draw one graph at once. A change or a {@link #close} that
 * overlaps another call throws {@link IllegalStateException} in one of the two, as does every call
 * on a closed graph.
 */
public final class Graph implements AutoCloseable {
    /** Stands for no port and no group. */
    public static final int NONE = -1;

    final Handle handle;

    /** Makes an empty graph. */
    public Graph() {
        this(0, new int[0]);
    }

    /**
     * Makes a graph whose edges lie clockwise at each vertex in the order of {@code ends}.
     *
     * @param vertexCount the number of vertices
     * @param ends the source and target of each edge in turn
     */
    public Graph(int vertexCount, int[] ends) {
        this(fromArrays(vertexCount, ends, null), Footprint.empty());
    }

    /**
     * Makes a graph with an embedding.
     *
     * @param vertexCount the number of vertices
     * @param ends the source and target of each edge in turn
     * @param rotations the clockwise edges of vertex 0, then of vertex 1, and so on
     */
    public Graph(int vertexCount, int[] ends, int[] rotations) {
        this(fromArrays(vertexCount, ends, Objects.requireNonNull(rotations)), Footprint.empty());
    }

    Graph(long pointer, Footprint footprint) {
        footprint.countItems(pointer);
        handle = new Handle("graph", pointer, Native::freeGraph, footprint);
    }

    /**
     * {@return the graph in a file}
     *
     * @param bytes the content of the file, in any encoding
     * @param format its format, or {@link Format#DETECT}
     */
    public static Graph read(byte[] bytes, Format format) {
        return new Graph(Native.read(Objects.requireNonNull(bytes), format.ordinal()), Footprint.ofFile(bytes.length));
    }

    /**
     * {@return the graph in a text}
     *
     * @param text the content of a file
     * @param format its format, or {@link Format#DETECT}
     */
    public static Graph read(String text, Format format) {
        // The byte-order mark overrules an encoding that the text declares.
        return read(Text.encode(text.startsWith("\uFEFF") ? text : "\uFEFF" + text), format);
    }

    /**
     * Replaces all of this graph, except its limits, by the graph in a file. It stops as soon as it
     * is past one of them.
     *
     * @param bytes the content of the file, in any encoding
     * @param format its format, or {@link Format#DETECT}
     */
    public void load(byte[] bytes, Format format) {
        Objects.requireNonNull(bytes);
        handle.change(graph -> {
            Native.load(graph, bytes, format.ordinal());
            handle.footprint.restart(bytes.length);
            handle.footprint.countItems(graph);
        });
    }

    /**
     * Bounds what a stranger's graph can cost. A graph that is already past the limit refuses it.
     *
     * @param quantity what to bound
     * @param most the limit; one above the library's own counts as that
     */
    public void setLimit(Quantity quantity, long most) {
        if (most < 0) throw OrthobendException.invalid("a limit is negative: " + most);
        handle.change(graph -> Native.setLimit(graph, quantity.ordinal(), most));
    }

    /**
     * {@return a limit}
     *
     * @param quantity what it bounds
     */
    public long limit(Quantity quantity) {
        return handle.read(graph -> Native.limit(graph, quantity.ordinal()));
    }

    /** {@return a new graph that equals this one} */
    public Graph copy() {
        return handle.read(graph -> new Graph(Native.copy(graph), handle.footprint.copyForGraph()));
    }

    /**
     * Adds vertices.
     *
     * @param count how many
     * @return the number of the first
     */
    public int addVertices(int count) {
        return handle.add(count, graph -> Native.addVertices(graph, natural(count)));
    }

    /**
     * Adds an edge, last in the clockwise order at both ends.
     *
     * @param source the vertex at which it starts
     * @param target the vertex at which it ends
     * @return its number
     */
    public int addEdge(int source, int target) {
        return handle.add(1, graph -> Native.addEdge(graph, natural(source), natural(target)));
    }

    /**
     * Sets the clockwise order at a vertex.
     *
     * @param vertex the number of the vertex
     * @param edges all its edges; a loop appears twice, its source end first
     */
    public void setRotation(int vertex, int... edges) {
        Objects.requireNonNull(edges);
        handle.change(graph -> Native.setRotation(graph, natural(vertex), edges));
    }

    /**
     * Says where the outer face of a connected component lies. Without this the library chooses.
     *
     * @param edge an edge of the component
     * @param side the side of it on which the outer face lies
     */
    public void setOuterFace(int edge, Side side) {
        handle.change(graph -> Native.setOuterFace(graph, natural(edge), side.ordinal()));
    }

    /**
     * Says whether the order of the edges at each vertex is kept or chosen.
     *
     * @param embedding where that order comes from
     */
    public void setEmbedding(Embedding embedding) {
        handle.change(graph -> Native.setEmbedding(graph, embedding.ordinal()));
    }

    /**
     * Makes a vertex a box. A size of 0 by 0 makes it a point again.
     *
     * @param vertex the number of the vertex
     * @param width its least width
     * @param height its least height
     */
    public void setSize(int vertex, double width, double height) {
        setSizes(vertex, width, height);
    }

    /**
     * Sets the sizes of consecutive vertices.
     *
     * @param first the first vertex to change
     * @param sizes a width and a height for each
     */
    public void setSizes(int first, double... sizes) {
        pairs(sizes.length);
        handle.change(graph -> Native.setSizes(graph, natural(first), sizes));
    }

    /**
     * Places a vertex. With {@link Embedding#AUTOMATIC}, positions on all vertices that make a
     * drawing without crossings decide the embedding.
     *
     * @param vertex the number of the vertex
     * @param x the x of its point, or of the left side of its box
     * @param y the y of its point, or of the top of its box
     */
    public void setPosition(int vertex, double x, double y) {
        setPositions(vertex, x, y);
    }

    /**
     * Places consecutive vertices.
     *
     * @param first the first vertex to change
     * @param positions an x and a y for each
     */
    public void setPositions(int first, double... positions) {
        pairs(positions.length);
        handle.change(graph -> Native.setPositions(graph, natural(first), positions));
    }

    /**
     * Takes away the position of a vertex, and its {@linkplain Setting#PINNED pin}.
     *
     * @param vertex the number of the vertex
     */
    public void clearPosition(int vertex) {
        handle.change(graph -> Native.clearPosition(graph, natural(vertex)));
    }

    /**
     * Sets the points that an edge runs through, from source to target. Its ends may be left out.
     *
     * @param edge the number of the edge
     * @param points an x and a y for each point
     */
    public void setRoute(int edge, double... points) {
        setRoutes(edge, new int[] {0, pairs(points.length)}, points);
    }

    /**
     * Sets the routes of consecutive edges.
     *
     * @param first the first edge to change
     * @param offsets the index of each route's first point, and lastly the number of points
     * @param points an x and a y for each point
     */
    public void setRoutes(int first, int[] offsets, double[] points) {
        // A copy, since another thread could change the offsets after the check.
        int[] checked = offsets.clone();
        if (checked.length == 0 || checked[checked.length - 1] != pairs(points.length)) {
            throw OrthobendException.invalid("the last offset must be the number of points");
        }
        handle.store(checked.length - 1, (long) Double.BYTES * points.length,
                graph -> Native.setRoutes(graph, natural(first), checked, points));
    }

    /**
     * Sets the spacing. Without this it is 1 in a drawing of points and 20 in one with boxes.
     *
     * @param spacing the least distance from a vertex to another vertex or to a foreign edge
     */
    public void setSpacing(double spacing) {
        handle.change(graph -> Native.setSpacing(graph, spacing));
    }

    /**
     * Labels a vertex.
     *
     * @param vertex the number of the vertex
     * @param label the text to show
     */
    public void setLabel(int vertex, String label) {
        setLabels(vertex, label);
    }

    /**
     * Labels consecutive vertices.
     *
     * @param first the first vertex to change
     * @param labels the text to show for each
     */
    public void setLabels(int first, String... labels) {
        Text.Joined texts = Text.join(List.of(labels));
        handle.store(labels.length, texts.bytes().length,
                graph -> Native.setLabels(graph, natural(first), texts.offsets(), texts.bytes()));
    }

    /**
     * Gives a vertex an id, for files, messages and {@link #startFrom}.
     *
     * @param vertex the number of the vertex
     * @param id one that no other vertex was given
     */
    public void setId(int vertex, String id) {
        setIds(vertex, id);
    }

    /**
     * Gives ids to consecutive vertices.
     *
     * @param first the first vertex to change
     * @param ids the id of each
     */
    public void setIds(int first, String... ids) {
        Text.Joined texts = Text.join(List.of(ids));
        handle.store(ids.length, texts.bytes().length,
                graph -> Native.setIds(graph, natural(first), texts.offsets(), texts.bytes()));
    }

    /**
     * Says whether edges have arrows, for which a drawing in ranks leaves room.
     *
     * @param directed whether edges point from source to target
     */
    public void setDirected(boolean directed) {
        handle.change(graph -> Native.setDirected(graph, directed));
    }

    /** {@return the number of vertices} */
    public int vertexCount() {
        return handle.read(Native::vertexCount);
    }

    /** {@return the number of edges} */
    public int edgeCount() {
        return handle.read(Native::edgeCount);
    }

    /** {@return whether the order of the edges at each vertex is kept or chosen} */
    public Embedding embedding() {
        return Embedding.values()[handle.read(Native::embedding)];
    }

    /** {@return a new array with the source and target of each edge in turn} */
    public int[] ends() {
        return handle.read(graph -> Native.ends(graph, Native.edgeCount(graph)));
    }

    /** {@return a new array with the width and height of each vertex in turn; 0 for a point} */
    public double[] sizes() {
        return handle.read(graph -> Native.sizes(graph, Native.vertexCount(graph)));
    }

    /** {@return a new array with the x and y of each vertex in turn; NaN if it was not placed} */
    public double[] positions() {
        return handle.read(graph -> Native.positions(graph, Native.vertexCount(graph)));
    }

    /**
     * {@return a new array with an x and a y for each point set for an edge}
     *
     * @param edge the number of the edge
     */
    public double[] route(int edge) {
        return handle.read(graph -> Native.route(graph, natural(edge)));
    }

    /** {@return the spacing, if it was set} */
    public OptionalDouble spacing() {
        return optional(handle.read(Native::spacing));
    }

    /**
     * {@return the label of a vertex, if it has one}
     *
     * @param vertex the number of the vertex
     */
    public Optional<String> label(int vertex) {
        byte[] label = handle.read(graph -> Native.label(graph, natural(vertex)));
        return Optional.ofNullable(label).map(Text::decode);
    }

    /**
     * {@return the id that a vertex had in its file or was given, or else a number}
     *
     * @param vertex the number of the vertex
     */
    public String id(int vertex) {
        return Text.decode(handle.read(graph -> Native.id(graph, natural(vertex))));
    }

    /** {@return whether edges point from source to target} */
    public boolean isDirected() {
        return handle.read(Native::isDirected);
    }

    /** {@return what reading this graph dropped} */
    public List<String> warnings() {
        return Text.lines(handle.read(Native::warnings));
    }

    /**
     * Adds a port. {@link Property#SOURCE_PORT} and {@link Property#TARGET_PORT} attach edges to
     * it.
     *
     * @param port where it may lie
     * @return its number
     */
    public int addPort(Port port) {
        return addPorts(List.of(port));
    }

    /**
     * Adds ports.
     *
     * @param ports where each may lie
     * @return the number of the first
     */
    public int addPorts(List<Port> ports) {
        long[] packed = Port.STRUCT.pack(List.copyOf(ports));
        return handle.add(ports.size(), graph -> Native.addPorts(graph, packed));
    }

    /**
     * Adds a label that nothing will overlap. The text inside a box is set by {@link #setLabel}.
     *
     * @param label its text, size and site
     * @return its number
     */
    public int addLabel(Label label) {
        return addLabels(List.of(label));
    }

    /**
     * Adds labels.
     *
     * @param labels the text, size and site of each
     * @return the number of the first
     */
    public int addLabels(List<Label> labels) {
        List<Label> all = List.copyOf(labels);
        long[] packed = Label.STRUCT.pack(all);
        Text.Joined texts = Text.join(all.stream().map(Label::text).toList());
        return handle.add(all.size(), all.size(), texts.bytes().length,
                graph -> Native.addLabels(graph, packed, texts.offsets(), texts.bytes()));
    }

    /**
     * Adds an empty group. {@link Property#GROUP} puts vertices into it.
     *
     * @param parent the group directly around it, or {@link #NONE}
     * @return its number
     */
    public int addGroup(int parent) {
        return addGroups(parent);
    }

    /**
     * Adds groups.
     *
     * @param parents for each, a group with a lower number, or {@link #NONE}
     * @return the number of the first
     */
    public int addGroups(int... parents) {
        int[] checked = Arrays.stream(parents).map(Graph::naturalOrNone).toArray();
        return handle.add(checked.length, graph -> Native.addGroups(graph, checked));
    }

    /**
     * Asks that vertices share a rank. A graph with rank sets and no direction runs down.
     *
     * @param set one that gives way, with a note, if it contradicts other demands
     * @return its number
     */
    public int addRankSet(RankSet set) {
        int[] members = set.members().stream().mapToInt(Graph::natural).toArray();
        return handle.add(1, 1, (long) Integer.BYTES * members.length,
                graph -> Native.addRankSet(graph, members, set.place().ordinal(), set.ordered()));
    }

    /**
     * Gives a port an id, for files and messages.
     *
     * @param port the number of the port
     * @param id one that no other port of its vertex was given
     */
    public void setPortId(int port, String id) {
        handle.store(1, id.length(), graph -> Native.setPortId(graph, natural(port), Text.encode(id)));
    }

    /**
     * Gives a group an id, for files and messages.
     *
     * @param group the number of the group
     * @param id one that no other group was given
     */
    public void setGroupId(int group, String id) {
        handle.store(1, id.length(), graph -> Native.setGroupId(graph, natural(group), Text.encode(id)));
    }

    /** {@return the number of ports} */
    public int portCount() {
        return handle.read(Native::portCount);
    }

    /** {@return the number of added labels} */
    public int labelCount() {
        return handle.read(Native::labelCount);
    }

    /** {@return the number of groups} */
    public int groupCount() {
        return handle.read(Native::groupCount);
    }

    /** {@return the rank sets} */
    public List<RankSet> rankSets() {
        return handle.read(graph -> IntStream.range(0, Native.rankSetCount(graph))
                .mapToObj(set -> RankSet.unpack(Native.rankSet(graph, set))).toList());
    }

    /** {@return the ports} */
    public List<Port> ports() {
        long[] packed = handle.read(graph -> Native.ports(graph, Native.portCount(graph)));
        return Port.STRUCT.unpack(packed, (bytes, port) -> Port.get(bytes));
    }

    /** {@return the added labels, with their sizes as given or measured} */
    public List<Label> addedLabels() {
        return handle.read(graph -> Label.STRUCT.unpack(Native.addedLabels(graph, Native.labelCount(graph)),
                (bytes, label) -> Label.get(bytes, Text.decode(Native.labelText(graph, label)))));
    }

    /**
     * {@return the id that a port was given, or else a number}
     *
     * @param port the number of the port
     */
    public String portId(int port) {
        return Text.decode(handle.read(graph -> Native.portId(graph, natural(port))));
    }

    /**
     * {@return the id that a group was given, or else a number}
     *
     * @param group the number of the group
     */
    public String groupId(int group) {
        return Text.decode(handle.read(graph -> Native.groupId(graph, natural(group))));
    }

    /**
     * Sets a setting of the graph, or gives one value to all its vertices, edges or groups.
     *
     * @param <T> the type of its values
     * @param setting which one
     * @param value its new value, or null for the default
     */
    public <T> void setSetting(Setting<T> setting, T value) {
        put(setting, NONE, Collections.singletonList(value));
    }

    /**
     * Sets a setting of one vertex, edge or group.
     *
     * @param <T> the type of its values
     * @param setting which one
     * @param index the vertex, edge or group
     * @param value its new value, or null for the default
     */
    public <T> void setSetting(Setting<T> setting, int index, T value) {
        setSettings(setting, index, Collections.singletonList(value));
    }

    /**
     * Sets a setting of consecutive vertices, edges or groups.
     *
     * @param <T> the type of its values
     * @param setting which one
     * @param first the first to change
     * @param values the new value of each, or null for the default
     */
    public <T> void setSettings(Setting<T> setting, int first, List<T> values) {
        put(setting, natural(first), values);
    }

    /**
     * {@return a setting of the graph, unless it is not set and has no fixed default}
     *
     * @param <T> the type of its values
     * @param setting which one
     */
    public <T> Optional<T> setting(Setting<T> setting) {
        return setting(setting, 0);
    }

    /**
     * {@return the same of a vertex, an edge or a group}
     *
     * @param <T> the type of its values
     * @param setting which one
     * @param index the vertex, edge or group
     */
    public <T> Optional<T> setting(Setting<T> setting, int index) {
        return fetch(setting, natural(index), 1).get(0);
    }

    /**
     * {@return the same of all vertices, edges or groups}
     *
     * @param <T> the type of its values
     * @param setting which one
     */
    public <T> List<Optional<T>> settings(Setting<T> setting) {
        return fetch(setting, 0, NONE);
    }

    /**
     * Sets a property.
     *
     * @param <T> the type of its values
     * @param property which one
     * @param index the vertex, edge or group
     * @param value its new value
     */
    public <T> void set(Property<T> property, int index, T value) {
        setAll(property, index, List.of(value));
    }

    /**
     * Sets a property of consecutive vertices, edges or groups.
     *
     * @param <T> the type of its values
     * @param property which one
     * @param first the first to change
     * @param values the new value of each
     */
    public <T> void setAll(Property<T> property, int first, List<T> values) {
        double[] plain = values.stream().mapToDouble(property.encode).toArray();
        handle.change(graph -> Native.setProperties(graph, property.code, natural(first), plain));
    }

    /**
     * {@return a property}
     *
     * @param <T> the type of its values
     * @param property which one
     * @param index the vertex, edge or group
     */
    public <T> T get(Property<T> property, int index) {
        return getAll(property, index, 1).get(0);
    }

    /**
     * {@return a property of consecutive vertices, edges or groups}
     *
     * @param <T> the type of its values
     * @param property which one
     * @param first the first to read
     * @param count how many
     */
    public <T> List<T> getAll(Property<T> property, int first, int count) {
        double[] plain =
                handle.read(graph -> Native.properties(graph, property.code, natural(first), natural(count)));
        return Views.of(count, i -> property.decode.apply(plain[i]));
    }

    /**
     * Sets the direction.
     *
     * @param direction the way in which edges run from source to target, as far as cycles allow
     */
    public void setDirection(Direction direction) {
        handle.change(graph -> Native.setDirection(graph, direction.ordinal()));
    }

    /**
     * Says whether the positions are the user's mental map, crossings or not.
     *
     * @param sketch whether to keep what is left of and above what, and fit in vertices without a place
     */
    public void setSketch(boolean sketch) {
        handle.change(graph -> Native.setSketch(graph, sketch));
    }

    /**
     * Sets the aspect. Without this it is 1.5.
     *
     * @param aspect the width over the height that the drawing should come near
     */
    public void setAspect(double aspect) {
        handle.change(graph -> Native.setAspect(graph, aspect));
    }

    /**
     * Says whether fans are merged. Edges at ports or frames are left alone.
     *
     * @param merge whether three or more edges into, or out of, one vertex run together
     */
    public void setMergeFans(boolean merge) {
        handle.change(graph -> Native.setMergeFans(graph, merge));
    }

    /** {@return the way in which edges run} */
    public Direction direction() {
        return Direction.values()[handle.read(Native::direction)];
    }

    /** {@return whether the positions are a sketch} */
    public boolean isSketch() {
        return handle.read(Native::isSketch);
    }

    /** {@return the aspect, if it was set} */
    public OptionalDouble aspect() {
        return optional(handle.read(Native::aspect));
    }

    /** {@return whether fans are merged} */
    public boolean mergesFans() {
        return handle.read(Native::mergesFans);
    }

    /**
     * {@return whether more is asked of the drawing than vertices, edges, a sketch and an aspect}
     */
    public boolean hasDemands() {
        return handle.read(Native::hasDemands);
    }

    /**
     * Removes all ports, added labels, groups, rank sets and properties, the direction, the sketch,
     * the aspect and the merging of fans. Sizes, positions and the text inside boxes stay.
     */
    public void clearDemands() {
        handle.change(graph -> {
            Native.clearDemands(graph);
            handle.footprint.countItems(graph);
        });
    }

    /**
     * Removes the demands that a strict drawing cannot have. Labels, bend costs, straight edges and the
     * aspect stay, and so do the ports unless edges share one or it has an offset.
     *
     * @return the JSON key of each kind that was removed
     */
    public List<String> keepStrictDemands() {
        return Text.lines(handle.write(Native::keepStrictDemands));
    }

    /**
     * Makes an earlier drawing the sketch, so that the next drawing moves little. Vertices are
     * matched by id and edges by their ends, and the rest is fitted in. To move a vertex, set its
     * position afterwards.
     *
     * @param earlier an earlier version of this graph, or this one if it has gained no vertex or edge
     * @param drawing a drawing of that
     */
    public void startFrom(Graph earlier, Drawing drawing) {
        // Its routes become this graph's.
        int routes = drawing.pointOffsets().size() - 1;
        handle.store(routes, 2L * Double.BYTES * drawing.points().size(), graph -> drawing.handle.use(drawn -> {
            if (earlier == this) Native.startFrom(graph, graph, drawn);
            else earlier.handle.use(before -> Native.startFrom(graph, before, drawn));
        }));
    }

    /** {@return a drawing with the default options} */
    public Drawing draw() {
        return draw(Options.DEFAULT);
    }

    /**
     * {@return a drawing}
     *
     * @param options the settings
     */
    public Drawing draw(Options options) {
        return new Drawing(solve(options, (graph, settings) -> Native.draw(graph, settings, null)));
    }

    /**
     * {@return a drawing}
     *
     * @param options the settings
     * @param progress told on this thread the fraction that is done, which ends at 1. If it
     *     returns false, the call throws {@link OrthobendException.Cancelled}. If it throws, the
     *     call is cancelled and throws the same exception.
     */
    public Drawing draw(Options options, DoublePredicate progress) {
        Objects.requireNonNull(progress);
        return new Drawing(solve(options, (graph, settings) -> Native.draw(graph, settings, progress)));
    }

    /**
     * {@return the angles and bends of a bend-minimum drawing of points} Sizes are ignored, and so are
     * demands without {@link Options#withKeepDemands}. A graph that needs a crossing or has a degree above 4
     * is refused.
     *
     * @param options the settings
     */
    public Shape shape(Options options) {
        return new Shape(new Parts(solve(options, Native::shape)));
    }

    /**
     * {@return the number of bends of {@link #shape}, found without choosing angles}
     *
     * @param options the settings
     */
    public long countBends(Options options) {
        return solve(options, Native::countBends);
    }

    /**
     * {@return the reasons for the bends of {@link #shape}}
     *
     * @param options the settings
     */
    public Explanation explain(Options options) {
        return new Explanation(solve(options, Native::explain));
    }

    /**
     * Checks a drawing by its coordinates and its certificate. A fault throws {@link
     * OrthobendException.WrongDrawing}.
     *
     * @param drawing a drawing of this graph
     * @return the findings
     */
    public Verdict verify(Drawing drawing) {
        return judge(drawing).verdict();
    }

    /**
     * Judges another program's drawing, held as the positions, sizes and routes of this graph. A
     * fault throws {@link OrthobendException.WrongDrawing}; bends above the minimum are none.
     *
     * @return the findings
     */
    public Verdict verifyLayout() {
        return judgeLayout().verdict();
    }

    /**
     * {@return what {@link #verify} finds, and the wishes that are not met}
     *
     * @param drawing a drawing of this graph
     */
    public Findings judge(Drawing drawing) {
        return new Findings(with(drawing.handle, Native::judge));
    }

    /** {@return what {@link #verifyLayout} finds, and the wishes that are not met} */
    public Findings judgeLayout() {
        return new Findings(handle.read(graph -> Native.judge(graph, 0)));
    }

    /**
     * {@return this graph and its drawing as a file}
     *
     * @param drawing a drawing of this graph
     * @param format the format of the file
     */
    public Document write(Drawing drawing, Format format) {
        byte[][] warnings = new byte[1][];
        byte[] text = with(drawing.handle,
                (graph, drawn) -> Native.write(graph, drawn, format.ordinal(), warnings));
        return new Document(Text.decode(text), Text.lines(warnings[0]));
    }

    /**
     * {@return an explanation as text for a person}
     *
     * @param explanation an explanation of this graph
     * @param tree whether to add the SPQ*-trees
     */
    public String writeExplanation(Explanation explanation, boolean tree) {
        return Text.decode(with(explanation.handle,
                (graph, reasons) -> Native.writeExplanation(graph, reasons, tree)));
    }

    /**
     * {@return an SVG picture of an explanation's cycles over a drawing}
     *
     * @param drawing a drawing of this graph, made with {@link Nodes#POINTS}
     * @param explanation an explanation of this graph
     */
    public String writeExplanationSvg(Drawing drawing, Explanation explanation) {
        return Text.decode(with(drawing.handle, (graph, drawn) ->
                explanation.handle.read(reasons -> Native.writeExplanationSvg(graph, drawn, reasons))));
    }

    /**
     * Frees the graph. Its results stay usable. A second call does nothing.
     *
     * @throws IllegalStateException if a call is using it; it then stays open
     */
    @Override
    public void close() {
        handle.close();
    }

    private <T> void put(Setting<T> setting, int first, List<T> values) {
        Text.Joined texts = Text.join(values.stream().map(Objects::toString).toList());
        handle.change(graph -> Native.setSettings(graph, setting.terminated(), first, texts.offsets(), texts.bytes()));
    }

    private <T> List<Optional<T>> fetch(Setting<T> setting, int first, int count) {
        byte[] lines = handle.read(graph -> Native.settings(graph, setting.terminated(), first, count));
        return Text.lines(lines).stream().map(setting::decode).toList();
    }

    interface Call<T> {
        T apply(long graph, long other);
    }

    private <T> T with(Handle other, Call<T> call) {
        return handle.read(graph -> other.read(pointer -> call.apply(graph, pointer)));
    }

    <T> T solve(Options options, Call<T> call) {
        return options.lend(settings -> handle.read(graph -> call.apply(graph, settings)));
    }

    private static long fromArrays(int vertexCount, int[] ends, int[] rotations) {
        pairs(ends.length);
        if (rotations != null && rotations.length != ends.length) {
            throw new OrthobendException.InvalidEmbedding("the rotations must be as long as the ends", -1, -1);
        }
        return Native.fromArrays(natural(vertexCount), ends, rotations);
    }

    private static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    static int naturalOrNone(int value) {
        return value == NONE ? value : natural(value);
    }

    static int natural(int value) {
        if (value < 0) throw OrthobendException.invalid("an index or count is negative: " + value);
        return value;
    }

    static int pairs(int length) {
        if (length % 2 != 0) throw OrthobendException.invalid("an array of pairs has an odd length");
        return length / 2;
    }
}
