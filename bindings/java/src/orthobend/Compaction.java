// Written by scripts/generate. Do not edit.

package orthobend;

/** How a shape gets its coordinates. Neither choice changes the embedding. */
public enum Compaction {
    /** Shrinks area and edge length. The default. */
    TIGHT,
    /** Linear time. */
    FAST,
}
