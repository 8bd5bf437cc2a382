import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orthobend.*;

/**
 * Makes 300 MB or more of native objects, with too little garbage to wake the collector.
 * The arguments are what to do with each, "forget", "close" or "keep", and the kinds to make.
 */
final class Forgetful {
    /** {@code mostMegabytes} is by how much the process may grow, unless it keeps them. */
    private record Kind(int count, int mostMegabytes, Supplier<AutoCloseable> make) {}

    private static Kind kind(String name) {
        String ring = IntStream.range(0, 800).mapToObj(i -> "v" + i).collect(Collectors.joining("--", "graph{", "--v0}"));
        byte[] file = ring.getBytes(StandardCharsets.UTF_8);
        double[] numbers = new double[20_000];
        Arrays.fill(numbers, 30);
        return switch (name) {
            case "read" -> new Kind(5000, 100, () -> Graph.read(file, Format.DOT));
            case "boxes" -> new Kind(800, 100, () -> {
                Graph graph = new Graph();
                graph.setSizes(graph.addVertices(numbers.length / 2), numbers);
                return graph;
            });
            case "routes" -> new Kind(200, 100, () -> {
                Graph graph = path(11);
                for (int edge = 0; edge < 10; edge++) graph.setRoute(edge, numbers);
                return graph;
            });
            case "editors" -> {
                Graph graph = path(1000);
                yield new Kind(400, 100, () -> new Editor(graph, Options.DEFAULT.with(Compaction.FAST)));
            }
            case "huge" -> {
                // 80 MB each. With the original and one copy in use, four more copies pass the limit.
                Graph graph = path(501);
                for (int edge = 0; edge < 500; edge++) graph.setRoute(edge, numbers);
                yield new Kind(12, 500, graph::copy);
            }
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Graph path(int vertices) {
        Graph graph = new Graph();
        graph.addVertices(vertices);
        for (int vertex = 1; vertex < vertices; vertex++) graph.addEdge(vertex - 1, vertex);
        return graph;
    }

    private static long megabytes(String field) throws IOException {
        List<String> status = Files.readAllLines(Path.of("/proc/self/status"));
        String line = status.stream().filter(it -> it.startsWith(field)).findAny().orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) >> 10;
    }

    public static void main(String[] arguments) throws Exception {
        String habit = arguments[0];
        for (String name : List.of(arguments).subList(1, arguments.length)) {
            Kind kind = kind(name);
            List<AutoCloseable> kept = new ArrayList<>();
            long before = megabytes("VmRSS");
            for (int i = 0; i < kind.count; i++) {
                AutoCloseable made = kind.make.get();
                if (habit.equals("close")) made.close();
                if (habit.equals("keep")) kept.add(made);
            }
            long growth = megabytes("VmHWM") - before;
            System.out.println(habit + " " + name + ": " + growth + " MB");
            if (habit.equals("forget") && growth > kind.mostMegabytes) throw new AssertionError("they pile up");
            // This would crash if one had been freed.
            for (AutoCloseable made : kept) ((Graph) made).copy().close();
        }
    }
}
