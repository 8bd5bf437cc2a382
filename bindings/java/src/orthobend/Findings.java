package orthobend;

import java.util.OptionalLong;

/** A verdict, and the wishes that the drawing does not meet. Those are no faults. Immutable. */
public final class Findings {
    private final long[] found;

    /** From {@link Native#judge}. */
    Findings(long[] found) {
        this.found = found;
    }

    /** {@return the totals of the drawing} */
    public Verdict verdict() {
        return new Verdict(found[0], found[1], found[2] < 0 ? OptionalLong.empty() : OptionalLong.of(found[2]));
    }

    /** {@return the number of edges that have a segment against the direction} */
    public long backwardEdges() {
        return found[3];
    }

    /** {@return the number of edges that were to be straight and have a bend} */
    public long bentEdges() {
        return found[4];
    }

    /** {@return the number of kinds of demand that gave way singly, or that a drawing of 0.1 or 0.2 does not meet} */
    public long unmetDemands() {
        return found[5];
    }
}
