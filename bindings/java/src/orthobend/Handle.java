package orthobend;

import java.lang.ref.Cleaner;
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
    private static final Cleaner CLEANER = Cleaner.create();
    private static final int IDLE = 0;
    private static final int WRITING = -1;
    private static final int CLOSED = -2;

    private final String name;
    private final long pointer;
    private final Cleaner.Cleanable cleanable;

    /** The number of readers, or one of the constants. */
    private final AtomicInteger state = new AtomicInteger(IDLE);

    Handle(String name, long pointer, LongConsumer free) {
        this.name = name;
        this.pointer = pointer;
        // The action captures the parameters only: holding `this` would keep it alive for ever.
        cleanable = CLEANER.register(this, () -> free.accept(pointer));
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
            return call.apply(pointer);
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
        cleanable.clean();
    }

    private IllegalStateException refusal(int found) {
        String why = found == CLOSED ? " is closed" : " is in use by another call";
        return new IllegalStateException("the " + name + why);
    }
}
