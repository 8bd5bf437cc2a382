package orthobend.elk;

import java.util.Comparator;
import java.util.List;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import orthobend.Sides;
import orthobend.Size;

/** A port of ELK's is a small box outside the border. One of orthobend's is where that touches it. */
final class Ports {
    private Ports() {}

    static PortConstraints constraints(ElkNode node) {
        return node.getProperty(CoreOptions.PORT_CONSTRAINTS);
    }

    /** UNDEFINED if the layout chooses. */
    static PortSide side(ElkPort port) {
        PortConstraints constraints = constraints(port.getParent());
        if (!constraints.isSideFixed()) return PortSide.UNDEFINED;
        PortSide side = port.getProperty(CoreOptions.PORT_SIDE);
        boolean isPlaced = constraints.isPosFixed() || constraints.isRatioFixed();
        return side == PortSide.UNDEFINED && isPlaced ? ElkUtil.calcPortSide(port, Direction.RIGHT) : side;
    }

    static Sides sides(PortSide side) {
        return switch (side) {
            case NORTH -> Sides.TOP;
            case EAST -> Sides.RIGHT;
            case SOUTH -> Sides.BOTTOM;
            case WEST -> Sides.LEFT;
            default -> Sides.ANY;
        };
    }

    /** NaN if the layout chooses. */
    static double offset(ElkPort port) {
        ElkNode node = port.getParent();
        if (!constraints(node).isPosFixed() && !constraints(node).isRatioFixed()) return Double.NaN;
        boolean isLevel = PortSide.SIDES_NORTH_SOUTH.contains(side(port));
        double middle = isLevel ? port.getX() + port.getWidth() / 2 : port.getY() + port.getHeight() / 2;
        return Math.max(0, Math.min(middle, isLevel ? node.getWidth() : node.getHeight()));
    }

    /** Side by side from the top, and on each by index, or as listed. */
    static List<ElkPort> clockwise(ElkNode node) {
        return node.getPorts().stream().sorted(Comparator.comparing(Ports::side).thenComparing(
                port -> port.getProperty(CoreOptions.PORT_INDEX), Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
    }

    /** Sets a port against the border of its node at a point, which is relative to the node. */
    static void place(ElkPort port, KVector at, PortSide side) {
        double width = port.getWidth(), height = port.getHeight();
        port.setX(at.x - (side == PortSide.WEST ? width : side == PortSide.EAST ? 0 : width / 2));
        port.setY(at.y - (side == PortSide.NORTH ? height : side == PortSide.SOUTH ? 0 : height / 2));
        port.setProperty(CoreOptions.PORT_SIDE, side);
    }

    /** The side of a box of some size that a point on its border lies on. At a corner, the wanted one. */
    static PortSide sideAt(ElkPort port, Size size, KVector at) {
        if (side(port) != PortSide.UNDEFINED && distance(size, at, side(port)) == 0) return side(port);
        return PortSide.SIDES_NORTH_EAST_SOUTH_WEST.stream()
                .min(Comparator.comparingDouble(side -> distance(size, at, side))).orElseThrow();
    }

    private static double distance(Size size, KVector at, PortSide side) {
        return Math.abs(switch (side) {
            case NORTH -> at.y;
            case EAST -> size.width() - at.x;
            case SOUTH -> size.height() - at.y;
            default -> at.x;
        });
    }
}
