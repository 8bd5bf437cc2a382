package orthobend.elk;

import java.util.Map;
import org.eclipse.elk.core.AbstractLayoutProvider;
import org.eclipse.elk.core.UnsupportedGraphException;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import orthobend.Drawing;
import orthobend.Graph;
import orthobend.Options;
import orthobend.OrthobendException;
import orthobend.Sides;

/** Lays out the children of a node, and with {@code INCLUDE_CHILDREN} theirs too. */
public final class OrthobendLayoutProvider extends AbstractLayoutProvider {
    /** For ELK's factory. */
    public OrthobendLayoutProvider() {}

    @Override
    public void layout(ElkNode parent, IElkProgressMonitor monitor) {
        monitor.begin("orthobend", 1);
        try {
            Placement placement = draw(parent, Map.of(), monitor);
            if (placement.splitsAPort()) placement = draw(parent, placement.sidesOfPorts(), monitor);
            placement.apply();
            placement.drawing.notes().forEach(monitor::log);
        } catch (OrthobendException.Cancelled cancelled) {
            monitor.log("cancelled; nothing was moved");
        } catch (OrthobendException.InvalidArgument | OrthobendException.Limit refusal) {
            throw new UnsupportedGraphException(refusal.getMessage(), refusal);
        } finally {
            monitor.done();
        }
    }

    private static Placement draw(ElkNode parent, Map<ElkPort, Sides> chosen, IElkProgressMonitor monitor) {
        try (Graph graph = new Graph()) {
            Model model = new Model(parent, graph, chosen);
            // Its contents stay readable when it is closed.
            try (Drawing drawing = graph.draw(Options.DEFAULT, fraction -> !monitor.isCanceled())) {
                return new Placement(model, drawing);
            }
        }
    }
}
