import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import orthobend.*;

/** The Java player: see ../main.rs. */
final class Player {
    private static final Format[] FORMATS = {
        Format.DETECT, Format.JSON, Format.SVG, Format.GRAPHML, Format.GML, Format.DOT
    };
    private static final Nodes[] NODES = {Nodes.AS_GIVEN, Nodes.POINTS, Nodes.BOXES};

    private final PrintStream out = new PrintStream(System.out, true, UTF_8);
    private Graph graph = new Graph();
    private Options options = Options.DEFAULT;
    private Drawing drawing;
    private Explanation explanation;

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
            case "route" -> graph.setRoute(n[0], from(r, 1));
            case "routes" -> graph.setRoutes(n[0], Arrays.copyOfRange(n, 2, n[1] + 3), from(r, n[1] + 3));
            case "spacing" -> graph.setSpacing(r[0]);
            case "label" -> graph.setLabel(n[0], text);
            case "labels" -> graph.setLabels(n[0], text.split(" "));
            case "directed" -> graph.setDirected(n[0] == 1);
            default -> solve(name, n);
        }
    }

    private void solve(String name, int[] n) {
        switch (name) {
            case "options" -> options = Options.DEFAULT.with(n[0] == 1 ? Compaction.FAST : Compaction.TIGHT)
                    .with(n[1] == 1 ? Solver.FLOW : Solver.AUTOMATIC).with(NODES[n[2]]).withStrict(n[3] == 1);
            case "show" -> showGraph();
            case "count" -> line("bends", graph.countBends(options));
            case "shape" -> show(graph.shape(options));
            case "draw" -> show(drawing = graph.draw(options));
            case "progress" -> progress(n[0] == 1);
            case "explain" -> show(explanation = graph.explain(options));
            case "verify" -> show(graph.verify(drawing));
            case "verify-layout" -> show(graph.verifyLayout());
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

    private void show(Shape shape) {
        line("bends", shape.bends());
        line("method", shape.method());
        list("turns", shape.turns());
        list("angles", shape.angles());
        list("ranks", shape.ranks());
        list("outer", shape.outerDarts());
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
