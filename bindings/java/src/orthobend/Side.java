package orthobend;

/** A side of an edge, walking from its source to its target. */
public enum Side {
    // In the order of the C API's numbers.
    /** The left, as seen on a screen. */
    LEFT,
    /** The right, as seen on a screen. */
    RIGHT,
}
