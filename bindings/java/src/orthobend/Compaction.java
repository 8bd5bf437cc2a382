package orthobend;

/** How a shape gets its coordinates. Neither choice changes the embedding. */
public enum Compaction {
    // In the order of the C API's numbers.
    /** Shrinks area and edge length. The default. */
    TIGHT,
    /** Linear time. */
    FAST,
}
