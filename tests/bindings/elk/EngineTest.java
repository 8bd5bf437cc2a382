import static org.junit.jupiter.api.Assertions.*;

import com.google.gson.*;
import java.io.IOException;
import java.nio.file.*;
import java.util.*;
import java.util.logging.*;
import java.util.stream.Stream;
import org.eclipse.elk.core.*;
import org.eclipse.elk.core.data.*;
import org.eclipse.elk.core.math.*;
import org.eclipse.elk.core.options.*;
import org.eclipse.elk.core.testing.TestController;
import org.eclipse.elk.core.util.*;
import org.eclipse.elk.graph.*;
import org.eclipse.elk.graph.json.ElkGraphJson;
import org.eclipse.elk.graph.properties.Property;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import orthobend.elk.OrthobendLayoutProvider;

/** How the provider fits into ELK's engine: its levels, its monitor, and the graph that it is lent. */
class EngineTest {
    private static final Path SAME = Path.of("../../tests/bindings/elk/same");

    private final ElkNode root = ours(ElkGraphUtil.createGraph());
    private final ElkNode part = ours(ElkGraphUtil.createNode(root));
    private final ElkNode first = box(part), second = box(part);
    private final ElkEdge edge = ElkGraphUtil.createSimpleEdge(first, second);

    private static ElkNode ours(ElkNode node) {
        node.setProperty(CoreOptions.ALGORITHM, "orthobend");
        return node;
    }

    private static ElkNode box(ElkNode parent) {
        ElkNode node = ElkGraphUtil.createNode(parent);
        node.setDimensions(40, 30);
        return node;
    }

    /** Returns what the provider has told its monitors. */
    private static List<String> layOut(ElkNode node) {
        IElkProgressMonitor monitor = new BasicProgressMonitor().withLogging(true);
        new RecursiveGraphLayoutEngine().layout(node, monitor);
        return monitor.getSubMonitors().stream().filter(it -> "orthobend".equals(it.getTaskName()))
                .map(IElkProgressMonitor::getLogs).filter(Objects::nonNull).flatMap(List::stream).toList();
    }

    static List<String> snapshots() throws IOException {
        try (Stream<Path> files = Files.list(SAME)) {
            return files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".laid.json")).sorted().toList();
        }
    }

    /** The JavaScript package is held to the same files. */
    @ParameterizedTest
    @MethodSource("snapshots")
    void theCoordinatesAreThoseOfOneCallOfTheLibrary(String snapshot) throws IOException {
        ElkNode graph = ElkGraphJson.forGraph(Files.readString(SAME.resolve(snapshot.replace(".laid", "")))).toElk();
        layOut(graph);
        Map<String, ElkGraphElement> elements = new HashMap<>(Map.of(graph.getIdentifier(), graph));
        graph.eAllContents().forEachRemaining(object -> {
            if (object instanceof ElkGraphElement element) elements.put(element.getIdentifier(), element);
        });
        compare(JsonParser.parseString(Files.readString(SAME.resolve(snapshot))).getAsJsonObject(), elements);
        assertEquals(Map.of(), elements);
    }

    /** Removes each element that it has compared. */
    private static void compare(JsonObject json, Map<String, ElkGraphElement> elements) {
        String id = json.get("id").getAsString();
        ElkGraphElement element = elements.remove(id);
        if (element instanceof ElkShape shape) {
            assertEquals(Stream.of("x", "y", "width", "height").map(key -> json.get(key).getAsDouble()).toList(),
                    List.of(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight()), id);
        } else {
            ElkEdge edge = (ElkEdge) element;
            JsonObject section = list(json, "sections").get(0);
            List<JsonObject> route = list(section, "bendPoints");
            route.add(0, section.getAsJsonObject("startPoint"));
            route.add(section.getAsJsonObject("endPoint"));
            assertEquals(json.get("container").getAsString(), edge.getContainingNode().getIdentifier(), id);
            assertEquals(points(route), ElkUtil.createVectorChain(edge.getSections().get(0)), id);
            assertEquals(points(list(json, "junctionPoints")), edge.getProperty(CoreOptions.JUNCTION_POINTS), id);
        }
        for (String key : List.of("children", "ports", "labels", "edges")) list(json, key).forEach(it -> compare(it, elements));
    }

    private static List<JsonObject> list(JsonObject json, String key) {
        List<JsonObject> items = new ArrayList<>();
        if (json.has(key)) json.getAsJsonArray(key).forEach(item -> items.add(item.getAsJsonObject()));
        return items;
    }

    private static List<KVector> points(List<JsonObject> list) {
        return list.stream().map(it -> new KVector(it.get("x").getAsDouble(), it.get("y").getAsDouble())).toList();
    }

    @Test
    void anInnerLevelIsDrawnOnlyWithTheOuterOne() {
        List<Integer> routes = new ArrayList<>();
        new RecursiveGraphLayoutEngine() {
            @Override
            protected void executeAlgorithm(ElkNode node, LayoutAlgorithmData algorithm, TestController tests, IElkProgressMonitor monitor) {
                super.executeAlgorithm(node, algorithm, tests, monitor);
                routes.add(edge.getSections().size());
            }
        }.layout(root, new BasicProgressMonitor());
        assertEquals(List.of(0, 1), routes);
    }

    @Test
    void theEngineMayStartOnAnInnerNode() {
        layOut(root);
        part.setLocation(300, 200);
        second.setDimensions(400, 400);
        layOut(part);
        assertTrue(part.getWidth() > 400);
        assertEquals(List.of(300.0, 200.0), List.of(part.getX(), part.getY()));
    }

    @Test
    void theProviderMayBeCalledWithoutTheEngine() {
        new OrthobendLayoutProvider().layout(part, new BasicProgressMonitor());
        assertEquals(1, edge.getSections().size());
        assertEquals(0, root.getWidth());
    }

    @Test
    void aScaledNodeIsLaidOutBeforeItIsScaled() {
        layOut(root);
        double width = part.getWidth();
        part.setProperty(CoreOptions.SCALE_FACTOR, 2.0);
        assertEquals(List.of(), layOut(root));
        assertEquals(List.of(2 * width, 2 * width + 24), List.of(part.getWidth(), root.getWidth()));
    }

    @Test
    void aLevelOfAnotherAlgorithmStaysAsItIs() {
        part.setProperty(CoreOptions.ALGORITHM, "layered");
        part.setProperty(CoreOptions.SPACING_COMMENT_NODE, 3.0);
        layOut(part);
        List<Double> alone = List.of(part.getWidth(), part.getHeight(), second.getX(), second.getY());
        assertEquals(List.of(), layOut(root));
        assertEquals(alone, List.of(part.getWidth(), part.getHeight(), second.getX(), second.getY()));

        ElkGraphUtil.createSimpleEdge(box(root), first);
        assertTrue(layOut(root).get(0).startsWith("an edge gets no route"));
    }

    @Test
    void anEdgeCountsFromTheNodeThatHoldsIt() {
        layOut(root);
        KVectorChain inner = ElkUtil.createVectorChain(edge.getSections().get(0));
        edge.setContainingNode(root);
        layOut(root);
        assertEquals(inner.offset(part.getX(), part.getY()), ElkUtil.createVectorChain(edge.getSections().get(0)));
        edge.setContainingNode(null);
        layOut(root);
        assertSame(part, edge.getContainingNode());
    }

    @Test
    void identifiersMayBeMissingOddOrAlikeAndAreLeftAlone() {
        String odd = "\"a\\\n\uD800 \uD83D\uDE00, ]}";
        List.of(first, second, edge).forEach(element -> element.setIdentifier(odd));
        first.setProperty(new Property<>("my.own"), "data");
        second.setDimensions(-1, -1);
        assertEquals(List.of(), layOut(root));
        assertEquals(1, edge.getSections().size());
        assertEquals(Arrays.asList(null, odd, odd), Stream.of(part, first, second).map(ElkNode::getIdentifier).toList());
    }

    @Test
    void aWarningGoesToEachMonitorAndOnceToTheLogger() {
        List<String> logged = new ArrayList<>();
        Logger logger = Logger.getLogger("orthobend.elk");
        logger.setFilter(record -> !logged.add(record.getMessage()));
        try {
            List.of(first, second).forEach(node -> node.setProperty(CoreOptions.HYPERNODE, true));
            List<String> warning = List.of("the option \"org.eclipse.elk.hypernode\" is not followed");
            assertEquals(warning, layOut(root));
            assertEquals(warning, layOut(root));
            assertEquals(warning, logged);
        } finally {
            logger.setFilter(null);
        }
    }

    @Test
    void aCancelledLayoutMovesNothing() {
        IElkProgressMonitor monitor = new BasicProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return true;
            }
        }.withLogging(true);
        new OrthobendLayoutProvider().layout(root, monitor);
        assertEquals(List.of("cancelled; nothing was moved"), monitor.getLogs());
        assertEquals(List.of(0.0, 0.0), List.of(second.getX(), part.getWidth()));
        assertTrue(edge.getSections().isEmpty());
    }

    @Test
    void theOptionsOfTheCoreAndOfLayeredAreDeclared() {
        LayoutAlgorithmData algorithm = LayoutMetaDataService.getInstance().getAlgorithmData("orthobend");
        assertTrue(algorithm.knowsOption(CoreOptions.NODE_SIZE_MINIMUM));
        assertTrue(algorithm.knowsOption("org.eclipse.elk.layered.spacing.baseValue"));
        assertFalse(algorithm.knowsOption(CoreOptions.HYPERNODE));
    }
}
