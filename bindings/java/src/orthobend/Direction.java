// Written by scripts/generate. Do not edit.

package orthobend;

/** The way in which a drawing reads. */
public enum Direction {
    /** Any. The default. */
    NONE,
    /** From the bottom to the top. */
    UP,
    /** From left to right. */
    RIGHT,
    /** From the top to the bottom. */
    DOWN,
    /** From right to left. */
    LEFT,
}
