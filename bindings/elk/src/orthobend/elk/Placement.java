package orthobend.elk;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.math.KVectorChain;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import orthobend.Drawing;
import orthobend.Point;
import orthobend.Rectangle;
import orthobend.Sides;

/** Writes a drawing into an ELK graph, where all is relative to the node that contains it. */
final class Placement {
    final Drawing drawing;
    private final Model model;
    /** The top-left corner of each node in the drawing. */
    private final Map<ElkNode, KVector> corners = new HashMap<>();
    /** The junctions that no edge has been given yet, by column and by row. */
    private final NavigableSet<Point> columns = new TreeSet<>(Comparator.comparing(Point::x).thenComparing(Point::y));
    private final NavigableSet<Point> rows = new TreeSet<>(Comparator.comparing(Point::y).thenComparing(Point::x));

    Placement(Model model, Drawing drawing) {
        this.model = model;
        this.drawing = drawing;
        columns.addAll(drawing.junctions());
        rows.addAll(drawing.junctions());
    }

    /** The edges of a port whose side is free may leave on several sides, but ELK's port has one place. */
    boolean splitsAPort() {
        return model.edges.entrySet().stream().anyMatch(entry -> {
            List<Point> points = drawing.polyline(entry.getValue().get(0));
            return misses(entry.getKey().getSources().get(0), points.get(0))
                    || misses(entry.getKey().getTargets().get(0), points.get(points.size() - 1));
        });
    }

    private boolean misses(ElkConnectableShape end, Point point) {
        return model.ports.containsKey(end) && !drawing.ports().get(model.ports.get(end)).equals(point);
    }

    Map<ElkPort, Sides> sidesOfPorts() {
        Map<ElkPort, Sides> sides = new HashMap<>();
        model.ports.forEach((port, index) -> sides.put(port, Ports.sides(sideAt(port, drawing.ports().get(index)))));
        return sides;
    }

    void apply() {
        model.nodes.forEach(this::place);
        model.ports.forEach((port, index) -> place(port, drawing.ports().get(index)));
        model.passages.keySet().forEach(port -> place(port, fromPort(port, true).get(0)));
        // The layout further out has to meet the ports where they are now.
        if (!model.parent.getPorts().isEmpty()) model.parent.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        model.edges.forEach(this::route);
        model.labels.forEach((label, index) -> {
            ElkGraphElement owner = label.getParent();
            KVector at = within(owner instanceof ElkEdge edge ? edge.getContainingNode() : (ElkNode) owner,
                    drawing.labels().get(index).corner());
            label.setLocation(at.x, at.y);
        });
        model.vertices.keySet().forEach(Placement::placeInnerLabels);
    }

    private KVector within(ElkNode node, Point point) {
        return new KVector(point.x(), point.y()).sub(corners.get(node));
    }

    private Rectangle box(ElkNode node) {
        Integer vertex = model.vertices.get(node);
        return vertex == null ? drawing.frames().get(model.groups.get(node))
                : new Rectangle(drawing.positions().get(vertex), drawing.sizes().get(vertex));
    }

    private PortSide sideAt(ElkPort port, Point point) {
        Rectangle box = box(port.getParent());
        return Ports.sideAt(port, box.size(), new KVector(point.x() - box.corner().x(), point.y() - box.corner().y()));
    }

    private void place(ElkNode node) {
        if (!model.vertices.containsKey(node) && !model.groups.containsKey(node)) {
            ElkPadding padding = node.getProperty(CoreOptions.PADDING);
            corners.put(node, new KVector(-padding.left, -padding.top));
            node.setDimensions(drawing.width() + padding.getHorizontal(), drawing.height() + padding.getVertical());
            return;
        }
        Rectangle box = box(node);
        corners.put(node, new KVector(box.corner().x(), box.corner().y()));
        node.setDimensions(box.size().width(), box.size().height());
        if (node == model.parent) return;
        KVector at = within(node.getParent(), box.corner());
        node.setLocation(at.x, at.y);
    }

    private void place(ElkPort port, Point point) {
        Ports.place(port, within(port.getParent(), point), sideAt(port, point));
    }

    /** Those that ask to lie inside are stacked in the middle. The others stay where they are. */
    private static void placeInnerLabels(ElkNode node) {
        if (node.isHierarchical()) return;
        List<ElkLabel> inner = node.getLabels().stream()
                .filter(label -> Model.placement(label).contains(NodeLabelPlacement.INSIDE)).toList();
        double y = (node.getHeight() - inner.stream().mapToDouble(ElkLabel::getHeight).sum()) / 2;
        for (ElkLabel label : inner) {
            label.setLocation((node.getWidth() - label.getWidth()) / 2, y);
            y += label.getHeight();
        }
    }

    /** The part of a passage from the frame to its inner or outer point. */
    private List<Point> fromPort(ElkPort port, boolean inwards) {
        Model.Passage passage = model.passages.get(port);
        List<Point> points = drawing.polyline(passage.edge());
        Rectangle frame = box(port.getParent());
        return Route.reversed(Route.upTo(frame, passage.leadsIn() == inwards ? Route.reversed(points) : points));
    }

    private List<Point> leadFrom(ElkConnectableShape end, ElkNode otherEnd) {
        if (!model.passages.containsKey(end)) return List.of();
        return fromPort((ElkPort) end, Model.isInside(((ElkPort) end).getParent(), otherEnd));
    }

    private void route(ElkEdge edge, List<Integer> parts) {
        ElkConnectableShape source = edge.getSources().get(0), target = edge.getTargets().get(0);
        Route route = new Route().append(leadFrom(source, Model.nodeAt(edge.getTargets())));
        parts.forEach(part -> route.append(drawing.polyline(part)));
        route.append(Route.reversed(leadFrom(target, Model.nodeAt(edge.getSources()))));

        if (!corners.containsKey(edge.getContainingNode())) ElkGraphUtil.updateContainment(edge);
        ElkNode container = edge.getContainingNode();
        List<KVector> points = route.points.stream().map(point -> within(container, point)).toList();
        stopAt(source, points.get(0), points.get(1));
        stopAt(target, points.get(points.size() - 1), points.get(points.size() - 2));
        ElkUtil.applyVectorChain(new KVectorChain(points), ElkGraphUtil.firstEdgeSection(edge, true, true));
        KVectorChain junctions = new KVectorChain();
        for (int i = 1; i < route.points.size(); i++) {
            for (Point point : takeJunctions(route.points.get(i - 1), route.points.get(i))) junctions.add(within(container, point));
        }
        edge.setProperty(CoreOptions.JUNCTION_POINTS, junctions);
    }

    /** Moves the end of an edge that comes from outside from the border to the far side of its port. */
    private static void stopAt(ElkConnectableShape shape, KVector end, KVector next) {
        if (!(shape instanceof ElkPort port)) return;
        PortSide side = port.getProperty(CoreOptions.PORT_SIDE);
        if (side == PortSide.EAST && next.x > end.x + port.getWidth()) end.x += port.getWidth();
        if (side == PortSide.WEST && next.x < end.x - port.getWidth()) end.x -= port.getWidth();
        if (side == PortSide.SOUTH && next.y > end.y + port.getHeight()) end.y += port.getHeight();
        if (side == PortSide.NORTH && next.y < end.y - port.getHeight()) end.y -= port.getHeight();
    }

    private List<Point> takeJunctions(Point from, Point to) {
        NavigableSet<Point> lines = from.x() == to.x() ? columns : rows;
        boolean rises = lines.comparator().compare(from, to) < 0;
        List<Point> found = List.copyOf(lines.subSet(rises ? from : to, true, rises ? to : from, true));
        found.forEach(columns::remove);
        found.forEach(rows::remove);
        return found;
    }
}
