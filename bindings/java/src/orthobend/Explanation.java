package orthobend;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * The reasons for the bends of a drawing of points. Immutable.
 *
 * <p>Its contents live on the Java heap and stay readable after {@link #close}. That frees the
 * native copy, which {@link Graph#writeExplanation} and {@link Graph#writeExplanationSvg} need.
 */
public final class Explanation implements AutoCloseable {
    /**
     * A copy of {@code orthobend_explanation_view}, made by the JNI shim. Each cycle has four numbers
     * in {@code cycles}: its start and end in {@code vertices} and {@code edges}, its bends, and
     * whether it is reflex. {@code tree} holds the bytes of the {@code orthobend_tree_node}s.
     */
    private record Data(long bends, int[] cycles, int[] vertices, int[] edges, byte[] tree) {}

    private static final int TREE_NODE_BYTES = 48;

    final Handle handle;
    private final Data data;

    Explanation(long pointer) {
        handle = new Handle("explanation", pointer, Native::freeExplanation, Footprint.empty());
        Parts parts = handle.copyOut(Native::explanationData);
        data = new Data(parts.nextLong(), parts.nextInts(), parts.nextInts(), parts.nextInts(), parts.nextBytes());
    }

    /** {@return the number of bends} */
    public long bends() {
        return data.bends;
    }

    /** {@return cycles that share no edge, and whose bends add up to the total} */
    public List<Cycle> cycles() {
        int[] cycles = data.cycles;
        return Views.of(cycles.length / 4, i -> {
            int start = cycles[4 * i];
            int end = cycles[4 * i + 1];
            return new Cycle(Views.of(data.vertices).subList(start, end),
                    Views.of(data.edges).subList(start, end), cycles[4 * i + 2], cycles[4 * i + 3] != 0);
        });
    }

    /** {@return the SPQ*-trees of the series-parallel parts, in preorder} */
    public List<TreeNode> tree() {
        return Views.of(data.tree.length / TREE_NODE_BYTES, i -> {
            ByteBuffer node = ByteBuffer.wrap(data.tree, i * TREE_NODE_BYTES, TREE_NODE_BYTES);
            node.order(ByteOrder.nativeOrder());
            return new TreeNode(NodeKind.values()[node.getInt()], node.getInt(), node.getInt(),
                    node.getInt(), node.getDouble(), node.getDouble(), node.getDouble(), node.getLong());
        });
    }

    /**
     * Frees the native copy. A second call does nothing.
     *
     * @throws IllegalStateException if a call is using it; it then stays open
     */
    @Override
    public void close() {
        handle.close();
    }
}
