// Written by scripts/generate. Do not edit.

package orthobend;

/** Where a label lies. */
public enum Site {
    /** Outside a vertex. */
    VERTEX,
    /** Beside an edge. */
    EDGE,
    /** Beside the half of an edge that is next to its source. */
    SOURCE,
    /** Beside the half of an edge that is next to its target. */
    TARGET,
    /** Inside the frame of a group, at the top. */
    GROUP,
}
