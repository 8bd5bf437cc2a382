package orthobend;

/**
 * The size of a box; 0 by 0 for a point.
 *
 * @param width the extent along x
 * @param height the extent along y
 */
public record Size(int width, int height) {}
