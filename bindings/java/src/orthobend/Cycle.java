package orthobend;

import java.util.List;

/**
 * A cycle that cannot close up with the corners that its vertices offer.
 *
 * @param vertices its vertices, clockwise
 * @param edges its edges: each leads from the vertex at the same index to the next
 * @param bends the bends that it has in every drawing of the embedding
 * @param reflex whether it is short of reflex corners, and not of convex ones
 */
public record Cycle(
        List<Integer> vertices,
        List<Integer> edges,
        long bends,
        boolean reflex) {}
