package orthobend;

/** Where the clockwise order of the edges at each vertex comes from. */
public enum Embedding {
    // In the order of the C API's numbers.
    /** From the order of adding and the rotations set. It must be planar. The default. */
    GIVEN,
    /** From the positions if they have no crossing, else chosen. Any graph is accepted. */
    AUTOMATIC,
}
