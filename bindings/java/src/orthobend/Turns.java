package orthobend;

/**
 * The bends of an edge, walking from its source to its target.
 *
 * @param left turns to the left
 * @param right turns to the right
 */
public record Turns(int left, int right) {}
