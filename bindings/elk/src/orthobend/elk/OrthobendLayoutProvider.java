package orthobend.elk;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.elk.core.AbstractLayoutProvider;
import org.eclipse.elk.core.UnsupportedGraphException;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import orthobend.Document;
import orthobend.Drawing;
import orthobend.Format;
import orthobend.Graph;
import orthobend.Options;
import orthobend.OrthobendException;

/** Lays out the children of a node, and theirs too unless they have another algorithm. */
public final class OrthobendLayoutProvider extends AbstractLayoutProvider {
    /** For ELK's factory. */
    public OrthobendLayoutProvider() {}

    @Override
    public void layout(ElkNode parent, IElkProgressMonitor monitor) {
        monitor.begin("orthobend", 1);
        try {
            if (!Levels.isDrawnLater(parent)) draw(new Request(parent), monitor);
        } catch (OrthobendException.Cancelled cancelled) {
            monitor.log("cancelled; nothing was moved");
        } catch (OrthobendException.InvalidArgument | OrthobendException.Limit | OrthobendException.Parse refusal) {
            // The place is in a text that the caller has never seen.
            throw new UnsupportedGraphException(refusal.getMessage().replaceFirst("^line \\d+, column \\d+: ", ""), refusal);
        } finally {
            monitor.done();
        }
    }

    private static void draw(Request request, IElkProgressMonitor monitor) {
        try (Graph graph = Graph.read(request.json(), Format.ELK);
                Drawing drawing = graph.draw(Options.DEFAULT, fraction -> !monitor.isCanceled())) {
            Document answer = graph.write(drawing, Format.ELK);
            new Geometry(request).copyFrom(Json.parse(answer.text()));
            Warnings.report(monitor, Stream.of(request.warnings, graph.warnings(), drawing.notes(), answer.warnings())
                    .flatMap(List::stream).toList());
        }
    }
}
