package orthobend;

/**
 * One or more sides of a vertex. On a point, a side is the heading in which an edge leaves it.
 *
 * @param bits the sum of 1 for the top, 2 for the right, 4 for the bottom and 8 for the left
 */
public record Sides(int bits) {
    // Written by scripts/generate
    /** The top side. */
    public static final Sides TOP = new Sides(1);
    /** The right side. */
    public static final Sides RIGHT = new Sides(2);
    /** The bottom side. */
    public static final Sides BOTTOM = new Sides(4);
    /** The left side. */
    public static final Sides LEFT = new Sides(8);
    /** All four. */
    public static final Sides ANY = new Sides(15);
    // End of what scripts/generate wrote

    /**
     * {@return these sides and some more}
     *
     * @param others the sides to add
     */
    public Sides or(Sides others) {
        return new Sides(bits | others.bits);
    }
}
