// Written by scripts/generate. Do not edit.

package orthobend;

/** What a limit bounds. Later versions may add quantities. */
public enum Quantity {
    /** Bytes in a text that is loaded. */
    INPUT_BYTES,
    /** Vertices in the graph. */
    VERTICES,
    /** Edges in the graph. */
    EDGES,
    /** Ports in the graph. */
    PORTS,
    /** Added labels in the graph. */
    LABELS,
    /** Groups in the graph. */
    GROUPS,
    /** Crossings in its drawing. */
    CROSSINGS,
}
