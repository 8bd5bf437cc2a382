package orthobend.elk;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.elk.core.UnsupportedGraphException;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** A node, and what one call draws inside it, as ELK's JSON. The graph itself is not changed. */
final class Request {
    final ElkNode root;
    /** By id. That is the element's identifier where it has one of its own, so that messages name it. */
    final Map<String, ElkGraphElement> elements = new HashMap<>();
    final List<String> warnings = new ArrayList<>();

    private final Map<ElkGraphElement, String> ids = new HashMap<>();
    /** The nodes whose children are sent. */
    private final Set<ElkNode> open = new HashSet<>();
    private final StringBuilder json = new StringBuilder();

    Request(ElkNode root) {
        this.root = root;
        node(root);
        list("edges", edges(), this::edge);
        json.append('}');
    }

    String json() {
        return json.toString();
    }

    boolean has(ElkGraphElement element) {
        return ids.containsKey(element);
    }

    private static boolean isLaidOut(ElkGraphElement element) {
        return !element.getProperty(CoreOptions.NO_LAYOUT);
    }

    /** Like the other writers of elements, it leaves its object open. */
    private void node(ElkNode node) {
        if (node == root || Levels.isOpen(node)) open.add(node);
        boolean isOpen = open.contains(node);
        shape(node, isOpen ? SentOptions.ofLevel(node) : SentOptions.ofBox(node));
        boolean keepsPorts = !isOpen && SentOptions.hasInnerPorts(node);
        list("ports", node.getPorts(), port -> shape(port, keepsPorts ? SentOptions.ofKept(port) : SentOptions.of(port)));
        if (isOpen) list("children", node.getChildren(), this::node);
    }

    private void shape(ElkShape shape, Map<String, String> options) {
        element(shape, options);
        // Some tools give -1 for a size that they do not know.
        member("width", String.valueOf(Math.max(shape.getWidth(), 0)));
        member("height", String.valueOf(Math.max(shape.getHeight(), 0)));
        // A title that came with a place would stay there and get no room, as on every second layout.
        boolean isTitle = shape instanceof ElkLabel label && open.contains(label.getParent());
        if ((shape.getX() != 0 || shape.getY() != 0) && Double.isFinite(shape.getX() + shape.getY()) && !isTitle) {
            member("x", String.valueOf(shape.getX()));
            member("y", String.valueOf(shape.getY()));
        }
    }

    private void element(ElkGraphElement element, Map<String, String> options) {
        json.append("{\"id\":").append(Json.quoted(name(element))).append(",\"layoutOptions\":").append(Json.object(options));
        list("labels", element.getLabels(), label -> shape(label, SentOptions.of(label)));
    }

    private String name(ElkGraphElement element) {
        String id = element.getIdentifier();
        if (id == null && !element.getLabels().isEmpty()) id = element.getLabels().get(0).getText();
        id = Json.printable(id == null ? element.eClass().getName() : id);
        while (elements.putIfAbsent(id, element) != null) id += " #" + elements.size();
        ids.put(element, id);
        return id;
    }

    /** In the order in which the library would meet them in their containers. An edge may also lack one. */
    private List<ElkEdge> edges() {
        List<ElkNode> nodes = new ArrayList<>(List.of(root));
        for (int next = 0; next < nodes.size(); next++) {
            if (open.contains(nodes.get(next))) nodes.get(next).getChildren().stream().filter(this::has).forEach(nodes::add);
        }
        Set<ElkEdge> edges = new LinkedHashSet<>();
        nodes.forEach(node -> edges.addAll(node.getContainedEdges()));
        nodes.forEach(node -> ElkGraphUtil.allOutgoingEdges(node).forEach(edges::add));
        return edges.stream().filter(Request::isLaidOut).filter(this::isDrawnHere).toList();
    }

    /** The others belong to the layout of a node further in or further out. */
    private boolean isDrawnHere(ElkEdge edge) {
        List<ElkConnectableShape> ends = Stream.concat(edge.getSources().stream(), edge.getTargets().stream()).toList();
        if (ends.stream().allMatch(this::has)) {
            return !edge.getSources().isEmpty() && !ends.stream().allMatch(end -> ElkGraphUtil.connectableShapeToNode(end) == root);
        }
        List<ElkNode> sent = ends.stream().filter(Request::isLaidOut).map(this::sentFor).distinct().toList();
        if (sent.size() > 1 && sent.stream().allMatch(node -> node != null)) {
            warnings.add("an edge gets no route if it enters, without a port, a compound node that was laid out apart");
        }
        return false;
    }

    /** The node of an end, or the box around it. Null if it lies outside the root, or is not laid out. */
    private ElkNode sentFor(ElkConnectableShape end) {
        ElkNode node = ElkGraphUtil.connectableShapeToNode(end);
        while (node != null && !has(node)) node = isLaidOut(node) ? node.getParent() : null;
        return node;
    }

    private void edge(ElkEdge edge) {
        if (edge.getSources().size() != 1 || edge.getTargets().size() != 1) {
            throw new UnsupportedGraphException("orthobend draws edges with one source and one target, unlike " + edge);
        }
        element(edge, SentOptions.of(edge));
        member("source", ids.get(edge.getSources().get(0)));
        member("target", ids.get(edge.getTargets().get(0)));
    }

    /** Numbers go as texts too, so that it is the library that refuses a NaN, and names its element. */
    private void member(String key, String value) {
        json.append(",\"").append(key).append("\":").append(Json.quoted(value));
    }

    private <T extends ElkGraphElement> void list(String key, Collection<T> items, Consumer<T> write) {
        json.append(",\"").append(key).append("\":[");
        String comma = "";
        for (T item : items) {
            if (!isLaidOut(item)) continue;
            json.append(comma);
            write.accept(item);
            json.append('}');
            comma = ",";
        }
        json.append(']');
    }
}
