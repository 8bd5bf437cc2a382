// Written by scripts/generate. Do not edit.

package orthobend;

/** The type of a node of an SPQ*-tree. */
public enum NodeKind {
    /** A cycle that is closed: by the reference edge, or at a cut vertex. */
    ROOT,
    /** Components one after another. */
    SERIES,
    /** Components side by side, from left to right. */
    PARALLEL,
    /** A path: a Q*-node. */
    CHAIN,
}
