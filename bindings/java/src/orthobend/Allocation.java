package orthobend;

import java.lang.ref.Cleaner;
import java.lang.ref.PhantomReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The native memory of one handle, which is freed when that is closed or has been collected.
 *
 * <p>The collector sees only the few bytes of a handle, so it may never run while forgotten ones fill
 * the memory. Like the JDK for its direct buffers, this class keeps their total, and calls for a
 * collection when that passes a limit. The limit lies well above what is known to be in use, so that
 * handles which are all in use cause one collection each time that their total doubles.
 */
final class Allocation extends PhantomReference<Handle> {
    /** What may be forgotten before a collection is worth its time, unless the heap is larger. */
    private static final long SLACK = 48L << 20;

    private static final Cleaner CLEANER = Cleaner.create();
    private static final Set<Allocation> OPEN = ConcurrentHashMap.newKeySet();
    private static final AtomicLong TOTAL = new AtomicLong();
    /** What survived the last collection, or the largest allocation since then if that is more. */
    private static volatile long inUse;
    private static volatile long limit = SLACK;

    private final Cleaner.Cleanable cleanable;
    /** Its share of the total. */
    private volatile long bytes;

    /** {@code free} must not hold the handle, which would then live for ever. */
    Allocation(Handle handle, Runnable free) {
        super(handle, null);
        cleanable = CLEANER.register(handle, () -> {
            OPEN.remove(this);
            TOTAL.addAndGet(-bytes);
            free.run();
        });
        OPEN.add(this);
    }

    /** Call it with the handle reachable, and on one thread at a time. */
    void resize(long estimate) {
        long growth = estimate - bytes;
        // Threads that build graphs edge by edge should not contend for the total.
        if (Math.abs(growth) <= bytes / 8) return;
        bytes = estimate;
        if (TOTAL.addAndGet(growth) > limit || estimate > inUse) collectIfDue(estimate);
    }

    /** A second call does nothing. */
    void free() {
        cleanable.clean();
    }

    /** Threads that are past the limit wait here, so none can outrun the freeing. */
    private static synchronized void collectIfDue(long latest) {
        inUse = Math.max(inUse, latest);
        if (TOTAL.get() <= updateLimit()) return;
        System.gc();
        // The cleaner will get to them too, but what has survived must be known now.
        long survived = 0;
        for (Allocation allocation : OPEN) {
            if (allocation.refersTo(null)) allocation.free();
            else survived += allocation.bytes;
        }
        inUse = survived;
        updateLimit();
    }

    /** A collection takes time in proportion to the heap, so it should stand to free as much. */
    private static long updateLimit() {
        Runtime runtime = Runtime.getRuntime();
        limit = 2 * inUse + Math.max(SLACK, runtime.totalMemory() - runtime.freeMemory());
        return limit;
    }
}
