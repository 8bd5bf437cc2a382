package orthobend.elk;

import org.eclipse.elk.core.AbstractLayoutProvider;
import org.eclipse.elk.core.UnsupportedGraphException;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import orthobend.Drawing;
import orthobend.Graph;
import orthobend.Options;
import orthobend.OrthobendException;

/** Lays out the children of a node, and with {@code INCLUDE_CHILDREN} theirs too. */
public final class OrthobendLayoutProvider extends AbstractLayoutProvider {
    /** For ELK's factory. */
    public OrthobendLayoutProvider() {}

    @Override
    public void layout(ElkNode parent, IElkProgressMonitor monitor) {
        monitor.begin("orthobend", 1);
        try (Graph graph = new Graph()) {
            Model model = new Model(parent, graph);
            try (Drawing drawing = graph.draw(Options.DEFAULT, fraction -> !monitor.isCanceled())) {
                new Placement(model, drawing).apply();
                drawing.notes().forEach(monitor::log);
            }
        } catch (OrthobendException.Cancelled cancelled) {
            monitor.log("cancelled; nothing was moved");
        } catch (OrthobendException.InvalidArgument | OrthobendException.Limit refusal) {
            throw new UnsupportedGraphException(refusal.getMessage(), refusal);
        } finally {
            monitor.done();
        }
    }
}
