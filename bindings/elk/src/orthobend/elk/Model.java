package orthobend.elk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.elk.core.UnsupportedGraphException;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import orthobend.Direction;
import orthobend.Embedding;
import orthobend.Graph;
import orthobend.Label;
import orthobend.Port;
import orthobend.Property;
import orthobend.Sides;
import orthobend.Site;

/**
 * Describes an ELK node to orthobend, and remembers what became of each element.
 *
 * <p>A frame has no ports. So a port of a compound node is a <i>passage</i>: an edge through the
 * frame, between two points that gather the port's edges.
 *
 * <pre>
 *   outer edges ==o---|---o== inner edges
 *                   frame
 * </pre>
 */
final class Model {
    record Passage(int outer, int inner, int edge, boolean leadsIn) {}

    final ElkNode parent;
    /** Outer ones first, starting with the parent. */
    final List<ElkNode> nodes = new ArrayList<>();
    final Map<ElkNode, Integer> vertices = new LinkedHashMap<>();
    final Map<ElkNode, Integer> groups = new LinkedHashMap<>();
    final Map<ElkPort, Integer> ports = new LinkedHashMap<>();
    final Map<ElkPort, Passage> passages = new LinkedHashMap<>();
    /** The edges that make up each of ELK's, in order. A loop on a frame takes two. */
    final Map<ElkEdge, List<Integer>> edges = new LinkedHashMap<>();
    final Map<ElkLabel, Integer> labels = new LinkedHashMap<>();

    private final Graph graph;
    /** The sides that an earlier drawing has chosen for ports. */
    private final Map<ElkPort, Sides> chosen;

    Model(ElkNode parent, Graph graph, Map<ElkPort, Sides> chosen) {
        this.parent = parent;
        this.graph = graph;
        this.chosen = chosen;
        graph.setEmbedding(Embedding.AUTOMATIC);
        graph.setSpacing(parent.getProperty(CoreOptions.SPACING_NODE_NODE));
        graph.setSketch(parent.getProperty(CoreOptions.INTERACTIVE));
        graph.setDirection(switch (parent.getProperty(CoreOptions.DIRECTION)) {
            case UP -> Direction.UP;
            case RIGHT -> Direction.RIGHT;
            case DOWN -> Direction.DOWN;
            case LEFT -> Direction.LEFT;
            default -> Direction.NONE;
        });
        if (parent.hasProperty(CoreOptions.ASPECT_RATIO)) graph.setAspect(parent.getProperty(CoreOptions.ASPECT_RATIO));

        nodes.add(parent);
        for (int next = 0; next < nodes.size(); next++) {
            ElkNode node = nodes.get(next);
            if (!isOpen(node)) {
                addBox(node);
                continue;
            }
            nodes.addAll(node.getChildren());
            if (node != parent || needsFrame()) addGroup(node);
        }
        for (ElkNode node : nodes) ElkGraphUtil.allOutgoingEdges(node).forEach(this::addEdge);
    }

    /** Whether an edge meets a compound node, or its port, from inside. */
    static boolean isInside(ElkNode compound, ElkNode otherEnd) {
        return ElkGraphUtil.isDescendant(otherEnd, compound);
    }

    static ElkNode nodeAt(List<ElkConnectableShape> end) {
        return ElkGraphUtil.connectableShapeToNode(end.get(0));
    }

    private boolean isOpen(ElkNode node) {
        return node == parent || node.isHierarchical() && includesChildren(parent) && includesChildren(node);
    }

    /** ELK's engine has resolved INHERIT, and has marked what it laid out itself. */
    private static boolean includesChildren(ElkNode node) {
        return node.getProperty(CoreOptions.HIERARCHY_HANDLING) == HierarchyHandling.INCLUDE_CHILDREN;
    }

    private boolean needsFrame() {
        return !parent.getPorts().isEmpty() || !parent.getLabels().isEmpty()
                || parent.getIncomingEdges().stream().anyMatch(edge -> isInside(parent, nodeAt(edge.getSources())))
                || parent.getOutgoingEdges().stream().anyMatch(edge -> isInside(parent, nodeAt(edge.getTargets())));
    }

    private int groupAround(ElkNode node) {
        return node == parent ? Graph.NONE : groups.getOrDefault(node.getParent(), Graph.NONE);
    }

    private int addVertex(int group) {
        int vertex = graph.addVertices(1);
        graph.set(Property.GROUP, vertex, group);
        return vertex;
    }

    private void addBox(ElkNode node) {
        int vertex = addVertex(groupAround(node));
        vertices.put(node, vertex);
        // Without a size it would be a point, on a grid too fine for the spacing of the others.
        graph.setSize(vertex, Math.max(node.getWidth(), 1), Math.max(node.getHeight(), 1));
        if (graph.isSketch() && (node.getX() != 0 || node.getY() != 0)) {
            KVector corner = ElkUtil.absolutePosition(node);
            graph.setPosition(vertex, corner.x, corner.y);
        }
        graph.set(Property.PORT_ORDER, vertex, Ports.constraints(node) == PortConstraints.FIXED_ORDER);
        for (ElkPort port : Ports.clockwise(node)) {
            Sides sides = chosen.getOrDefault(port, Ports.sides(Ports.side(port)));
            ports.put(port, graph.addPort(new Port(vertex, sides, Ports.offset(port))));
        }
        for (ElkLabel label : node.getLabels()) {
            if (placement(label).contains(NodeLabelPlacement.OUTSIDE)) addLabel(label, Site.VERTEX, vertex);
        }
    }

    static Set<NodeLabelPlacement> placement(ElkLabel label) {
        boolean hasOwn = label.hasProperty(CoreOptions.NODE_LABELS_PLACEMENT);
        return (hasOwn ? label : label.getParent()).getProperty(CoreOptions.NODE_LABELS_PLACEMENT);
    }

    private void addGroup(ElkNode node) {
        int group = graph.addGroup(groupAround(node));
        groups.put(node, group);
        node.getLabels().forEach(label -> addLabel(label, Site.GROUP, group));
        for (ElkPort port : node.getPorts()) {
            boolean leadsIn = port.getOutgoingEdges().stream().anyMatch(edge -> isInside(node, nodeAt(edge.getTargets())))
                    || port.getIncomingEdges().stream().anyMatch(edge -> !isInside(node, nodeAt(edge.getSources())));
            int outer = addVertex(groupAround(node)), inner = addVertex(group);
            int edge = leadsIn ? graph.addEdge(outer, inner) : graph.addEdge(inner, outer);
            // An edge that leaves a side and does not bend passes the frame on that side.
            graph.set(leadsIn ? Property.TARGET_PORT : Property.SOURCE_PORT, edge,
                    graph.addPort(new Port(inner, Ports.sides(Ports.side(port)))));
            graph.set(Property.STRAIGHT, edge, true);
            passages.put(port, new Passage(outer, inner, edge, leadsIn));
        }
    }

    private void addEdge(ElkEdge edge) {
        if (edge.getSources().size() != 1 || edge.getTargets().size() != 1) {
            throw new UnsupportedGraphException("orthobend draws edges with one source and one target, unlike " + edge);
        }
        ElkNode source = nodeAt(edge.getSources()), target = nodeAt(edge.getTargets());
        boolean isKnown = vertices.containsKey(target) || groups.containsKey(target);
        // The others belong to the layout of a node further in or further out.
        if (!isKnown || source == parent && (target == parent || !groups.containsKey(parent))) return;

        int from = vertexAt(edge.getSources().get(0), target), to = vertexAt(edge.getTargets().get(0), source);
        List<Integer> parts;
        if (groups.containsKey(source) && source == target) {
            int turn = addVertex(groupAround(source));
            parts = List.of(graph.addEdge(from, turn), graph.addEdge(turn, to));
            parts.forEach(part -> graph.set(Property.FREE, part, true));
        } else {
            parts = List.of(graph.addEdge(from, to));
        }
        edges.put(edge, parts);
        int first = parts.get(0), last = parts.get(parts.size() - 1);
        attach(first, edge.getSources().get(0), Property.SOURCE_PORT, Property.SOURCE_FRAME);
        attach(last, edge.getTargets().get(0), Property.TARGET_PORT, Property.TARGET_FRAME);
        for (ElkLabel label : edge.getLabels()) {
            switch (label.getProperty(CoreOptions.EDGE_LABELS_PLACEMENT)) {
                case TAIL -> addLabel(label, Site.SOURCE, first);
                case HEAD -> addLabel(label, Site.TARGET, last);
                default -> addLabel(label, Site.EDGE, first);
            }
        }
    }

    private int vertexAt(ElkConnectableShape end, ElkNode otherEnd) {
        ElkNode node = ElkGraphUtil.connectableShapeToNode(end);
        Passage passage = passages.get(end);
        if (passage != null) return isInside(node, otherEnd) ? passage.inner() : passage.outer();
        // An end at a frame still names a vertex, and any will do.
        while (!vertices.containsKey(node)) node = node.getChildren().get(0);
        return vertices.get(node);
    }

    private void attach(int edge, ElkConnectableShape end, Property<Integer> port, Property<Integer> frame) {
        if (ports.containsKey(end)) graph.set(port, edge, ports.get(end));
        if (groups.containsKey(end)) graph.set(frame, edge, groups.get(end));
    }

    private void addLabel(ElkLabel label, Site site, int owner) {
        labels.put(label, graph.addLabel(new Label(site, owner, "", label.getWidth(), label.getHeight())));
    }
}
