package orthobend;

/**
 * A node of an SPQ*-tree. Spiralities are whole numbers or halves; right turns are positive.
 *
 * @param kind its type
 * @param parent the index of its parent in {@link Explanation#tree}, or -1
 * @param source the vertex at which its component starts
 * @param target the vertex at which its component ends
 * @param minSpirality the least spirality that it can take with no further bend
 * @param maxSpirality the greatest spirality that it can take with no further bend
 * @param spirality the spirality that it has in the drawing
 * @param budget the bends that it adds to those of its children
 */
public record TreeNode(
        NodeKind kind,
        int parent,
        int source,
        int target,
        double minSpirality,
        double maxSpirality,
        double spirality,
        long budget) {}
