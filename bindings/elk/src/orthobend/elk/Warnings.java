package orthobend.elk;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.elk.core.util.IElkProgressMonitor;

/** Most monitors keep no log, so each line also goes to the platform's logger, once. */
final class Warnings {
    private static final System.Logger LOGGER = System.getLogger("orthobend.elk");
    /** Lines may name elements, so a server could collect them without end. */
    private static final int MOST_REMEMBERED = 1000;
    private static final Set<String> LOGGED = new LinkedHashSet<>();

    private Warnings() {}

    static void report(IElkProgressMonitor monitor, List<String> lines) {
        for (String line : new LinkedHashSet<>(lines)) {
            monitor.log(line);
            if (isNew(line)) LOGGER.log(System.Logger.Level.WARNING, line);
        }
    }

    private static synchronized boolean isNew(String line) {
        boolean isNew = LOGGED.add(line);
        if (LOGGED.size() > MOST_REMEMBERED) LOGGED.remove(LOGGED.iterator().next());
        return isNew;
    }
}
