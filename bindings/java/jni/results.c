/* Solving, and copying the results out. */
#include "support.h"

jbyteArray JNICALL Java_orthobend_Native_version(JNIEnv *env, jclass self) {
    return new_string(env, orthobend_version());
}

METHOD(jlong, options, jint compaction, jint solver, jint nodes, jboolean strict, jint threads,
       jboolean keep_demands) {
    orthobend_error *error;
    orthobend_options *options = NULL;
    if (CALL(options_new, &options) && CALL(options_set_compaction, options, compaction) &&
        CALL(options_set_solver, options, solver) && CALL(options_set_nodes, options, nodes) &&
        CALL(options_set_strict, options, strict) && CALL(options_set_threads, options, threads) &&
        CALL(options_set_keep_demands, options, keep_demands))
        return HANDLE(options);
    orthobend_options_free(options);
    return 0;
}

METHOD(void, freeOptions, jlong options) { orthobend_options_free(POINTER(options)); }

METHOD(jlong, countBends, jlong graph, jlong options) {
    orthobend_error *error;
    uint64_t bends;
    return CALL(count_bends, POINTER(graph), POINTER(options), &bends) ? (jlong)bends : 0;
}

METHOD(jobjectArray, shape, jlong graph, jlong options) {
    orthobend_error *error;
    orthobend_shape *shape;
    if (!CALL(solve_shape, POINTER(graph), POINTER(options), &shape)) return NULL;
    const orthobend_shape_view *view = orthobend_shape_get_view(shape);
    size_t darts = 2 * (size_t)view->edge_count;
    jobjectArray copy = PARTS(NUMBERS((jlong)view->bends, view->method), new_ints(env, view->turns, darts),
                              new_bytes(env, view->angles, darts), new_bytes(env, view->ranks, darts),
                              new_ints(env, view->outer_darts, view->outer_dart_count),
                              view->certificate ? new_ints(env, view->certificate, darts) : NULL);
    orthobend_shape_free(shape);
    return copy;
}

METHOD(jlong, draw, jlong graph, jlong options, jobject progress) {
    orthobend_error *error;
    orthobend_drawing *drawing = NULL;
    Listener listener = new_listener(env, progress);
    (void)CALL(draw_with_progress, POINTER(graph), POINTER(options), progress ? report : NULL,
               &listener, &drawing);
    return HANDLE(drawing);
}

METHOD(jobjectArray, drawingData, jlong drawing) {
    const orthobend_drawing_view *view = orthobend_drawing_get_view(POINTER(drawing));
    size_t vertices = view->vertex_count, edges = view->edge_count;
    return PARTS(NUMBERS((jlong)view->bends, (jlong)view->crossings, (jlong)view->length, view->origin.x,
                         view->origin.y, view->width, view->height, view->method),
                 new_ints(env, view->positions, 2 * vertices),
                 new_ints(env, view->sizes, 2 * vertices),
                 new_ints(env, view->points, 2 * (size_t)view->point_offsets[edges]),
                 new_ints(env, view->point_offsets, edges + 1),
                 new_ints(env, view->turns, 2 * edges), new_bytes(env, view->angles, 2 * edges),
                 view->is_minimum ? new_ints(env, view->certificate, 2 * edges) : NULL,
                 new_string(env, view->notes),
                 new_ints(env, view->ports, 2 * (size_t)view->port_count),
                 new_ints(env, view->labels, 4 * (size_t)view->label_count),
                 new_ints(env, view->frames, 4 * (size_t)view->group_count),
                 new_ints(env, view->junctions, 2 * (size_t)view->junction_count));
}

METHOD(void, freeDrawing, jlong drawing) { orthobend_drawing_free(POINTER(drawing)); }

METHOD(jlong, explain, jlong graph, jlong options) {
    orthobend_error *error;
    orthobend_explanation *explanation;
    return CALL(explain, POINTER(graph), POINTER(options), &explanation) ? HANDLE(explanation) : 0;
}

_Static_assert(sizeof(orthobend_tree_node) == 48, "Explanation.java reads these bytes");

METHOD(jobjectArray, explanationData, jlong explanation) {
    const orthobend_explanation_view *view = orthobend_explanation_get_view(POINTER(explanation));
    size_t total = 0;
    for (size_t i = 0; i < view->cycle_count; i++) total += view->cycles[i].length;
    jintArray cycles = new_ints(env, NULL, 4 * view->cycle_count);
    jintArray vertices = new_ints(env, NULL, total), edges = new_ints(env, NULL, total);
    jbyteArray tree = new_bytes(env, view->tree, view->tree_node_count * sizeof *view->tree);
    if (PENDING) return NULL;

    jint start = 0;
    for (size_t i = 0; i < view->cycle_count; i++) {
        const orthobend_cycle *cycle = view->cycles + i;
        jint count = (jint)cycle->length;
        const jint numbers[] = {start, start + count, (jint)cycle->bends, cycle->reflex};
        (*env)->SetIntArrayRegion(env, cycles, 4 * (jsize)i, 4, numbers);
        (*env)->SetIntArrayRegion(env, vertices, start, count, (const jint *)cycle->vertices);
        (*env)->SetIntArrayRegion(env, edges, start, count, (const jint *)cycle->edges);
        start += count;
    }
    return PARTS(NUMBERS((jlong)view->bends), cycles, vertices, edges, tree);
}

METHOD(void, freeExplanation, jlong explanation) { orthobend_explanation_free(POINTER(explanation)); }

METHOD(jlongArray, judge, jlong graph, jlong drawing) {
    orthobend_error *error;
    orthobend_findings *findings;
    if (!CALL(judge, POINTER(graph), POINTER(drawing), &findings)) return NULL;
    const orthobend_findings_view *view = orthobend_findings_get_view(findings);
    const orthobend_verdict verdict = view->verdict;
    const jlong found[] = {verdict.bends, verdict.crossings, verdict.has_minimum ? (jlong)verdict.minimum : -1,
                           view->backward_edges, view->bent_edges, view->unmet_demands};
    orthobend_findings_free(findings);
    return new_longs(env, found, 6);
}

METHOD(jbyteArray, write, jlong graph, jlong drawing, jint format, jobjectArray warnings) {
    orthobend_error *error;
    orthobend_text *text, *dropped;
    if (!CALL(write, POINTER(graph), POINTER(drawing), format, &text, &dropped)) return NULL;
    jbyteArray lines = take_text(env, dropped);
    if (lines) (*env)->SetObjectArrayElement(env, warnings, 0, lines);
    return take_text(env, text);
}

METHOD(jbyteArray, writeExplanation, jlong graph, jlong explanation, jboolean tree) {
    orthobend_error *error;
    orthobend_text *text;
    if (!CALL(write_explanation, POINTER(graph), POINTER(explanation), tree, &text)) return NULL;
    return take_text(env, text);
}

METHOD(jbyteArray, writeExplanationSvg, jlong graph, jlong drawing, jlong explanation) {
    orthobend_error *error;
    orthobend_text *text;
    if (!CALL(write_explanation_svg, POINTER(graph), POINTER(drawing), POINTER(explanation), &text)) return NULL;
    return take_text(env, text);
}
