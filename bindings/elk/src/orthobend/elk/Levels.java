package orthobend.elk;

import static orthobend.elk.OrthobendMetaData.IDS;

import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.data.LayoutAlgorithmData;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.properties.GraphFeature;

/**
 * Which levels make up one call of the library. ELK's engine asks for them one by one from the inside
 * out, but the library takes them together. So an inner level waits for the outermost one.
 */
final class Levels {
    private Levels() {}

    /** Whether the engine will go on to a level of ours that takes this one along. */
    static boolean isDrawnLater(ElkNode node) {
        return node.getParent() != null && joinsParent(node) && isOurs(algorithmWithin(node.getParent())) && engineGoesOn();
    }

    /** Whether the children of a node are drawn in one call with it, where we draw the node itself. */
    static boolean isOpen(ElkNode node) {
        return node.isHierarchical() && (joinsParent(node)
                || isIncluded(node) && (!node.hasProperty(CoreOptions.ALGORITHM) || asksForUs(node)));
    }

    /** The engine scales a node once it is laid out, and from the top down it takes the levels in reverse. */
    private static boolean joinsParent(ElkNode node) {
        return asksForUs(node) && node.getProperty(CoreOptions.SCALE_FACTOR) == 1
                && !node.getProperty(CoreOptions.TOPDOWN_LAYOUT) && !node.getParent().getProperty(CoreOptions.TOPDOWN_LAYOUT);
    }

    /** Nothing is resolved if a program calls the provider itself. */
    private static boolean asksForUs(ElkNode node) {
        LayoutAlgorithmData resolved = node.getProperty(CoreOptions.RESOLVED_ALGORITHM);
        String asked = node.getProperty(CoreOptions.ALGORITHM);
        return resolved == null ? asked != null && IDS.contains(asked) : isOurs(resolved);
    }

    private static boolean isOurs(LayoutAlgorithmData algorithm) {
        return algorithm != null && IDS.contains(algorithm.getId());
    }

    /** The engine has resolved INHERIT, and has marked what another algorithm laid out. */
    private static boolean isIncluded(ElkNode node) {
        return node.getParent() != null && includesChildren(node) && includesChildren(node.getParent());
    }

    private static boolean includesChildren(ElkNode node) {
        return node.getProperty(CoreOptions.HIERARCHY_HANDLING) == HierarchyHandling.INCLUDE_CHILDREN;
    }

    /** The one that places the children of a node. */
    private static LayoutAlgorithmData algorithmWithin(ElkNode node) {
        LayoutAlgorithmData outer = isIncluded(node) && !node.hasProperty(CoreOptions.ALGORITHM)
                ? algorithmWithin(node.getParent()) : null;
        boolean reachesIn = outer != null
                && (outer.supportsFeature(GraphFeature.COMPOUND) || outer.supportsFeature(GraphFeature.CLUSTERS));
        return reachesIn ? outer : node.getProperty(CoreOptions.RESOLVED_ALGORITHM);
    }

    /**
     * A program may start the engine on an inner node, and neither the graph nor the monitor tells. Only
     * the stack does. If a later ELK renames these methods, inner levels are drawn again by outer ones.
     */
    private static boolean engineGoesOn() {
        return StackWalker.getInstance().walk(frames -> frames
                .filter(frame -> frame.getClassName().equals(RecursiveGraphLayoutEngine.class.getName()))
                .map(StackWalker.StackFrame::getMethodName)
                .takeWhile(method -> !method.equals("layout"))
                .filter("layoutRecursively"::equals).skip(1).findAny().isPresent());
    }
}
