package orthobend;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Vertices that share a rank, which is a row across the direction.
 *
 * @param members one or more vertices
 * @param place where the rank lies
 * @param ordered whether the members lie as listed, from the left or the top
 */
public record RankSet(List<Integer> members, RankPlace place, boolean ordered) {
    /**
     * Makes a set from a copy of the list.
     *
     * @param members one or more vertices
     * @param place where the rank lies
     * @param ordered whether the members lie as listed, from the left or the top
     */
    public RankSet {
        members = List.copyOf(members);
        Objects.requireNonNull(place);
    }

    /**
     * Makes a set that may lie in any rank and in any order.
     *
     * @param members one or more vertices
     */
    public RankSet(int... members) {
        this(Arrays.stream(members).boxed().toList(), RankPlace.ANY, false);
    }

    /** From its place, 1 if it is ordered, and its members. */
    static RankSet unpack(int[] packed) {
        List<Integer> members = Arrays.stream(packed).skip(2).boxed().toList();
        return new RankSet(members, RankPlace.values()[packed[0]], packed[1] != 0);
    }
}
