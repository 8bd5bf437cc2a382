package orthobend;

import java.util.OptionalLong;

/**
 * What the verifier found in a drawing that has no fault.
 *
 * @param bends the number of bends
 * @param crossings the number of points at which two edges cross
 * @param minimum the fewest bends for the same embedding; empty with boxes or crossings
 */
public record Verdict(long bends, long crossings, OptionalLong minimum) {}
