package orthobend.elk;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.data.LayoutOptionData;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** The layout options that the library is told: those that were set, less what is settled already. */
final class SentOptions {
    private static final String PREFIX = "org.eclipse.elk.";
    /** The starts of the ids that the engine or an exporter deals with. */
    private static final List<String> SETTLED =
            List.of("algorithm", "resolvedAlgorithm", "noLayout", "scaleFactor", "topdown", "childArea", "junctionPoints", "json.");

    private SentOptions() {}

    /** Programs keep data of their own among the properties. */
    static Map<String, String> of(ElkGraphElement element) {
        Map<String, String> options = new LinkedHashMap<>();
        element.getAllProperties().forEach((property, value) -> {
            String id = property.getId();
            if (value != null && id.startsWith(PREFIX) && SETTLED.stream().noneMatch(it -> id.startsWith(it, PREFIX.length()))) {
                options.put(id, value instanceof Collection<?> words && words.isEmpty() ? "" : value.toString());
            }
        });
        return options;
    }

    static Map<String, String> ofLevel(ElkNode node) {
        Map<String, String> options = of(node);
        options.put(CoreOptions.ALGORITHM.getId(), OrthobendMetaData.UNSHADED_ID);
        return options;
    }

    /** A compound node that was laid out apart keeps its size, and its ports if edges inside meet them. */
    static Map<String, String> ofBox(ElkNode node) {
        Map<String, String> options = of(node);
        if (!node.isHierarchical()) return options;
        options.keySet().removeIf(SentOptions::isForContents);
        options.remove(CoreOptions.NODE_SIZE_CONSTRAINTS.getId());
        if (hasInnerPorts(node)) {
            options.put(CoreOptions.PORT_CONSTRAINTS.getId(), "FIXED_POS");
            options.remove(CoreOptions.PORT_LABELS_PLACEMENT.getId());
        }
        return options;
    }

    /** With an offset, the library would set the port against the border again. */
    static Map<String, String> ofKept(ElkPort port) {
        Map<String, String> options = of(port);
        options.remove(CoreOptions.PORT_BORDER_OFFSET.getId());
        return options;
    }

    private static boolean isForContents(String id) {
        LayoutOptionData option = LayoutMetaDataService.getInstance().getOptionData(id);
        return option != null && !option.getTargets().contains(LayoutOptionData.Target.NODES);
    }

    /** Whether an edge joins a port of a node to something inside the node. */
    static boolean hasInnerPorts(ElkNode node) {
        return node.getPorts().stream().flatMap(SentOptions::neighbours).anyMatch(other -> ElkGraphUtil.isDescendant(other, node));
    }

    private static Stream<ElkNode> neighbours(ElkPort port) {
        return Stream.concat(port.getOutgoingEdges().stream().flatMap(edge -> edge.getTargets().stream()),
                port.getIncomingEdges().stream().flatMap(edge -> edge.getSources().stream()))
                .map(ElkGraphUtil::connectableShapeToNode);
    }
}
