package orthobend;

/**
 * The place of a label or of a group's frame.
 *
 * @param corner the top-left corner
 * @param size the width and the height
 */
public record Rectangle(Point corner, Size size) {}
