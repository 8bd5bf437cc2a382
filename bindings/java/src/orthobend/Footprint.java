package orthobend;

/**
 * Estimates the native memory behind one handle, to within a factor of about four. It changes only
 * while its handle is being written.
 *
 * <p>The constants were measured with glibc's {@code mallinfo2} on x86-64: on grids of 3,600 vertices
 * with and without sizes, labels and ids, and on files of 25 to 1,650 items in DOT, GML, GraphML, our
 * JSON and ELK's. An item is a vertex, an edge, a port, a label, a group or a rank set.
 */
final class Footprint {
    /** An empty graph took 2,300 bytes, an editor 3,200 and a drawing 650. */
    private static final int EMPTY = 2_500;
    /** From 12 bytes with nothing but edges, to 94 with sizes, labels and ids. */
    private static final int GRAPH_ITEM = 48;
    /** From 310 to 620 bytes more than in its graph. */
    private static final int EDITOR_ITEM = 500;
    /** What a graph keeps of each byte of its file: at most 2 in most formats, and 4 to 12 in ELK's. */
    private static final int FILE_BYTE = 4;
    /** Beside its bytes, a label took 40 and an id 150. */
    private static final int VALUE = 64;

    private final int perItem;
    private long items;
    /** Bytes that stay. */
    private long fixed;
    /** The bytes of all texts and routes that were ever stored, and the most that one had. */
    private long stored;
    private long widest;

    private Footprint(int perItem) {
        this.perItem = perItem;
    }

    static Footprint empty() {
        return new Footprint(GRAPH_ITEM);
    }

    /** That of a graph that was read from a file of this length. */
    static Footprint ofFile(int length) {
        Footprint footprint = empty();
        footprint.restart(length);
        return footprint;
    }

    Footprint copyForGraph() {
        return copy(GRAPH_ITEM);
    }

    Footprint copyForEditor() {
        return copy(EDITOR_ITEM);
    }

    private Footprint copy(int itsPerItem) {
        Footprint copy = new Footprint(itsPerItem);
        copy.items = items;
        copy.fixed = fixed;
        copy.stored = stored;
        copy.widest = widest;
        return copy;
    }

    /** All that was stored has been replaced by a file. */
    void restart(int fileLength) {
        fixed = (long) FILE_BYTE * fileLength;
        stored = widest = 0;
    }

    void countItems(long graph) {
        items = (long) Native.vertexCount(graph) + Native.edgeCount(graph) + Native.portCount(graph)
                + Native.labelCount(graph) + Native.groupCount(graph) + Native.rankSetCount(graph);
    }

    void addItems(int count) {
        items += count;
    }

    void addBytes(long bytes) {
        fixed += bytes;
    }

    /** Notes some texts or routes, with so many bytes in all. */
    void store(int values, long bytes) {
        if (values == 0) return;
        stored += (long) VALUE * values + bytes;
        widest = Math.max(widest, VALUE + bytes / values);
    }

    long bytes() {
        // A value may have replaced an earlier one. No item has more than two, such as a label and an id.
        return EMPTY + perItem * items + fixed + (long) Math.min(stored, 2.0 * items * widest);
    }
}
