package orthobend;

/**
 * A point of the integer grid.
 *
 * @param x the distance from the left border
 * @param y the distance from the top border
 */
public record Point(int x, int y) {}
