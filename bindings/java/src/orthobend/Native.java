package orthobend;

import java.util.function.DoublePredicate;
import java.util.function.Function;

/**
 * The JNI shim. Each {@code long} handle comes from a {@link Handle}, and the callers have checked
 * that no array is null and that its length fits the others'.
 *
 * <p>To add a method, declare it here and define it with {@code METHOD} in {@code jni}. Its types must
 * be the JDK's, since ours may be renamed: several values come back as {@link Parts}.
 */
final class Native implements Function<Object[], Throwable> {
    static {
        // The library binds itself to the class whose initializer loads it.
        Loader.load();
    }

    private Native() {}

    /** Makes the exceptions of the shim. No obfuscator renames a method of one of the JDK's interfaces. */
    @Override
    public Throwable apply(Object[] error) {
        Parts parts = new Parts(error);
        int status = parts.nextInt(), vertex = parts.nextInt(), edge = parts.nextInt();
        return OrthobendException.of(status, parts.nextBytes(), vertex, edge);
    }

    /** Does nothing, and so throws {@link UnsatisfiedLinkError} only if the methods are not bound. */
    static native void checkBound();

    static native byte[] version();

    static native long options(int compaction, int solver, int nodes, boolean strict, int threads, boolean keepDemands);
    static native void freeOptions(long options);

    /** Only {@code rotations} may be null. */
    static native long fromArrays(int vertexCount, int[] ends, int[] rotations);
    static native long read(byte[] bytes, int format);
    static native void load(long graph, byte[] bytes, int format);
    static native void setLimit(long graph, int quantity, long most);
    static native long limit(long graph, int quantity);
    static native long copy(long graph);
    static native void freeGraph(long graph);

    static native int addVertices(long graph, int count);
    static native int addEdge(long graph, int source, int target);
    static native void setRotation(long graph, int vertex, int[] edges);
    static native void setOuterFace(long graph, int edge, int side);
    static native void setEmbedding(long graph, int embedding);
    static native void setSizes(long graph, int first, double[] sizes);
    static native void setPositions(long graph, int first, double[] positions);
    static native void clearPosition(long graph, int vertex);
    static native void setRoutes(long graph, int first, int[] offsets, double[] points);
    static native void setSpacing(long graph, double spacing);
    static native void setLabels(long graph, int first, int[] offsets, byte[] labels);
    static native void setIds(long graph, int first, int[] offsets, byte[] ids);
    static native void setDirected(long graph, boolean directed);

    static native int vertexCount(long graph);
    static native int edgeCount(long graph);
    static native int embedding(long graph);
    static native int[] ends(long graph, int count);
    static native double[] sizes(long graph, int count);
    static native double[] positions(long graph, int count);
    static native double[] route(long graph, int edge);
    static native double spacing(long graph);
    static native byte[] label(long graph, int vertex);
    static native byte[] id(long graph, int vertex);
    static native boolean isDirected(long graph);
    static native byte[] warnings(long graph);

    static native int addPorts(long graph, long[] ports);
    static native int addLabels(long graph, long[] labels, int[] offsets, byte[] texts);
    static native int addGroups(long graph, int[] parents);
    static native int addRankSet(long graph, int[] members, int place, boolean ordered);
    static native void setPortId(long graph, int port, byte[] id);
    static native void setGroupId(long graph, int group, byte[] id);
    static native void setSettings(long graph, byte[] name, int first, int[] offsets, byte[] values);
    static native void setProperties(long graph, int property, int first, double[] values);
    static native void setDirection(long graph, int direction);
    static native void setSketch(long graph, boolean sketch);
    static native void setAspect(long graph, double aspect);
    static native void setMergeFans(long graph, boolean merge);
    static native void clearDemands(long graph);
    static native byte[] keepStrictDemands(long graph);
    static native void startFrom(long graph, long earlier, long drawing);

    static native int portCount(long graph);
    static native int labelCount(long graph);
    static native int groupCount(long graph);
    static native int rankSetCount(long graph);
    static native int[] rankSet(long graph, int set);
    static native long[] ports(long graph, int count);
    static native long[] addedLabels(long graph, int count);
    static native byte[] labelText(long graph, int label);
    static native byte[] portId(long graph, int port);
    static native byte[] groupId(long graph, int group);
    static native byte[] settings(long graph, byte[] name, int first, int count);
    static native double[] properties(long graph, int property, int first, int count);
    static native int direction(long graph);
    static native boolean isSketch(long graph);
    static native double aspect(long graph);
    static native boolean mergesFans(long graph);
    static native boolean hasDemands(long graph);

    static native long countBends(long graph, long options);
    static native Object[] shape(long graph, long options);

    /** {@code progress} may be null. */
    static native long draw(long graph, long options, DoublePredicate progress);
    static native Object[] drawingData(long drawing);
    static native void freeDrawing(long drawing);

    static native long explain(long graph, long options);
    static native Object[] explanationData(long explanation);
    static native void freeExplanation(long explanation);

    /**
     * Bends, crossings, the minimum or -1, backward edges, bent edges and unmet demands. Judges the
     * graph's layout if {@code drawing} is 0.
     */
    static native long[] judge(long graph, long drawing);

    /** Returns the text, and stores the warnings in {@code warnings[0]}. */
    static native byte[] write(long graph, long drawing, int format, byte[][] warnings);
    static native byte[] writeExplanation(long graph, long explanation, boolean tree);
    static native byte[] writeExplanationSvg(long graph, long drawing, long explanation);

    /** {@code progress} may be null. */
    static native long newEditor(long graph, long options, DoublePredicate progress);
    static native void freeEditor(long editor);

    static native int editorAddVertex(long editor, double width, double height);
    static native void editorRemoveVertex(long editor, int vertex);
    static native void editorSetPosition(long editor, int vertex, double x, double y);
    static native void editorClearPosition(long editor, int vertex);
    static native void editorSetSize(long editor, int vertex, double width, double height);
    static native void editorSetLabel(long editor, int vertex, byte[] label);
    static native void editorSetGroup(long editor, int vertex, int group);
    static native int editorAddPort(long editor, int vertex, int sides, double offset);
    static native int editorAddLabel(long editor, int site, int owner, byte[] text, double width, double height);
    static native int editorAddEdge(long editor, int source, int target);
    static native void editorRemoveEdge(long editor, int edge);
    static native void editorAttach(long editor, int edge, boolean atTarget, int port, int group);
    static native void editorPinRoute(long editor, int edge, double[] points);
    static native Object[] editorUpdate(long editor);

    /** These three return null for what has no place. */
    static native int[] editorBounds(long editor, int vertex);
    static native int[] editorLabel(long editor, int label);
    static native int[] editorFrame(long editor, int group);
    static native int[] editorPolyline(long editor, int edge);

    /** Stores a new graph and a new drawing in the two {@code handles}. */
    static native void editorSnapshot(long editor, long[] handles);
}
