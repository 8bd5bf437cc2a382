// Written by scripts/generate. Do not edit.

package orthobend;

/** Where the clockwise order of the edges at each vertex comes from. */
public enum Embedding {
    /**
     * From the order in which edges were added, and from the rotations that were set. It must be
     * planar. The default.
     */
    GIVEN,
    /**
     * From the positions if they make a drawing without crossings, else chosen by the library. Any
     * graph is accepted.
     */
    AUTOMATIC,
}
