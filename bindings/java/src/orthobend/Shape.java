package orthobend;

import java.util.List;
import java.util.Optional;

/** The angles and bends of a drawing of points, without its coordinates. Immutable. */
public final class Shape {
    private final long bends;
    private final Method method;
    private final List<Turns> turns;
    private final List<Integer> angles;
    private final List<Integer> ranks;
    private final List<Integer> outerDarts;
    private final int[] certificate;

    /** From {@link Native#shape}. */
    Shape(Parts parts) {
        bends = parts.nextLong();
        method = Method.values()[parts.nextInt()];
        turns = Views.pairs(parts.nextInts(), Turns::new);
        angles = Views.of(parts.nextBytes());
        ranks = Views.of(parts.nextBytes());
        outerDarts = Views.of(parts.nextInts());
        certificate = parts.nextInts();
    }

    /** {@return the number of bends: the minimum for the embedding, or the cheapest under kept demands} */
    public long bends() {
        return bends;
    }

    /** {@return which solver found the bends} */
    public Method method() {
        return method;
    }

    /** {@return the bends of each edge} No edge turns both ways. */
    public List<Turns> turns() {
        return turns;
    }

    /** {@return by dart, the angle on its left at the vertex that it leaves, in quarter turns} */
    public List<Integer> angles() {
        return angles;
    }

    /** {@return by dart, its place in the clockwise order at the vertex that it leaves} */
    public List<Integer> ranks() {
        return ranks;
    }

    /** {@return for each component with an edge, a dart that has the outer face on its left} */
    public List<Integer> outerDarts() {
        return outerDarts;
    }

    /** {@return by dart, the number of the face on its left in the proof, if the demands were kept} */
    public Optional<List<Integer>> certificate() {
        return Optional.ofNullable(certificate).map(Views::of);
    }
}
