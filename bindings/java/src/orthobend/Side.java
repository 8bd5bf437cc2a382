// Written by scripts/generate. Do not edit.

package orthobend;

/** A side of an edge, walking from its source to its target. */
public enum Side {
    /** The left, as seen on a screen. */
    LEFT,
    /** The right, as seen on a screen. */
    RIGHT,
}
