// Written by scripts/generate. Do not edit.

package orthobend;

/** Where the rank of a set lies. */
public enum RankPlace {
    /** Wherever the edges put it. */
    ANY,
    /** No vertex lies before the members. */
    FIRST,
    /** No vertex lies after the members. */
    LAST,
    /** First, and only the members of the first sets lie in that rank. */
    FIRST_ALONE,
    /** Last, and only the members of the last sets lie in that rank. */
    LAST_ALONE,
}
