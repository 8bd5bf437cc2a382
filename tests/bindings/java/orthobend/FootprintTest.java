package orthobend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The estimates of native memory. shipped/Forgetful.java tests what comes of them. */
class FootprintTest {
    private static Graph grid(int side) {
        Graph graph = new Graph();
        graph.addVertices(side * side);
        for (int vertex = 0; vertex < side * side; vertex++) {
            if (vertex % side < side - 1) graph.addEdge(vertex, vertex + 1);
            if (vertex / side < side - 1) graph.addEdge(vertex, vertex + side);
        }
        graph.setEmbedding(Embedding.AUTOMATIC);
        return graph;
    }

    private static void assertNear(long measured, Handle handle) {
        long estimate = handle.footprint.bytes();
        assertTrue(measured / 4 <= estimate && estimate <= measured * 4, estimate + " for " + measured);
    }

    /** Measured as Footprint says. */
    @Test
    void estimatesAreNearWhatWasMeasured() {
        Graph graph = grid(60);
        assertNear(130_000, graph.handle);
        assertNear(130_000, graph.copy().handle);
        assertNear(327_000, graph.draw().handle);
        assertNear(798_000, graph.explain(Options.DEFAULT).handle);
        String[] names = IntStream.range(0, 3600).mapToObj("%010d"::formatted).toArray(String[]::new);
        graph.setLabels(0, names);
        graph.setIds(0, names);
        assertNear(910_000, graph.handle);
    }

    @Test
    void whateverAGraphKeepsIsCounted() {
        int size = 100_000;
        String text = "x".repeat(size);
        List<Consumer<Graph>> changes = List.of(
                graph -> graph.addVertices(size),
                graph -> graph.addPorts(Collections.nCopies(size, new Port(0, Sides.ANY))),
                graph -> graph.addGroups(IntStream.generate(() -> Graph.NONE).limit(size).toArray()),
                graph -> graph.addLabel(new Label(Site.EDGE, 0, text)),
                graph -> graph.setLabel(0, text),
                graph -> graph.setId(0, text),
                graph -> graph.setPortId(graph.addPort(new Port(0, Sides.ANY)), text),
                graph -> graph.setGroupId(graph.addGroup(Graph.NONE), text),
                graph -> graph.setRoute(0, new double[size]),
                graph -> graph.load(Text.encode("graph { " + text + " }"), Format.DOT));
        for (Consumer<Graph> change : changes) {
            Graph graph = grid(2);
            change.accept(graph);
            assertTrue(graph.copy().handle.footprint.bytes() > size, "change " + changes.indexOf(change));
        }
    }

    @Test
    void whatIsReplacedOrClearedDoesNotAddUp() {
        Graph graph = grid(2);
        long[] estimates = new long[200];
        for (int round = 0; round < estimates.length; round++) {
            graph.setLabel(0, "a label");
            graph.addLabel(new Label(Site.EDGE, 0, "another"));
            graph.clearDemands();
            estimates[round] = graph.handle.footprint.bytes();
        }
        assertEquals(estimates[99], estimates[199]);
    }
}
