package orthobend;

import java.lang.ref.Reference;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;

/**
 * Owns a handle of the C API, and enforces its rule for threads: any number of readers, or one
 * writer. A call that would break the rule throws. It does not wait, since it may come from the
 * progress callback of the very call that it would wait for.
 */
final class Handle implements AutoCloseable {
    private static final int IDLE = 0;
    private static final int WRITING = -1;
    private static final int CLOSED = -2;

    private final String name;
    private final long pointer;
    private final Allocation allocation;

    /** Read it within {@link #read}, and change it within {@link #write}. */
    final Footprint footprint;

    /** The number of readers, or one of the constants. */
    private final AtomicInteger state = new AtomicInteger(IDLE);

    Handle(String name, long pointer, LongConsumer free, Footprint footprint) {
        this.name = name;
        this.pointer = pointer;
        this.footprint = footprint;
        // The action captures the parameters only: holding `this` would keep it alive for ever.
        allocation = new Allocation(this, () -> free.accept(pointer));
        allocation.resize(footprint.bytes());
        Reference.reachabilityFence(this);
    }

    <T> T read(LongFunction<T> call) {
        int before = state.getAndUpdate(readers -> readers < 0 ? readers : readers + 1);
        if (before < 0) throw refusal(before);
        try {
            return call.apply(pointer);
        } finally {
            state.decrementAndGet();
            Reference.reachabilityFence(this);
        }
    }

    <T> T write(LongFunction<T> call) {
        int before = state.compareAndExchange(IDLE, WRITING);
        if (before != IDLE) throw refusal(before);
        try {
            T result = call.apply(pointer);
            allocation.resize(footprint.bytes());
            return result;
        } finally {
            state.set(IDLE);
            Reference.reachabilityFence(this);
        }
    }

    void use(LongConsumer call) {
        read(withoutResult(call));
    }

    void change(LongConsumer call) {
        write(withoutResult(call));
    }

    /** A change that adds items. */
    <T> T add(int items, LongFunction<T> call) {
        return add(items, 0, 0, call);
    }

    /** A change that adds items with some texts or lists, of so many bytes in all. */
    <T> T add(int items, int values, long bytes, LongFunction<T> call) {
        return write(pointer -> {
            T result = call.apply(pointer);
            footprint.addItems(items);
            footprint.store(values, bytes);
            return result;
        });
    }

    /** A change that sets some texts or routes, of so many bytes in all. */
    void store(int values, long bytes, LongConsumer call) {
        add(0, values, bytes, withoutResult(call));
    }

    /** Copies out a result, which takes as much native memory as its copy. Call it once. */
    Parts copyOut(LongFunction<Object[]> call) {
        return write(pointer -> {
            Parts parts = new Parts(call.apply(pointer));
            footprint.addBytes(parts.bytes());
            return parts;
        });
    }

    private static LongFunction<Void> withoutResult(LongConsumer call) {
        return pointer -> {
            call.accept(pointer);
            return null;
        };
    }

    @Override
    public void close() {
        int before = state.compareAndExchange(IDLE, CLOSED);
        if (before != IDLE && before != CLOSED) throw refusal(before);
        allocation.free();
    }

    private IllegalStateException refusal(int found) {
        String why = found == CLOSED ? " is closed" : " is in use by another call";
        return new IllegalStateException("the " + name + why);
    }
}
