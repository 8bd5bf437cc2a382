/* What a diagram asks of its drawing. */
#include "support.h"

enum { PORT_WORDS = 2, LABEL_WORDS = 3 };
_Static_assert(sizeof(orthobend_port) == PORT_WORDS * sizeof(jlong), "Port.java packs these bytes");
_Static_assert(sizeof(orthobend_label) == LABEL_WORDS * sizeof(jlong), "Label.java packs these bytes");

METHOD(jint, addPorts, jlong graph, jlongArray ports) {
    orthobend_error *error;
    uint32_t first = 0;
    orthobend_port *values = borrow_longs(env, ports);
    (void)CALL(graph_add_ports, POINTER(graph), length(env, ports) / PORT_WORDS, values, &first);
    give_back_longs(env, ports, values, JNI_ABORT);
    return first;
}

METHOD(jint, addLabels, jlong graph, jlongArray labels, jintArray offsets, jbyteArray texts) {
    orthobend_error *error;
    uint32_t first = 0, *starts = borrow_ints(env, offsets);
    orthobend_label *values = borrow_longs(env, labels);
    char *bytes = borrow_bytes(env, texts);
    (void)CALL(graph_add_labels, POINTER(graph), length(env, labels) / LABEL_WORDS, values, starts, bytes, &first);
    give_back_ints(env, offsets, starts, JNI_ABORT);
    give_back_longs(env, labels, values, JNI_ABORT);
    give_back_bytes(env, texts, bytes, JNI_ABORT);
    return first;
}

METHOD(jint, addGroups, jlong graph, jintArray parents) {
    orthobend_error *error;
    uint32_t first = 0, *values = borrow_ints(env, parents);
    (void)CALL(graph_add_groups, POINTER(graph), length(env, parents), values, &first);
    give_back_ints(env, parents, values, JNI_ABORT);
    return first;
}

METHOD(jint, addRankSet, jlong graph, jintArray members, jint place, jboolean ordered) {
    orthobend_error *error;
    uint32_t set = 0, *values = borrow_ints(env, members);
    (void)CALL(graph_add_rank_set, POINTER(graph), values, length(env, members), place, ordered, &set);
    give_back_ints(env, members, values, JNI_ABORT);
    return set;
}

/* As RankSet.java unpacks it. */
METHOD(jintArray, rankSet, jlong graph, jint set) {
    orthobend_error *error;
    uint32_t place;
    bool ordered;
    const uint32_t *members;
    size_t count;
    if (!CALL(graph_get_rank_set, POINTER(graph), set, &place, &ordered, &members, &count)) return NULL;
    const jint head[] = {(jint)place, ordered};
    jintArray array = new_ints(env, NULL, 2 + count);
    if (!array) return NULL;
    (*env)->SetIntArrayRegion(env, array, 0, 2, head);
    (*env)->SetIntArrayRegion(env, array, 2, (jsize)count, (const jint *)members);
    return array;
}

#define ID_SETTER(name, function) \
    METHOD(void, name, jlong graph, jint index, jbyteArray id) { \
        orthobend_error *error; \
        char *bytes = borrow_bytes(env, id); \
        (void)CALL(function, POINTER(graph), index, bytes, length(env, id)); \
        give_back_bytes(env, id, bytes, JNI_ABORT); \
    }
ID_SETTER(setPortId, graph_set_port_id)
ID_SETTER(setGroupId, graph_set_group_id)

METHOD(void, setSettings, jlong graph, jbyteArray name, jint first, jintArray offsets, jbyteArray values) {
    orthobend_error *error;
    uint32_t *starts = borrow_ints(env, offsets);
    char *key = borrow_bytes(env, name), *bytes = borrow_bytes(env, values);
    (void)CALL(graph_set_settings, POINTER(graph), key, first, length(env, offsets) - 1, starts, bytes);
    give_back_ints(env, offsets, starts, JNI_ABORT);
    give_back_bytes(env, name, key, JNI_ABORT);
    give_back_bytes(env, values, bytes, JNI_ABORT);
}

METHOD(jbyteArray, settings, jlong graph, jbyteArray name, jint first, jint count) {
    orthobend_error *error;
    orthobend_text *lines = NULL;
    char *key = borrow_bytes(env, name);
    (void)CALL(graph_get_settings, POINTER(graph), key, first, count, &lines);
    give_back_bytes(env, name, key, JNI_ABORT);
    return take_text(env, lines);
}

METHOD(void, setProperties, jlong graph, jint property, jint first, jdoubleArray array) {
    orthobend_error *error;
    double *values = borrow_doubles(env, array);
    (void)CALL(graph_set_properties, POINTER(graph), property, first, length(env, array), values);
    give_back_doubles(env, array, values, JNI_ABORT);
}

SETTER(setDirection, jint, graph_set_direction)
SETTER(setSketch, jboolean, graph_set_sketch)
SETTER(setAspect, jdouble, graph_set_aspect)
SETTER(setMergeFans, jboolean, graph_set_merge_fans)

METHOD(void, clearDemands, jlong graph) {
    orthobend_error *error;
    (void)CALL(graph_clear_demands, POINTER(graph));
}

METHOD(jbyteArray, keepStrictDemands, jlong graph) {
    orthobend_error *error;
    orthobend_text *removed;
    return CALL(graph_keep_strict_demands, POINTER(graph), &removed) ? take_text(env, removed) : NULL;
}

METHOD(void, startFrom, jlong graph, jlong earlier, jlong drawing) {
    orthobend_error *error;
    (void)CALL(graph_start_from, POINTER(graph), POINTER(earlier), POINTER(drawing));
}

GETTER(jint, portCount, uint32_t, graph_get_port_count)
GETTER(jint, labelCount, uint32_t, graph_get_label_count)
GETTER(jint, groupCount, uint32_t, graph_get_group_count)
GETTER(jint, rankSetCount, uint32_t, graph_get_rank_set_count)
GETTER(jint, direction, uint32_t, graph_get_direction)
GETTER(jboolean, isSketch, bool, graph_get_sketch)
GETTER(jdouble, aspect, double, graph_get_aspect)
GETTER(jboolean, mergesFans, bool, graph_get_merge_fans)
GETTER(jboolean, hasDemands, bool, graph_has_demands)

TEXT_GETTER(labelText, graph_get_label_text)
TEXT_GETTER(portId, graph_get_port_id)
TEXT_GETTER(groupId, graph_get_group_id)

ARRAY_GETTER(long, ports, PORT_WORDS, graph_get_ports)
ARRAY_GETTER(long, addedLabels, LABEL_WORDS, graph_get_added_labels)

METHOD(jdoubleArray, properties, jlong graph, jint property, jint first, jint count) {
    orthobend_error *error;
    double last;
    /* A count that is too large fails here, before it is allocated. */
    if (count > 0 && !CALL(graph_get_properties, POINTER(graph), property, count - 1, 1, &last)) return NULL;
    jdoubleArray array = new_doubles(env, NULL, count);
    double *values = borrow_doubles(env, array);
    (void)CALL(graph_get_properties, POINTER(graph), property, first, count, values);
    give_back_doubles(env, array, values, 0);
    return array;
}
