package orthobend;

import java.util.Objects;
import java.util.function.LongFunction;

/** The settings of one call. Immutable: start from {@link #DEFAULT}. */
public final class Options {
    /** Tight compaction, the automatic solver, nodes as given, not strict, one thread, and shapes without demands. */
    public static final Options DEFAULT =
            new Options(Compaction.TIGHT, Solver.AUTOMATIC, Nodes.AS_GIVEN, false, 1, false);

    private final Compaction compaction;
    private final Solver solver;
    private final Nodes nodes;
    private final boolean strict;
    private final int threads;
    private final boolean keepDemands;

    private Options(Compaction compaction, Solver solver, Nodes nodes, boolean strict, int threads, boolean keepDemands) {
        this.compaction = Objects.requireNonNull(compaction);
        this.solver = Objects.requireNonNull(solver);
        this.nodes = Objects.requireNonNull(nodes);
        this.strict = strict;
        this.threads = threads;
        this.keepDemands = keepDemands;
    }

    /**
     * {@return these options with another compaction}
     *
     * @param compaction how coordinates are assigned
     */
    public Options with(Compaction compaction) {
        return new Options(compaction, solver, nodes, strict, threads, keepDemands);
    }

    /**
     * {@return these options with another solver}
     *
     * @param solver how bends are minimized
     */
    public Options with(Solver solver) {
        return new Options(compaction, solver, nodes, strict, threads, keepDemands);
    }

    /**
     * {@return these options with another kind of vertex}
     *
     * @param nodes how vertices are drawn
     */
    public Options with(Nodes nodes) {
        return new Options(compaction, solver, nodes, strict, threads, keepDemands);
    }

    /**
     * {@return these options, strict or not}
     *
     * @param strict whether to refuse a graph that would need a crossing or a box
     */
    public Options withStrict(boolean strict) {
        return new Options(compaction, solver, nodes, strict, threads, keepDemands);
    }

    /**
     * {@return these options with another number of threads} The result is the same for any number.
     *
     * @param threads the most that a call may use, the calling one among them, or 0 for one on each core
     * @throws IllegalArgumentException if it is negative
     */
    public Options withThreads(int threads) {
        if (threads < 0) throw new IllegalArgumentException("the number of threads is negative: " + threads);
        return new Options(compaction, solver, nodes, strict, threads, keepDemands);
    }

    /**
     * {@return these options, with shapes that keep the demands or ignore them}
     *
     * @param keepDemands whether {@link Graph#shape} and {@link Graph#countBends} keep the straight edges,
     *     bend costs and fixed angles. A drawing always has them.
     */
    public Options withKeepDemands(boolean keepDemands) {
        return new Options(compaction, solver, nodes, strict, threads, keepDemands);
    }

    /** Lends an {@code orthobend_options} to a call. */
    <T> T lend(LongFunction<T> call) {
        long options = Native.options(compaction.ordinal(), solver.ordinal(), nodes.ordinal(), strict, threads, keepDemands);
        try {
            return call.apply(options);
        } finally {
            Native.freeOptions(options);
        }
    }
}
