import static org.junit.jupiter.api.Assertions.*;

import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.model.*;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.*;
import org.junit.jupiter.api.Test;
import orthobend.Direction;
import orthobend.Options;
import orthobend.OrthobendException;
import orthobend.jgrapht.OrthogonalLayout;

class OrthogonalLayoutTest {
    private static Graph<String, DefaultEdge> graph(String... edges) {
        Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
        for (String ends : edges) org.jgrapht.Graphs.addEdgeWithVertices(graph, ends.substring(0, 1), ends.substring(1));
        return graph;
    }

    private static <V, E> void assertDrawn(Graph<V, E> graph, OrthogonalLayout.Result<V, E> drawing) {
        assertEquals(graph.vertexSet(), drawing.boxes().keySet());
        for (E edge : graph.edgeSet()) {
            List<Point2D> route = drawing.routes().get(edge);
            assertTrue(Boxes.containsPoint(drawing.boxes().get(graph.getEdgeSource(edge)), route.get(0)));
            assertTrue(Boxes.containsPoint(drawing.boxes().get(graph.getEdgeTarget(edge)), route.get(route.size() - 1)));
            for (int i = 1; i < route.size(); i++) {
                assertNotEquals(route.get(i - 1).getX() == route.get(i).getX(), route.get(i - 1).getY() == route.get(i).getY());
            }
        }
    }

    @Test
    void aGraphThatIsNotPlanarIsDrawnUnlessTheOptionsAreStrict() {
        Graph<Integer, DefaultEdge> petersen = NamedGraphGenerator.petersenGraph();
        var layout = new OrthogonalLayout<Integer, DefaultEdge>();
        assertDrawn(petersen, layout.draw(petersen));
        assertTrue(layout.draw(petersen).crossings() >= 2);
        assertThrows(OrthobendException.NotPlanar.class, () -> layout.with(Options.DEFAULT.withStrict(true)).draw(petersen));
    }

    @Test
    void boxesHaveTheirSizesAndEdgesTheirDirection() {
        var graph = graph("ab", "ab", "bc", "ac", "cd");
        var drawing = new OrthogonalLayout<String, DefaultEdge>()
                .withSizes(vertex -> Box2D.of(vertex.equals("c") ? 200 : 60, 30)).with(Direction.UP).draw(graph);
        assertDrawn(graph, drawing);
        assertTrue(drawing.boxes().get("c").getWidth() >= 200 && drawing.boxes().get("d").getWidth() == 60);
        drawing.routes().values().forEach(route -> assertTrue(route.get(route.size() - 1).getY() <= route.get(0).getY()));
    }

    @Test
    void aModelIsFilledAndKeepsItsFixedVertices() {
        var graph = graph("ab", "bc", "cd", "da");
        LayoutModel2D<String> model = new MapLayoutModel2D<>(Box2D.of(10, 20, 100, 300));
        model.put("d", Point2D.of(-1, -1));
        model.setFixed("d", true);
        new OrthogonalLayout<String, DefaultEdge>().layout(graph, model);
        assertEquals(Point2D.of(-1, -1), model.get("d"));
        assertEquals(100, Points.length(Points.subtract(model.get("a"), model.get("b"))));
        for (String vertex : List.of("a", "b", "c")) assertTrue(Boxes.containsPoint(model.getDrawableArea(), model.get(vertex)));
    }

    @Test
    void loopsAndAnEmptyGraphAreDrawn() {
        var layout = new OrthogonalLayout<String, DefaultEdge>();
        assertEquals(3, layout.draw(graph("aa")).bends());
        assertTrue(layout.draw(graph()).boxes().isEmpty());
    }
}
