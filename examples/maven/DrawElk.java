import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.util.ElkGraphUtil;

public class DrawElk {
    public static void main(String[] arguments) {
        var root = ElkGraphUtil.createGraph();
        var source = ElkGraphUtil.createNode(root);
        var target = ElkGraphUtil.createNode(root);
        for (var node : root.getChildren()) node.setDimensions(80, 40);
        var edge = ElkGraphUtil.createSimpleEdge(source, target);

        root.setProperty(CoreOptions.ALGORITHM, "orthobend");
        new RecursiveGraphLayoutEngine().layout(root, new BasicProgressMonitor());
        System.out.println(edge.getSections().get(0).getBendPoints().size() + " bends");
    }
}
