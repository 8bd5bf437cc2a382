// Written by scripts/generate. Do not edit.

package orthobend;

/** How vertices are drawn. A vertex of degree above 4 is a box in every case. */
public enum Nodes {
    /** A box where a size is set, else a point. The default. */
    AS_GIVEN,
    /** Points, whatever sizes are set. */
    POINTS,
    /** Boxes; one without a size fits its label. */
    BOXES,
}
