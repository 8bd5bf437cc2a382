/* A drawing that follows its user's edits. */
#include "support.h"

METHOD(jlong, newEditor, jlong graph, jlong options, jobject progress) {
    orthobend_error *error;
    orthobend_editor *editor = NULL;
    Listener listener = new_listener(env, progress);
    (void)CALL(editor_new, POINTER(graph), POINTER(options), progress ? report : NULL, &listener, &editor);
    return HANDLE(editor);
}

METHOD(void, freeEditor, jlong editor) { orthobend_editor_free(POINTER(editor)); }

SETTER(editorRemoveVertex, jint, editor_remove_vertex)
SETTER(editorClearPosition, jint, editor_clear_position)
SETTER(editorRemoveEdge, jint, editor_remove_edge)

METHOD(jint, editorAddVertex, jlong editor, jdouble width, jdouble height) {
    orthobend_error *error;
    uint32_t vertex;
    return CALL(editor_add_vertex, POINTER(editor), width, height, &vertex) ? vertex : 0;
}

METHOD(void, editorSetPosition, jlong editor, jint vertex, jdouble x, jdouble y) {
    orthobend_error *error;
    (void)CALL(editor_set_position, POINTER(editor), vertex, x, y);
}

METHOD(void, editorSetSize, jlong editor, jint vertex, jdouble width, jdouble height) {
    orthobend_error *error;
    (void)CALL(editor_set_size, POINTER(editor), vertex, width, height);
}

METHOD(void, editorSetLabel, jlong editor, jint vertex, jbyteArray label) {
    orthobend_error *error;
    char *bytes = borrow_bytes(env, label);
    (void)CALL(editor_set_label, POINTER(editor), vertex, bytes, length(env, label));
    give_back_bytes(env, label, bytes, JNI_ABORT);
}

METHOD(void, editorSetGroup, jlong editor, jint vertex, jint group) {
    orthobend_error *error;
    (void)CALL(editor_set_group, POINTER(editor), vertex, group);
}

METHOD(jint, editorAddPort, jlong editor, jint vertex, jint sides, jdouble offset) {
    orthobend_error *error;
    uint32_t port;
    return CALL(editor_add_port, POINTER(editor), vertex, sides, offset, &port) ? port : 0;
}

METHOD(jint, editorAddLabel, jlong editor, jint site, jint owner, jbyteArray text, jdouble width, jdouble height) {
    orthobend_error *error;
    uint32_t label = 0;
    char *bytes = borrow_bytes(env, text);
    (void)CALL(editor_add_label, POINTER(editor), site, owner, bytes, length(env, text), width, height, &label);
    give_back_bytes(env, text, bytes, JNI_ABORT);
    return label;
}

METHOD(jint, editorAddEdge, jlong editor, jint source, jint target) {
    orthobend_error *error;
    uint32_t edge;
    return CALL(editor_add_edge, POINTER(editor), source, target, &edge) ? edge : 0;
}

METHOD(void, editorAttach, jlong editor, jint edge, jboolean at_target, jint port, jint group) {
    orthobend_error *error;
    (void)CALL(editor_attach, POINTER(editor), edge, at_target, port, group);
}

METHOD(void, editorPinRoute, jlong editor, jint edge, jdoubleArray points) {
    orthobend_error *error;
    double *values = borrow_doubles(env, points);
    (void)CALL(editor_pin_route, POINTER(editor), edge, values, length(env, points) / 2);
    give_back_doubles(env, points, values, JNI_ABORT);
}

METHOD(jobjectArray, editorUpdate, jlong editor) {
    orthobend_error *error;
    const orthobend_changes_view *view;
    if (!CALL(editor_update, POINTER(editor), &view)) return NULL;
    return PARTS(NULL, new_ints(env, view->vertices, view->vertex_count), new_ints(env, view->edges, view->edge_count),
                 new_ints(env, view->labels, view->label_count), new_ints(env, view->groups, view->group_count));
}

#define PLACE_GETTER(name, function) \
    METHOD(jintArray, name, jlong editor, jint index) { \
        orthobend_rectangle place; \
        bool has_place = orthobend_##function(POINTER(editor), index, &place, NULL) == ORTHOBEND_STATUS_OK; \
        return has_place ? new_ints(env, &place, 4) : NULL; \
    }
PLACE_GETTER(editorBounds, editor_get_bounds)
PLACE_GETTER(editorLabel, editor_get_label)
PLACE_GETTER(editorFrame, editor_get_frame)

METHOD(jintArray, editorPolyline, jlong editor, jint edge) {
    orthobend_error *error;
    const orthobend_point *points;
    size_t count;
    return CALL(editor_get_polyline, POINTER(editor), edge, &points, &count) ? new_ints(env, points, 2 * count) : NULL;
}

METHOD(void, editorSnapshot, jlong editor, jlongArray handles) {
    orthobend_error *error;
    orthobend_graph *graph;
    orthobend_drawing *drawing;
    if (!CALL(editor_snapshot, POINTER(editor), &graph, &drawing)) return;
    (*env)->SetLongArrayRegion(env, handles, 0, 2, (const jlong[]){HANDLE(graph), HANDLE(drawing)});
}
