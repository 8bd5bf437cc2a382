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

    private ElkNode layOut(String json) {
        ElkNode root = ElkGraphJson.forGraph(json).toElk();
        new RecursiveGraphLayoutEngine().layout(root, new BasicProgressMonitor());
        root.eAllContents().forEachRemaining(object -> {
            if (object instanceof ElkGraphElement element) elements.put(element.getIdentifier(), element);
        });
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
    }
}
