package orthobend;

import java.util.Objects;

/** The settings of one call. Immutable: start from {@link #DEFAULT}. */
public final class Options {
    /** Tight compaction, the automatic solver, nodes as given, and not strict. */
    public static final Options DEFAULT =
            new Options(Compaction.TIGHT, Solver.AUTOMATIC, Nodes.AS_GIVEN, false);

    private final Compaction compaction;
    private final Solver solver;
    private final Nodes nodes;
    private final boolean strict;

    private Options(Compaction compaction, Solver solver, Nodes nodes, boolean strict) {
        this.compaction = Objects.requireNonNull(compaction);
        this.solver = Objects.requireNonNull(solver);
        this.nodes = Objects.requireNonNull(nodes);
        this.strict = strict;
    }

    /**
     * {@return these options with another compaction}
     *
     * @param compaction how coordinates are assigned
     */
    public Options with(Compaction compaction) {
        return new Options(compaction, solver, nodes, strict);
    }

    /**
     * {@return these options with another solver}
     *
     * @param solver how bends are minimized
     */
    public Options with(Solver solver) {
        return new Options(compaction, solver, nodes, strict);
    }

    /**
     * {@return these options with another kind of vertex}
     *
     * @param nodes how vertices are drawn
     */
    public Options with(Nodes nodes) {
        return new Options(compaction, solver, nodes, strict);
    }

    /**
     * {@return these options, strict or not}
     *
     * @param strict whether to refuse a graph that would need a crossing or a box
     */
    public Options withStrict(boolean strict) {
        return new Options(compaction, solver, nodes, strict);
    }

    /** Makes an {@code orthobend_options}. */
    Handle open() {
        long options = Native.options(compaction.ordinal(), solver.ordinal(), nodes.ordinal(), strict);
        return new Handle("options", options, Native::freeOptions);
    }
}
