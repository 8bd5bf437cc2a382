import org.jgrapht.generate.CompleteGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import orthobend.jgrapht.OrthogonalLayout;

public class DrawJGraphT {
    public static void main(String[] arguments) {
        var graph = new SimpleGraph<>(SupplierUtil.createStringSupplier(), DefaultEdge::new, false);
        new CompleteGraphGenerator<String, DefaultEdge>(4).generateGraph(graph);

        var drawing = new OrthogonalLayout<String, DefaultEdge>().draw(graph);
        System.out.println(drawing.bends() + " bends");
        drawing.routes().forEach((edge, points) -> System.out.println(edge + " " + points));
    }
}
