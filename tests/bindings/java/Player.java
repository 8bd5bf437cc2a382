import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orthobend.*;

/** The Java player: see ../main.rs. */
final class Player {
    private static final Format[] FORMATS = {
        Format.DETECT, Format.JSON, Format.SVG, Format.GRAPHML, Format.GML, Format.DOT, Format.EDGE_LIST, Format.ELK
    };
    private static final Nodes[] NODES = {Nodes.AS_GIVEN, Nodes.POINTS, Nodes.BOXES};
    private static final Site[] SITES = {Site.VERTEX, Site.EDGE, Site.SOURCE, Site.TARGET, Site.GROUP};
    private static final List<Direction> DIRECTIONS =
            List.of(Direction.NONE, Direction.UP, Direction.RIGHT, Direction.DOWN, Direction.LEFT);
    private static final List<Quantity> QUANTITIES = List.of(Quantity.INPUT_BYTES, Quantity.VERTICES,
            Quantity.EDGES, Quantity.PORTS, Quantity.LABELS, Quantity.GROUPS, Quantity.CROSSINGS);
    private static final List<Key<?>> KEYS = List.of(
            new Key<>(Property.GROUP, r -> (int) r), new Key<>(Property.PORT_ORDER, r -> r == 1),
            new Key<>(Property.PARENT, r -> (int) r), new Key<>(Property.SOURCE_PORT, r -> (int) r),
            new Key<>(Property.TARGET_PORT, r -> (int) r), new Key<>(Property.SOURCE_FRAME, r -> (int) r),
            new Key<>(Property.TARGET_FRAME, r -> (int) r), new Key<>(Property.BEND_COST, r -> (int) r),
            new Key<>(Property.STRAIGHT, r -> r == 1), new Key<>(Property.FREE, r -> r == 1),
            new Key<>(Property.MIN_LENGTH, r -> r), new Key<>(Property.SOURCE_ANGLE, r -> (int) r),
            new Key<>(Property.TARGET_ANGLE, r -> (int) r));

    /** One value goes through the call for one. */
    private record Key<T>(Property<T> property, DoubleFunction<T> parse) {
        void set(Graph graph, int first, double[] values) {
            if (values.length == 1) graph.set(property, first, parse.apply(values[0]));
            else graph.setAll(property, first, Arrays.stream(values).mapToObj(parse).toList());
        }

        List<T> get(Graph graph, int first, int count) {
            return count == 1 ? List.of(graph.get(property, first)) : graph.getAll(property, first, count);
        }
    }

    private final PrintStream out = new PrintStream(System.out, true, UTF_8);
    private Graph graph = new Graph();
    private Graph earlier;
    private Options options = Options.DEFAULT;
    private Drawing drawing;
    private Explanation explanation;
    private Editor editor;

    public static void main(String[] arguments) {
        new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(new Player()::run);
    }

    private void run(String command) {
        String[] parts = command.split("\\|", 2);
        String[] words = parts[0].split(" ");
        double[] reals = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
        try {
            build(words[0], Arrays.stream(reals).mapToInt(real -> (int) real).toArray(), reals, parts[1]);
        } catch (OrthobendException error) {
            line("error", error.getClass().getSimpleName(), "vertex", error.vertex().orElse(-1), "edge",
                    error.edge().orElse(-1) + ":", error.getMessage());
        }
        line("%%");
    }

    private void build(String name, int[] n, double[] r, String text) {
        switch (name) {
            case "new" -> graph = new Graph();
            case "arrays" -> {
                int[] ends = Arrays.copyOfRange(n, 2, 2 + 2 * n[1]);
                int[] rotations = Arrays.copyOfRange(n, 2 + ends.length, n.length);
                graph = rotations.length == 0 ? new Graph(n[0], ends) : new Graph(n[0], ends, rotations);
            }
            case "read" -> graph = Graph.read(text, FORMATS[n[0]]);
            case "load" -> graph.load(text.getBytes(UTF_8), FORMATS[n[0]]);
            case "limit" -> {
                graph.setLimit(QUANTITIES.get(n[0]), (long) r[1]);
                list("limits", QUANTITIES.stream().map(graph::limit).toList());
            }
            case "clone" -> graph = graph.copy();
            case "vertices" -> line("first", graph.addVertices(n[0]));
            case "edge" -> line("edge", graph.addEdge(n[0], n[1]));
            case "rotation" -> graph.setRotation(n[0], Arrays.copyOfRange(n, 1, n.length));
            case "outer" -> graph.setOuterFace(n[0], n[1] == 1 ? Side.RIGHT : Side.LEFT);
            case "embedding" -> graph.setEmbedding(n[0] == 1 ? Embedding.AUTOMATIC : Embedding.GIVEN);
            case "size" -> graph.setSize(n[0], r[1], r[2]);
            case "sizes" -> graph.setSizes(n[0], from(r, 1));
            case "position" -> graph.setPosition(n[0], r[1], r[2]);
            case "positions" -> graph.setPositions(n[0], from(r, 1));
            case "clear-position" -> graph.clearPosition(n[0]);
            case "route" -> graph.setRoute(n[0], from(r, 1));
            case "routes" -> graph.setRoutes(n[0], Arrays.copyOfRange(n, 2, n[1] + 3), from(r, n[1] + 3));
            case "spacing" -> graph.setSpacing(r[0]);
            case "label" -> graph.setLabel(n[0], text);
            case "labels" -> graph.setLabels(n[0], text.split(" "));
            case "directed" -> graph.setDirected(n[0] == 1);
            case "id" -> graph.setId(n[0], text);
            case "ids" -> graph.setIds(n[0], text.split(" "));
            default -> edit(name, n, r, text);
        }
    }

    private void edit(String name, int[] n, double[] r, String text) {
        switch (name) {
            case "editor-open" -> editor =
                    n.length == 0 ? new Editor(graph, options) : new Editor(graph, options, fraction -> n[0] == 1);
            case "editor-add-vertex" -> line("vertex", editor.addVertex(r[0], r[1]));
            case "editor-remove-vertex" -> editor.removeVertex(n[0]);
            case "editor-position" -> editor.setPosition(n[0], r[1], r[2]);
            case "editor-clear-position" -> editor.clearPosition(n[0]);
            case "editor-size" -> editor.setSize(n[0], r[1], r[2]);
            case "editor-label" -> editor.setLabel(n[0], text);
            case "editor-group" -> editor.setGroup(n[0], n[1]);
            case "editor-add-port" -> line("port", editor.addPort(new Port(n[0], new Sides(n[1]), r[2])));
            case "editor-add-label" -> line("label", editor.addLabel(new Label(SITES[n[0]], n[1], text, r[2], r[3])));
            case "editor-add-edge" -> line("edge", editor.addEdge(n[0], n[1]));
            case "editor-remove-edge" -> editor.removeEdge(n[0]);
            case "editor-attach" -> editor.attach(n[0], Editor.End.values()[n[1]], n[2]);
            case "editor-attach-to-frame" -> editor.attachToFrame(n[0], Editor.End.values()[n[1]], n[2]);
            case "editor-pin-route" -> editor.pinRoute(n[0], from(r, 1));
            case "editor-update" -> {
                Editor.Changes changes = editor.update();
                list("vertices", changes.vertices());
                list("edges", changes.edges());
                list("labels", changes.labels());
                list("groups", changes.groups());
            }
            case "editor-bounds" -> showPlaces(n, editor::bounds);
            case "editor-labels" -> showPlaces(n, editor::label);
            case "editor-frames" -> showPlaces(n, editor::frame);
            case "editor-polylines" -> Arrays.stream(n).forEach(edge -> showPlace(edge, editor.polyline(edge)));
            case "editor-snapshot" -> {
                Editor.Snapshot snapshot = editor.snapshot();
                graph = snapshot.graph();
                show(drawing = snapshot.drawing());
            }
            default -> demand(name, n, r, text);
        }
    }

    private void showPlaces(int[] indices, IntFunction<Optional<Rectangle>> place) {
        for (int index : indices) showPlace(index, place.apply(index).stream().toList());
    }

    private void showPlace(int index, List<?> place) {
        list(index + (place.isEmpty() ? " nowhere" : " at"), place);
    }

    private void demand(String name, int[] n, double[] r, String text) {
        switch (name) {
            case "add-ports" -> {
                List<Port> ports = IntStream.iterate(0, i -> i < n.length, i -> i + 3)
                        .mapToObj(i -> new Port(n[i], new Sides(n[i + 1]), r[i + 2])).toList();
                line("first", ports.size() == 1 ? graph.addPort(ports.get(0)) : graph.addPorts(ports));
            }
            case "add-labels" -> {
                List<Label> labels = IntStream.iterate(0, i -> i < n.length, i -> i + 4)
                        .mapToObj(i -> new Label(SITES[n[i]], n[i + 1], text.split(" ")[i / 4], r[i + 2], r[i + 3]))
                        .toList();
                line("first", labels.size() == 1 ? graph.addLabel(labels.get(0)) : graph.addLabels(labels));
            }
            case "add-rank-set" -> line("first", graph.addRankSet(
                    new RankSet(Arrays.stream(n).skip(2).boxed().toList(), RankPlace.values()[n[0]], n[1] == 1)));
            case "add-groups" -> line("first", n.length == 1 ? graph.addGroup(n[0]) : graph.addGroups(n));
            case "port-id" -> graph.setPortId(n[0], text);
            case "group-id" -> graph.setGroupId(n[0], text);
            case "set" -> KEYS.get(n[0]).set(graph, n[1], from(r, 2));
            case "get" -> list("values", KEYS.get(n[0]).get(graph, n[1], n[2]));
            case "direction" -> graph.setDirection(DIRECTIONS.get(n[0]));
            case "sketch" -> graph.setSketch(n[0] == 1);
            case "aspect" -> graph.setAspect(r[0]);
            case "merge-fans" -> graph.setMergeFans(n[0] == 1);
            case "setting" -> {
                List<String> words = List.of(text.split(" "));
                Setting<String> setting = Setting.named(words.get(0));
                if (n.length > 0) graph.setSettings(setting, n[0], words.subList(1, words.size()));
                else if (words.size() > 1) graph.setSetting(setting, words.get(1));
                line("values", graph.settings(setting).stream().map(value -> value.orElse("null")).toArray());
            }
            case "clear-demands" -> graph.clearDemands();
            case "keep-strict-demands" -> graph.keepStrictDemands().forEach(key -> line("removed", key));
            case "remember" -> earlier = graph.copy();
            case "start-from-earlier" -> graph.startFrom(earlier, drawing);
            case "start-from-itself" -> graph.startFrom(graph, drawing);
            case "show-demands" -> showDemands();
            default -> solve(name, n);
        }
    }

    private void solve(String name, int[] n) {
        switch (name) {
            case "options" -> options = Options.DEFAULT.with(n[0] == 1 ? Compaction.FAST : Compaction.TIGHT)
                    .with(n[1] == 1 ? Solver.FLOW : Solver.AUTOMATIC).with(NODES[n[2]]).withStrict(n[3] == 1).withThreads(n[4]);
            case "show" -> showGraph();
            case "count" -> line("bends", graph.countBends(options));
            case "shape" -> show(graph.shape(options));
            case "kept-shape" -> show(graph.shape(Options.DEFAULT.withKeepDemands(true)));
            case "draw" -> show(drawing = graph.draw(options));
            case "origin" -> line("origin", drawing.origin());
            case "progress" -> progress(n[0] == 1);
            case "explain" -> show(explanation = graph.explain(options));
            case "verify" -> show(graph.verify(drawing));
            case "verify-layout" -> show(graph.verifyLayout());
            case "judge" -> show(graph.judge(drawing));
            case "judge-layout" -> show(graph.judgeLayout());
            case "write" -> show(graph.write(drawing, FORMATS[n[0]]));
            case "write-explanation" -> out.print(graph.writeExplanation(explanation, n[0] == 1));
            case "write-cycles" -> out.print(graph.writeExplanationSvg(drawing, explanation));
            default -> throw new IllegalArgumentException("unknown command " + name);
        }
    }

    private void progress(boolean goesOn) {
        double[] last = {0};
        boolean[] rises = {true};
        try (Drawing drawn = graph.draw(options, fraction -> {
            rises[0] &= fraction >= last[0];
            last[0] = fraction;
            return goesOn;
        })) {
            line("rises", rises[0], "to", last[0], "bends", drawn.bends());
        }
    }

    private void showGraph() {
        line("counts", graph.vertexCount(), graph.edgeCount());
        line("chosen", graph.embedding() == Embedding.AUTOMATIC);
        line("directed", graph.isDirected());
        line("spacing", graph.spacing().orElse(Double.NaN));
        list("ends", Arrays.stream(graph.ends()).boxed().toList());
        list("sizes", graph.sizes());
        list("positions", graph.positions());
        for (int edge = 0; edge < graph.edgeCount(); edge++) list("route", graph.route(edge));
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            line("id", graph.id(vertex), "label", graph.label(vertex).orElse("(none)"));
        }
        graph.warnings().forEach(warning -> line("warning", warning));
    }

    private void showDemands() {
        line("counts", graph.portCount(), graph.labelCount(), graph.groupCount());
        line("demands", graph.hasDemands());
        line("direction", DIRECTIONS.indexOf(graph.direction()));
        line("sketch", graph.isSketch());
        line("aspect", graph.aspect().orElse(Double.NaN));
        line("merges", graph.mergesFans());
        int index = 0;
        for (Port port : graph.ports()) {
            line("port", graph.portId(index++), port.vertex(), port.sides().bits(), port.offset());
        }
        for (Label label : graph.addedLabels()) {
            line("label", label.text(), label.site().ordinal(), label.owner(), Math.ceil(label.width()),
                    Math.ceil(label.height()));
        }
        list("groups", IntStream.range(0, graph.groupCount()).mapToObj(graph::groupId).toList());
        for (RankSet set : graph.rankSets()) {
            list("rank-set " + set.place().ordinal() + (set.ordered() ? " 1" : " 0"), set.members());
        }
    }

    private void show(Shape shape) {
        line("bends", shape.bends());
        line("method", shape.method());
        list("turns", shape.turns());
        list("angles", shape.angles());
        list("ranks", shape.ranks());
        list("outer", shape.outerDarts());
        list("certificate", shape.certificate().orElse(List.of()));
    }

    private void show(Drawing drawn) {
        line("bends", drawn.bends());
        line("crossings", drawn.crossings());
        line("length", drawn.length());
        line("extent", drawn.width(), drawn.height());
        line("method", drawn.method());
        line("proven", drawn.isMinimum());
        list("positions", drawn.positions());
        list("sizes", drawn.sizes());
        for (int edge = 0; edge < drawn.turns().size(); edge++) list("polyline", drawn.polyline(edge));
        list("points", drawn.points());
        list("offsets", drawn.pointOffsets());
        list("turns", drawn.turns());
        list("angles", drawn.angles());
        list("certificate", drawn.certificate().orElse(List.of()));
        list("ports", drawn.ports());
        list("labels", drawn.labels());
        list("frames", drawn.frames());
        list("junctions", drawn.junctions());
        drawn.notes().forEach(note -> line("note", note));
    }

    private void show(Explanation reasons) {
        line("bends", reasons.bends());
        for (Cycle cycle : reasons.cycles()) {
            line("cycle forces", cycle.bends(), "reflex", cycle.reflex());
            list("vertices", cycle.vertices());
            list("edges", cycle.edges());
        }
        for (TreeNode node : reasons.tree()) {
            line("node", node.kind(), node.parent(), node.source(), node.target(), node.budget(),
                    node.minSpirality(), node.maxSpirality(), node.spirality());
        }
    }

    private void show(Verdict verdict) {
        line("bends", verdict.bends());
        line("crossings", verdict.crossings());
        line("minimum", verdict.minimum().orElse(-1));
    }

    private void show(Findings findings) {
        show(findings.verdict());
        line("backward", findings.backwardEdges(), "bent", findings.bentEdges());
        line("unmet", findings.unmetDemands());
    }

    private void show(Document document) {
        document.warnings().forEach(warning -> line("warning", warning));
        out.print(document.text());
    }

    private static double[] from(double[] values, int start) {
        return Arrays.copyOfRange(values, start, values.length);
    }

    private static String text(Object value) {
        if (value instanceof Point point) return point.x() + " " + point.y();
        if (value instanceof Size size) return size.width() + " " + size.height();
        if (value instanceof Rectangle place) return text(place.corner()) + " " + text(place.size());
        if (value instanceof Turns turns) return turns.left() + " " + turns.right();
        if (value instanceof Boolean flag) return flag ? "1" : "0";
        if (value instanceof Double real) return real.isNaN() ? "-" : String.format(Locale.ROOT, "%.1f", real + 0.0);
        if (value instanceof Enum<?> constant) {
            return Arrays.stream(constant.name().split("_"))
                    .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining());
        }
        return value.toString();
    }

    private void list(String name, double[] values) {
        list(name, Arrays.stream(values).boxed().toList());
    }

    private void list(String name, List<?> values) {
        out.print(name + values.stream().map(value -> " " + text(value)).collect(Collectors.joining()) + "\n");
    }

    private void line(String name, Object... values) {
        list(name, List.of(values));
    }
}
