package orthobend.elk;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.math.KVectorChain;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Copies the library's answer to a request into the ELK graph. */
record Geometry(Request request) {
    void copyFrom(Json answer) {
        shape(answer, new KVector());
        answer.list("edges").forEach(this::edge);
        ElkNode root = request.root;
        if (root.getParent() == null) return;
        // The layout further out has to take the node as it is now.
        if (root.hasProperty(CoreOptions.NODE_SIZE_CONSTRAINTS)) root.setProperty(CoreOptions.NODE_SIZE_CONSTRAINTS, SizeConstraint.fixed());
        if (SentOptions.hasInnerPorts(root)) root.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
    }

    private void shape(Json json, KVector shift) {
        ElkShape shape = (ElkShape) request.elements.get(json.text("id"));
        shape.setDimensions(json.number("width"), json.number("height"));
        if (shape != request.root) shape.setLocation(json.number("x") + shift.x, json.number("y") + shift.y);
        if (shape instanceof ElkPort port) port.setProperty(CoreOptions.PORT_SIDE, side(port));
        for (String key : List.of("labels", "ports", "children")) {
            for (Json part : json.list(key)) shape(part, new KVector());
        }
    }

    /** ELK's algorithms tell the side that they chose, and its JSON has no place for that. */
    private static PortSide side(ElkPort port) {
        ElkNode node = port.getParent();
        PortSide given = port.getProperty(CoreOptions.PORT_SIDE);
        if (given != PortSide.UNDEFINED && node.getProperty(CoreOptions.PORT_CONSTRAINTS).isSideFixed()) return given;
        double offset = port.hasProperty(CoreOptions.PORT_BORDER_OFFSET) ? port.getProperty(CoreOptions.PORT_BORDER_OFFSET) : 0;
        return Stream.of(PortSide.WEST, PortSide.EAST, PortSide.NORTH, PortSide.SOUTH)
                .min(Comparator.comparingDouble(side -> Math.abs(offset - switch (side) {
                    case WEST -> -port.getX() - port.getWidth();
                    case EAST -> port.getX() - node.getWidth();
                    case NORTH -> -port.getY() - port.getHeight();
                    default -> port.getY() - node.getHeight();
                }))).orElseThrow();
    }

    /** The library counts from the innermost node around both ends, and ELK from the one that holds the edge. */
    private void edge(Json json) {
        ElkEdge edge = (ElkEdge) request.elements.get(json.text("id"));
        ElkNode around = (ElkNode) request.elements.get(json.text("container"));
        if (!request.has(edge.getContainingNode())) edge.setContainingNode(around);
        KVector shift = around == edge.getContainingNode() ? new KVector()
                : ElkUtil.absolutePosition(around).sub(ElkUtil.absolutePosition(edge.getContainingNode()));
        Json section = json.list("sections").get(0);
        KVectorChain route = points(section.list("bendPoints"));
        route.addFirst(point(section.object("startPoint")));
        route.addLast(point(section.object("endPoint")));
        ElkUtil.applyVectorChain(route.offset(shift), ElkGraphUtil.firstEdgeSection(edge, true, true));
        edge.setProperty(CoreOptions.JUNCTION_POINTS, points(json.list("junctionPoints")).offset(shift));
        json.list("labels").forEach(label -> shape(label, shift));
    }

    private static KVector point(Json json) {
        return new KVector(json.number("x"), json.number("y"));
    }

    private static KVectorChain points(List<Json> list) {
        return new KVectorChain(list.stream().map(Geometry::point).toList());
    }
}
