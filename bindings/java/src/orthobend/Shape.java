package orthobend;

import java.util.List;

/** The angles and bends of a drawing of points, without its coordinates. Immutable. */
public final class Shape {
    private final long bends;
    private final Method method;
    private final List<Turns> turns;
    private final List<Integer> angles;
    private final List<Integer> ranks;
    private final List<Integer> outerDarts;

    /** Called by the JNI shim. */
    private Shape(long bends, int method, int[] turns, byte[] angles, byte[] ranks, int[] outerDarts) {
        this.bends = bends;
        this.method = Method.values()[method];
        this.turns = Views.pairs(turns, Turns::new);
        this.angles = Views.of(angles);
        this.ranks = Views.of(ranks);
        this.outerDarts = Views.of(outerDarts);
    }

    /** {@return the number of bends: the minimum for the embedding} */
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
}
