/**
 * Draws graphs with horizontal and vertical edges and the fewest bends. Start at {@link
 * orthobend.Graph}.
 *
 * <p>Vertices and edges count from 0 in the order they were added. Edge {@code e} has two
 * <em>darts</em>: {@code 2e} leaves its source and {@code 2e + 1} its target. x grows to the right
 * and y downwards; "clockwise" and "left" are as seen on a screen.
 *
 * <p>A call that fails throws an {@link orthobend.OrthobendException} and changes nothing. No
 * argument may be null.
 */
package orthobend;
