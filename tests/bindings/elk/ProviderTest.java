import static org.junit.jupiter.api.Assertions.*;

import java.awt.geom.Rectangle2D;
import java.util.*;
import org.eclipse.elk.core.*;
import org.eclipse.elk.core.math.*;
import org.eclipse.elk.core.options.*;
import org.eclipse.elk.core.util.*;
import org.eclipse.elk.graph.*;
import org.eclipse.elk.graph.json.ElkGraphJson;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ELK's own importer reads each model, its engine finds the algorithm, and its geometry judges. */
class ProviderTest {
    private static final String PLANT = """
        {id: 'root', layoutOptions: {'elk.algorithm': 'orthobend', 'elk.direction': 'RIGHT', 'elk.hierarchyHandling': '%s'},
         children: [
          {id: 'sensor', width: 60, height: 40, layoutOptions: {'elk.portConstraints': 'FIXED_POS'},
           ports: [{id: 'signal', x: 60, y: 8, width: 8, height: 8}]},
          {id: 'control', labels: [{id: 'title', text: 'Control', width: 50, height: 14}],
           layoutOptions: {'elk.algorithm': 'orthobend', 'elk.portConstraints': 'FIXED_SIDE'},
           ports: [{id: 'in', width: 8, height: 8, layoutOptions: {'elk.port.side': 'WEST'}},
                   {id: 'out', width: 8, height: 8, layoutOptions: {'elk.port.side': 'EAST'}},
                   {id: 'spare', width: 8, height: 8, layoutOptions: {'elk.port.side': 'SOUTH'}}],
           children: [
            {id: 'filter', width: 60, height: 40},
            {id: 'sum', width: 60, height: 60, layoutOptions: {'elk.portConstraints': 'FIXED_ORDER'},
             ports: [{id: 'upper', width: 8, height: 8, layoutOptions: {'elk.port.side': 'WEST', 'elk.port.index': 1}},
                     {id: 'lower', width: 8, height: 8, layoutOptions: {'elk.port.side': 'WEST', 'elk.port.index': 0}}]}],
           edges: [{id: 'a', sources: ['in'], targets: ['filter']}, {id: 'b', sources: ['in'], targets: ['lower']},
                   {id: 'c', sources: ['filter'], targets: ['upper'], labels: [{id: 'smooth', text: 'smooth', width: 44, height: 14}]},
                   {id: 'd', sources: ['sum'], targets: ['out']}]},
          {id: 'valve', width: 60, height: 40, labels: [{id: 'name', text: 'V1', width: 20, height: 10}],
           layoutOptions: {'elk.nodeLabels.placement': 'INSIDE V_CENTER H_CENTER'}},
          {id: 'log', width: 60, height: 40, labels: [{id: 'note', text: 'note', width: 30, height: 10}],
           layoutOptions: {'elk.nodeLabels.placement': 'OUTSIDE V_TOP H_CENTER'}}],
         edges: [{id: 'e', sources: ['signal'], targets: ['in']}, {id: 'f', sources: ['signal'], targets: ['log']},
                 {id: 'g', sources: ['out'], targets: ['valve'],
                  labels: [{id: 'open', text: 'open', width: 30, height: 14, layoutOptions: {'elk.edgeLabels.placement': 'HEAD'}}]}]}
        """;

    private static final String STATES = """
        {id: 'root', layoutOptions: {'elk.algorithm': 'orthobend', 'elk.hierarchyHandling': 'INCLUDE_CHILDREN'},
         children: [{id: 'off', width: 50, height: 30},
          {id: 'on', children: [{id: 'idle', width: 50, height: 30},
                                {id: 'busy', children: [{id: 'read', width: 50, height: 30}, {id: 'write', width: 50, height: 30}]}]}],
         edges: [{id: 'a', sources: ['off'], targets: ['read']}, {id: 'b', sources: ['on'], targets: ['off']},
                 {id: 'c', sources: ['idle'], targets: ['busy']}, {id: 'd', sources: ['busy'], targets: ['busy']},
                 {id: 'e', sources: ['read'], targets: ['write']}, {id: 'f', sources: ['on'], targets: ['idle']},
                 {id: 'g', sources: ['off'], targets: ['off']}]}
        """;

    private final Map<String, ElkGraphElement> elements = new LinkedHashMap<>();

    private ElkNode layOutUnchecked(String json) {
        ElkNode root = ElkGraphJson.forGraph(json).toElk();
        new RecursiveGraphLayoutEngine().layout(root, new BasicProgressMonitor());
        root.eAllContents().forEachRemaining(object -> {
            if (object instanceof ElkGraphElement element) elements.put(element.getIdentifier(), element);
        });
        return root;
    }

    private ElkNode layOut(String json) {
        ElkNode root = layOutUnchecked(json);
        all(ElkNode.class).forEach(this::checkNode);
        all(ElkEdge.class).forEach(this::checkEdge);
        return root;
    }

    private <T> List<T> all(Class<T> type) {
        return elements.values().stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static Rectangle2D box(ElkGraphElement element, double margin) {
        KVector at = ElkUtil.absolutePosition(element);
        ElkShape shape = (ElkShape) element;
        return new Rectangle2D.Double(at.x - margin, at.y - margin, shape.getWidth() + 2 * margin, shape.getHeight() + 2 * margin);
    }

    private Rectangle2D box(String id) {
        return box(elements.get(id), 0);
    }

    private static boolean isOnBorder(ElkShape shape, KVector point) {
        return box(shape, 0.6).contains(point.x, point.y) && !box(shape, -0.6).contains(point.x, point.y);
    }

    private void checkNode(ElkNode node) {
        assertTrue(box(node.getParent(), 0).contains(box(node, 0)), node.toString());
        for (ElkNode other : node.getParent().getChildren()) assertTrue(other == node || !box(node, 0).intersects(box(other, 0)));
        for (ElkPort port : node.getPorts()) {
            assertTrue(box(node, 0.1).intersects(box(port, 0)) && !box(node, 0).intersects(box(port, 0)), port.toString());
        }
    }

    private void checkEdge(ElkEdge edge) {
        KVectorChain route = ElkUtil.createVectorChain(edge.getSections().get(0));
        route.offset(ElkUtil.absolutePosition(edge.getContainingNode()));
        assertTrue(isOnBorder(edge.getSources().get(0), route.getFirst()), edge + " " + route);
        assertTrue(isOnBorder(edge.getTargets().get(0), route.getLast()), edge + " " + route);
        for (int i = 1; i < route.size(); i++) {
            KVector from = route.get(i - 1), to = route.get(i);
            assertNotEquals(from.x == to.x, from.y == to.y, edge + " " + route);
            for (ElkNode node : all(ElkNode.class)) {
                assertTrue(node.isHierarchical() || !box(node, -1).intersectsLine(from.x, from.y, to.x, to.y), edge + " " + node);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"INCLUDE_CHILDREN", "SEPARATE_CHILDREN"})
    void aNestedModelKeepsItsPortsAndLabels(String hierarchy) {
        layOut(PLANT.formatted(hierarchy));
        assertEquals(8, ((ElkPort) elements.get("signal")).getY());
        assertEquals(box("sensor").getMaxX(), box("signal").getMinX());
        assertEquals(box("control").getMinX(), box("in").getMaxX());
        assertEquals(box("control").getMaxX(), box("out").getMinX());
        assertEquals(box("control").getMaxY(), box("spare").getMinY());
        assertTrue(box("upper").getY() < box("lower").getY());
        assertTrue(box("sensor").getX() < box("control").getX() && box("control").getX() < box("valve").getX());
        assertEquals(1, elements.get("e").getProperty(CoreOptions.JUNCTION_POINTS).size()
                + elements.get("f").getProperty(CoreOptions.JUNCTION_POINTS).size());

        assertEquals(box("valve").getCenterX(), box("name").getCenterX());
        assertTrue(box("control").contains(box("title")) && box("control").contains(box("smooth")));
        assertTrue(box(elements.get("log"), 11).intersects(box("note")));
        for (String label : List.of("title", "smooth", "note", "open")) {
            for (ElkNode node : all(ElkNode.class)) assertTrue(node.isHierarchical() || !box(node, 0).intersects(box(label)), label);
        }
    }

    @Test
    void edgesCrossLevelsAndEndAtCompoundNodes() {
        layOut(STATES);
        assertEquals(7, all(ElkEdge.class).size());
    }

    @Test
    void theEdgesOfAFreePortMeetInOnePlace() {
        layOut("""
            {id: 'root', layoutOptions: {'elk.algorithm': 'orthobend'},
             children: [{id: 'a', width: 60, height: 40, ports: [{id: 'p', width: 6, height: 6}]}, {id: 'b', width: 60, height: 40}],
             edges: [{id: 'loop', sources: ['p'], targets: ['p']}, {id: 'e', sources: ['p'], targets: ['b']},
                     {id: 'f', sources: ['b'], targets: ['p']}]}
            """);
        assertEquals(3, all(ElkEdge.class).size());
    }

    @Test
    void anInteractiveLayoutKeepsTheOrder() {
        ElkNode root = layOut("""
            {id: 'root', layoutOptions: {'elk.algorithm': 'orthobend', 'elk.interactive': true, 'elk.spacing.nodeNode': 50,
                                         'elk.padding': '[top=5,left=7,bottom=5,right=7]'},
             children: [{id: 'a', x: 500, y: 10, width: 40, height: 40}, {id: 'b', x: 10, y: 15, width: 40, height: 40}],
             edges: [{id: 'e', sources: ['a'], targets: ['b']}]}
            """);
        assertEquals(7, box("b").getX());
        assertTrue(box("a").getX() >= box("b").getMaxX() + 50);
        assertEquals(box("a").getMaxX() + 7, root.getWidth());
    }

    /** The edges are such as "a b, b c". */
    private static String graph(String options, String children, String edges) {
        return "{id: 'root', layoutOptions: {'elk.algorithm': 'orthobend'%s}, children: [%s], edges: [%s]}".formatted(
                options, children, edges.replaceAll("(\\w+) (\\w+)", "{id: '$1-$2', sources: ['$1'], targets: ['$2']}"));
    }

    private static String port(String id, String side, int size, String rest) {
        return "{id: '%s', width: %d, height: %d, layoutOptions: {'elk.port.side': '%s'}%s}".formatted(id, size, size, side, rest);
    }

    private List<Double> place(String id) {
        return List.of(((ElkShape) elements.get(id)).getX(), ((ElkShape) elements.get(id)).getY());
    }

    private List<Double> size(String id) {
        return List.of(box(id).getWidth(), box(id).getHeight());
    }

    @Test
    void largePortsDoNotOverlap() {
        layOut(graph("", """
            {id: 'hub', width: 90, height: 30, layoutOptions: {'elk.portConstraints': 'FIXED_SIDE'}, ports: [%s, %s, %s]},
            {id: 'end', width: 30, height: 30}
            """.formatted(port("p", "SOUTH", 20, ""), port("q", "SOUTH", 20, ""), port("r", "SOUTH", 20, "")), "p end, q end, r end"));
        assertEquals(List.of(90.0, 30.0), size("hub"));
        assertFalse(box("p").intersects(box("q")) || box("q").intersects(box("r")) || box("r").intersects(box("p")));
    }

    @Test
    void aNodeTakesItsSizeFromItsPortsAndTheirLabels() {
        String label = ", labels: [{id: '%s', text: 'pin', width: 35, height: 12}]";
        layOut(graph("", """
            {id: 'chip', ports: [%s, %s, %s],
             layoutOptions: {'elk.portConstraints': 'FIXED_SIDE', 'elk.nodeSize.constraints': 'PORTS PORT_LABELS', 'elk.portLabels.placement': 'INSIDE'}}
            """.formatted(port("p", "WEST", 6, label.formatted("k")), port("q", "WEST", 6, label.formatted("l")),
                    port("r", "EAST", 6, label.formatted("m"))), ""));
        for (String id : List.of("k", "l", "m")) assertTrue(box("chip").contains(box(id)), id);
        assertFalse(box("k").intersects(box("l")) || box("l").intersects(box("m")) || box("m").intersects(box("k")));
    }

    @Test
    void aNodeTakesItsSizeFromItsLabelOrItsMinimum() {
        layOut(graph("", """
            {id: 'named', labels: [{id: 'name', text: 'name', width: 45, height: 11}],
             layoutOptions: {'elk.nodeSize.constraints': 'NODE_LABELS', 'elk.nodeLabels.placement': 'INSIDE H_CENTER V_CENTER'}},
            {id: 'least', layoutOptions: {'elk.nodeSize.constraints': 'MINIMUM_SIZE', 'elk.nodeSize.minimum': '(33, 44)'}}
            """, "named least"));
        assertEquals(List.of(55.0, 21.0), size("named"));
        assertEquals(List.of(33.0, 44.0), size("least"));
    }

    @Test
    void aCompoundNodeHasItsPaddingAndItsLeastSize() {
        layOut(graph(", 'elk.direction': 'RIGHT', 'elk.hierarchyHandling': 'INCLUDE_CHILDREN'", """
            {id: 'room', children: [{id: 'in', width: 30, height: 30}],
             layoutOptions: {'elk.padding': '[top=50,left=10,bottom=10,right=10]', 'elk.nodeSize.constraints': 'MINIMUM_SIZE',
                             'elk.nodeSize.minimum': '(150, 170)'}},
            {id: 'out', width: 30, height: 30}
            """, "in out"));
        assertEquals(List.of(150.0, 170.0), size("room"));
        assertTrue(place("in").get(1) >= 50);
    }

    @Test
    void aSideCountsOnlyUnderConstraints() {
        layOut(graph(", 'elk.direction': 'DOWN'", "{id: 'a', width: 50, height: 20, ports: [%s]}, {id: 'b', width: 50, height: 20}"
                .formatted(port("p", "WEST", 6, "")), "p b"));
        assertEquals(box("a").getMaxY(), box("p").getMinY());
        assertEquals(PortSide.SOUTH, elements.get("p").getProperty(CoreOptions.PORT_SIDE));
    }

    @Test
    void fixedChildrenAndNodesWithoutLayoutStay() {
        layOutUnchecked(graph("", """
            {id: 'plan', layoutOptions: {'elk.algorithm': 'fixed'},
             children: [{id: 'a', x: 70, y: 3, width: 20, height: 20}, {id: 'b', x: 8, y: 60, width: 20, height: 20}]},
            {id: 'c', width: 20, height: 20}, {id: 'memo', x: 400, y: 250, width: 20, height: 20, layoutOptions: {'elk.noLayout': true}}
            """, "plan c, c memo"));
        assertEquals(List.of(70.0, 3.0), place("a"));
        assertEquals(List.of(8.0, 60.0), place("b"));
        assertEquals(List.of(400.0, 250.0), place("memo"));
        checkEdge((ElkEdge) elements.get("plan-c"));
    }

    @Test
    void aFixedPortStaysAcrossTheBorder() {
        layOutUnchecked(graph("", """
            {id: 'a', width: 50, height: 20, layoutOptions: {'elk.portConstraints': 'FIXED_POS'},
             ports: [{id: 'p', x: 12, y: 17, width: 6, height: 6, layoutOptions: {'elk.port.side': 'SOUTH', 'elk.port.borderOffset': -3}}]},
            {id: 'b', width: 50, height: 20}
            """, "p b"));
        assertEquals(List.of(12.0, 17.0), place("p"));
        checkEdge((ElkEdge) elements.get("p-b"));
    }

    @Test
    void portsMayLieInOnePlace() {
        layOutUnchecked(graph("", """
            {id: 'a', width: 50, height: 20, layoutOptions: {'elk.portConstraints': 'FIXED_POS'}, ports: [%s, %s]},
            {id: 'b', width: 20, height: 20}, {id: 'c', width: 20, height: 20}
            """.formatted(port("p", "SOUTH", 0, ""), port("q", "SOUTH", 0, "")), "p b, q c"));
        assertEquals(place("p"), place("q"));
        all(ElkEdge.class).forEach(this::checkEdge);
    }

    @Test
    void aSecondLayoutStillHasRoomForTitles() {
        ElkNode root = layOut(PLANT.formatted("SEPARATE_CHILDREN"));
        Rectangle2D first = box("control");
        new RecursiveGraphLayoutEngine().layout(root, new BasicProgressMonitor());
        assertEquals(first, box("control"));
        all(ElkEdge.class).forEach(this::checkEdge);
    }

    /** The ports are where the inner algorithm has put them, or else the edges would miss them. */
    @ParameterizedTest
    @ValueSource(strings = {"orthobend layered", "layered orthobend"})
    void anotherAlgorithmMayHaveTheOuterOrTheInnerLevel(String algorithms) {
        layOut("""
            {id: 'root', layoutOptions: {'elk.algorithm': '%s', 'elk.direction': 'RIGHT'},
             children: [{id: 'a', width: 30, height: 30}, {id: 'd', width: 30, height: 30},
              {id: 'part', ports: [{id: 'in', width: 8, height: 8}, {id: 'out', width: 8, height: 8}],
               layoutOptions: {'elk.algorithm': '%s', 'elk.direction': 'RIGHT', 'elk.nodeSize.constraints': 'MINIMUM_SIZE'},
               children: [{id: 'b', width: 30, height: 30}, {id: 'c', width: 30, height: 70}],
               edges: [{id: 'f', sources: ['in'], targets: ['b']}, {id: 'g', sources: ['c'], targets: ['out']}]}],
             edges: [{id: 'e', sources: ['a'], targets: ['in']}, {id: 'h', sources: ['out'], targets: ['d']}]}
            """.formatted((Object[]) algorithms.split(" ")));
        assertEquals(box("part").getMinX(), box("in").getMaxX());
        assertEquals(box("part").getMaxX(), box("out").getMinX());
    }

    @Test
    void portsThatAnotherAlgorithmHasNotPlacedAreSpread() {
        layOut(graph(", 'elk.direction': 'RIGHT'", """
            {id: 'part', children: [{id: 'a', width: 30, height: 30}], ports: [{id: 'p', width: 8, height: 8}, {id: 'q', width: 8, height: 8}]},
            {id: 'b', width: 30, height: 30}
            """, "p b, q b"));
        assertFalse(box("p").intersects(box("q")));
    }

    @Test
    void whatCannotBeDrawnIsRefused() {
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(CoreOptions.ALGORITHM, "orthobend");
        List<ElkConnectableShape> nodes = List.of(ElkGraphUtil.createNode(root), ElkGraphUtil.createNode(root));
        ElkEdge hyperedge = ElkGraphUtil.createHyperedge(nodes.subList(0, 1), nodes);
        Runnable layout = () -> new RecursiveGraphLayoutEngine().layout(root, new BasicProgressMonitor());
        assertTrue(assertThrows(UnsupportedGraphException.class, layout::run).getMessage().contains("one target"));
        hyperedge.getTargets().remove(0);
        nodes.get(0).setWidth(1e9);
        assertTrue(assertThrows(UnsupportedGraphException.class, layout::run).getMessage().contains("the limit"));
        nodes.get(0).setWidth(Double.NaN);
        nodes.get(0).setIdentifier("pump");
        assertTrue(assertThrows(UnsupportedGraphException.class, layout::run).getMessage().startsWith("the width of \"pump\""));
    }
}
