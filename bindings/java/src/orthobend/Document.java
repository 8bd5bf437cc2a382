package orthobend;

import java.util.List;

/**
 * A written file.
 *
 * @param text its content, to be saved as UTF-8
 * @param warnings what its format could not hold
 */
public record Document(String text, List<String> warnings) {}
