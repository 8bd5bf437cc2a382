/* What only a C caller can get wrong. Under valgrind, a claimed length that was believed shows as a
 * read past a heap block. */
#include <math.h>

#include "calls.h"

#define IS_NULL(name, ...) INVALID("`" name "` is a null pointer", __VA_ARGS__)

static const uint32_t TRIANGLE[] = {0, 1, 1, 2, 2, 0};

static orthobend_graph *graph;
static orthobend_options *options;
static orthobend_shape *shape;
static orthobend_drawing *drawing;
static orthobend_explanation *explanation;
static orthobend_editor *editor;

/* Outputs. No call that fails may write one. */
static struct {
    orthobend_graph *graph;
    orthobend_shape *shape;
    orthobend_drawing *drawing;
    orthobend_explanation *explanation;
    orthobend_editor *editor;
    const orthobend_changes_view *changes;
    orthobend_rectangle rectangle;
    orthobend_text *text;
    orthobend_findings *findings;
    const orthobend_point *points;
    const double *route;
    orthobend_point point;
    orthobend_size size;
    orthobend_turns turns;
    orthobend_verdict verdict;
    orthobend_port port;
    orthobend_label label;
    double reals[6];
    uint64_t bends;
    size_t length;
    uint32_t numbers[6];
    uint8_t angle;
    bool flag;
} out, untouched;

static void null_handles(void) {
    IS_NULL("graph", graph_clone, NULL, &out.graph);
    IS_NULL("graph", graph_add_vertices, NULL, 1, out.numbers);
    IS_NULL("graph", graph_add_edge, NULL, 0, 0, out.numbers);
    IS_NULL("graph", graph_set_rotation, NULL, 0, TRIANGLE, 2);
    IS_NULL("graph", graph_set_outer_face, NULL, 0, 0);
    IS_NULL("graph", graph_set_embedding, NULL, 0);
    IS_NULL("graph", graph_set_size, NULL, 0, 1, 1);
    IS_NULL("graph", graph_set_sizes, NULL, 0, 0, NULL);
    IS_NULL("graph", graph_set_position, NULL, 0, 1, 1);
    IS_NULL("graph", graph_set_positions, NULL, 0, 0, NULL);
    IS_NULL("graph", graph_set_route, NULL, 0, NULL, 0);
    IS_NULL("graph", graph_set_routes, NULL, 0, 0, NULL, NULL);
    IS_NULL("graph", graph_set_spacing, NULL, 1);
    IS_NULL("graph", graph_set_label, NULL, 0, "a", 1);
    IS_NULL("graph", graph_set_labels, NULL, 0, 0, NULL, NULL);
    IS_NULL("graph", graph_set_directed, NULL, true);
    IS_NULL("graph", graph_get_vertex_count, NULL, out.numbers);
    IS_NULL("graph", graph_get_edge_count, NULL, out.numbers);
    IS_NULL("graph", graph_get_embedding, NULL, out.numbers);
    IS_NULL("graph", graph_get_ends, NULL, 0, 1, out.numbers);
    IS_NULL("graph", graph_get_sizes, NULL, 0, 1, out.reals);
    IS_NULL("graph", graph_get_positions, NULL, 0, 1, out.reals);
    IS_NULL("graph", graph_get_route, NULL, 0, &out.route, &out.length);
    IS_NULL("graph", graph_get_spacing, NULL, out.reals);
    IS_NULL("graph", graph_get_label, NULL, 0, &out.text);
    IS_NULL("graph", graph_get_id, NULL, 0, &out.text);
    IS_NULL("graph", graph_get_directed, NULL, &out.flag);
    IS_NULL("graph", graph_get_warnings, NULL, &out.text);
    IS_NULL("graph", graph_load, NULL, "[]", 2, ORTHOBEND_FORMAT_JSON);
    IS_NULL("graph", graph_set_limit, NULL, 0, 1);
    IS_NULL("graph", graph_get_limit, NULL, 0, &out.bends);
    IS_NULL("options", options_set_compaction, NULL, 0);
    IS_NULL("options", options_set_solver, NULL, 0);
    IS_NULL("options", options_set_nodes, NULL, 0);
    IS_NULL("options", options_set_strict, NULL, true);
    IS_NULL("options", options_set_threads, NULL, 2);
}

static void null_handles_of_results(void) {
    IS_NULL("graph", count_bends, NULL, options, &out.bends);
    IS_NULL("graph", solve_shape, NULL, options, &out.shape);
    IS_NULL("graph", draw, NULL, options, &out.drawing);
    IS_NULL("graph", explain, NULL, options, &out.explanation);
    IS_NULL("graph", verify_layout, NULL, &out.verdict);
    IS_NULL("graph", judge, NULL, drawing, &out.findings);
    IS_NULL("drawing", verify, graph, NULL, &out.verdict);
    IS_NULL("drawing", write, graph, NULL, ORTHOBEND_FORMAT_JSON, &out.text, NULL);
    IS_NULL("explanation", write_explanation, graph, NULL, true, &out.text);
    IS_NULL("explanation", write_explanation_svg, graph, drawing, NULL, &out.text);
    IS_NULL("shape", shape_get_turns, NULL, 0, &out.turns);
    IS_NULL("shape", shape_get_angle, NULL, 0, &out.angle);
    IS_NULL("drawing", drawing_get_position, NULL, 0, &out.point);
    IS_NULL("drawing", drawing_get_size, NULL, 0, &out.size);
    IS_NULL("drawing", drawing_get_polyline, NULL, 0, &out.points, &out.length);
    IS_NULL("drawing", drawing_get_turns, NULL, 0, &out.turns);
    IS_NULL("drawing", drawing_get_angle, NULL, 0, &out.angle);
    CHECK(!orthobend_shape_get_view(NULL) && !orthobend_drawing_get_view(NULL));
    CHECK(!orthobend_explanation_get_view(NULL) && !orthobend_findings_get_view(NULL));
    CHECK(!orthobend_text_data(NULL) && orthobend_text_length(NULL) == 0);
    CHECK(!*orthobend_error_message(NULL) && orthobend_error_status(NULL) == ORTHOBEND_STATUS_OK);
    CHECK(orthobend_error_vertex(NULL) == ORTHOBEND_NONE && orthobend_error_edge(NULL) == ORTHOBEND_NONE);
    orthobend_graph_free(NULL), orthobend_options_free(NULL), orthobend_shape_free(NULL);
    orthobend_drawing_free(NULL), orthobend_explanation_free(NULL), orthobend_text_free(NULL);
    orthobend_error_free(NULL), orthobend_findings_free(NULL);
}

static void null_arrays_and_outputs(void) {
    IS_NULL("graph", graph_new, NULL);
    IS_NULL("options", options_new, NULL);
    IS_NULL("ends", graph_from_arrays, 3, 3, NULL, NULL, &out.graph);
    IS_NULL("data", graph_read, NULL, 1, ORTHOBEND_FORMAT_DETECT, &out.graph);
    IS_NULL("edges", graph_set_rotation, graph, 0, NULL, 2);
    IS_NULL("sizes", graph_set_sizes, graph, 0, 1, NULL);
    IS_NULL("offsets", graph_set_routes, graph, 0, 1, NULL, out.reals);
    IS_NULL("label", graph_set_label, graph, 0, NULL, 1);
    IS_NULL("ends", graph_get_ends, graph, 0, 1, NULL);
    IS_NULL("count", graph_get_route, graph, 0, &out.route, NULL);
    IS_NULL("bends", count_bends, graph, NULL, NULL);
    IS_NULL("drawing", draw, graph, NULL, NULL);
    IS_NULL("count", drawing_get_polyline, drawing, 0, &out.points, NULL);
    IS_NULL("text", write, graph, drawing, ORTHOBEND_FORMAT_JSON, NULL, &out.text);
    OK(graph_set_route, graph, 0, NULL, 0);
    OK(graph_set_labels, graph, 3, 0, NULL, NULL);
    OK(graph_get_ends, graph, 0, 0, NULL);
}

static void unknown_values(void) {
    INVALID("2 is not a value of orthobend_side", graph_set_outer_face, graph, 0, 2);
    INVALID("orthobend_embedding", graph_set_embedding, graph, 2);
    INVALID("orthobend_compaction", options_set_compaction, options, 2);
    INVALID("orthobend_solver", options_set_solver, options, UINT32_MAX);
    INVALID("orthobend_nodes", options_set_nodes, options, 3);
    INVALID("orthobend_format", graph_read, "{}", 2, 8, &out.graph);
    INVALID("orthobend_quantity", graph_set_limit, graph, 7, 1);
    INVALID("orthobend_quantity", graph_get_limit, graph, 7, &out.bends);
    INVALID("needs a format", write, graph, drawing, ORTHOBEND_FORMAT_DETECT, &out.text, NULL);
    INVALID("vertex 1 is not UTF-8", graph_set_label, graph, 1, "\xff", 1);
    INVALID("vertex 1 is not UTF-8", graph_set_labels, graph, 0, 2, (uint32_t[]){0, 1, 2}, "a\xc3\xa9");
    INVALID("`offsets` falls", graph_set_labels, graph, 0, 2, (uint32_t[]){0, 9, 2}, "ab");
    CHECK(strcmp(orthobend_status_text(UINT32_MAX), "unknown status") == 0);
}

static void bad_indices(void) {
    INVALID("vertex 3 does not exist", graph_get_sizes, graph, 1, 3, out.reals);
    INVALID("vertex 3 does not exist", graph_get_label, graph, 3, &out.text);
    INVALID("vertex 3 does not exist", graph_get_id, graph, 3, &out.text);
    INVALID("edge 3 does not exist", graph_get_route, graph, 3, &out.route, &out.length);
    INVALID("does not exist", graph_get_ends, graph, UINT32_MAX, 1, out.numbers);
    INVALID("edge 3 does not exist", shape_get_turns, shape, 3, &out.turns);
    INVALID("dart 6 does not exist", shape_get_angle, shape, 6, &out.angle);
    INVALID("vertex 3 does not exist", drawing_get_position, drawing, 3, &out.point);
    INVALID("vertex 3 does not exist", drawing_get_size, drawing, 3, &out.size);
    INVALID("edge 3 does not exist", drawing_get_polyline, drawing, 3, &out.points, &out.length);
    INVALID("edge 3 does not exist", drawing_get_turns, drawing, 3, &out.turns);
    INVALID("dart 6 does not exist", drawing_get_angle, drawing, 6, &out.angle);
}

static void claimed_counts(void) {
    void *small = calloc(1, 16);
    const uint32_t far[] = {0, UINT32_MAX};
    FAILS(LIMIT, "the limit is", graph_add_vertices, graph, UINT32_MAX - 1, out.numbers);
    FAILS(LIMIT, "the limit is", graph_from_arrays, UINT32_MAX, 0, NULL, NULL, &out.graph);
    FAILS(LIMIT, "the limit is", graph_from_arrays, 3, UINT32_MAX, small, NULL, &out.graph);
    FAILS(LIMIT, "the limit is", graph_from_arrays, 3, SIZE_MAX / 2 + 2, small, small, &out.graph);
    FAILS(LIMIT, "the limit is", graph_read, small, SIZE_MAX, ORTHOBEND_FORMAT_JSON, &out.graph);
    FAILS(LIMIT, "the limit is", graph_load, graph, small, SIZE_MAX, ORTHOBEND_FORMAT_JSON);
    FAILS(LIMIT, "the limit is", graph_set_rotation, graph, 0, small, SIZE_MAX);
    FAILS(INVALID_EMBEDDING, "degree is 2", graph_set_rotation, graph, 0, small, 1000000);
    FAILS(LIMIT, "the limit is", graph_set_route, graph, 0, small, UINT32_MAX);
    FAILS(LIMIT, "the limit is", graph_set_routes, graph, 0, 1, far, small);
    FAILS(LIMIT, "the limit is", graph_set_label, graph, 0, small, SIZE_MAX);
    FAILS(LIMIT, "the limit is", graph_set_labels, graph, 0, 1, far, small);
    INVALID("does not exist", graph_set_sizes, graph, 2, UINT32_MAX, small);
    INVALID("does not exist", graph_set_positions, graph, 0, 1000000, small);
    INVALID("does not exist", graph_set_routes, graph, 0, UINT32_MAX, small, small);
    INVALID("does not exist", graph_set_labels, graph, 0, UINT32_MAX, small, small);
    INVALID("does not exist", graph_get_positions, graph, 1, UINT32_MAX, small);
    FAILS(LIMIT, "the limit is", graph_add_ports, graph, UINT32_MAX, small, out.numbers);
    FAILS(LIMIT, "the limit is", graph_add_labels, graph, UINT32_MAX, small, small, small, out.numbers);
    FAILS(LIMIT, "the limit is", graph_add_label, graph, 0, 0, small, SIZE_MAX, 1, 1, out.numbers);
    FAILS(LIMIT, "the limit is", graph_add_groups, graph, UINT32_MAX, small, out.numbers);
    FAILS(LIMIT, "the limit is", graph_add_rank_set, graph, small, SIZE_MAX, 0, false, out.numbers);
    FAILS(LIMIT, "the limit is", graph_set_ids, graph, 0, 1, far, small);
    INVALID("does not exist", graph_set_properties, graph, ORTHOBEND_PROPERTY_GROUP, 1, UINT32_MAX, small);
    INVALID("does not exist", graph_get_properties, graph, ORTHOBEND_PROPERTY_FREE, 0, 1000000, small);
    free(small);
}

static void null_pointers_of_demands(void) {
    const orthobend_label label = {ORTHOBEND_SITE_EDGE, 0, 1, 1};
    IS_NULL("graph", graph_add_port, NULL, 0, ORTHOBEND_SIDES_ANY, NAN, out.numbers);
    IS_NULL("graph", graph_add_label, NULL, 0, 0, "a", 1, NAN, NAN, out.numbers);
    IS_NULL("graph", graph_add_labels, NULL, 0, NULL, NULL, NULL, out.numbers);
    IS_NULL("graph", graph_add_group, NULL, ORTHOBEND_NONE, out.numbers);
    IS_NULL("graph", graph_set_property, NULL, 0, 0, 0);
    IS_NULL("graph", graph_set_id, NULL, 0, "a", 1);
    IS_NULL("graph", graph_set_ids, NULL, 0, 0, NULL, NULL);
    IS_NULL("graph", graph_set_port_id, NULL, 0, "a", 1);
    IS_NULL("graph", graph_set_group_id, NULL, 0, "a", 1);
    IS_NULL("graph", graph_set_direction, NULL, 0);
    IS_NULL("graph", graph_set_sketch, NULL, true);
    IS_NULL("graph", graph_set_aspect, NULL, 1);
    IS_NULL("graph", graph_set_merge_fans, NULL, true);
    IS_NULL("graph", graph_clear_demands, NULL);
    IS_NULL("graph", graph_keep_strict_demands, NULL, &out.text);
    IS_NULL("removed", graph_keep_strict_demands, graph, NULL);
    IS_NULL("graph", graph_start_from, NULL, graph, drawing);
    IS_NULL("graph", graph_start_from, NULL, NULL, drawing);
    IS_NULL("graph", graph_get_port_count, NULL, out.numbers);
    IS_NULL("graph", graph_get_label_count, NULL, out.numbers);
    IS_NULL("graph", graph_get_group_count, NULL, out.numbers);
    IS_NULL("graph", graph_get_ports, NULL, 0, 0, NULL);
    IS_NULL("graph", graph_get_added_labels, NULL, 0, 0, NULL);
    IS_NULL("graph", graph_get_label_text, NULL, 0, &out.text);
    IS_NULL("graph", graph_get_port_id, NULL, 0, &out.text);
    IS_NULL("graph", graph_get_group_id, NULL, 0, &out.text);
    IS_NULL("graph", graph_get_properties, NULL, 0, 0, 1, out.reals);
    IS_NULL("graph", graph_get_direction, NULL, out.numbers);
    IS_NULL("graph", graph_get_sketch, NULL, &out.flag);
    IS_NULL("graph", graph_get_aspect, NULL, out.reals);
    IS_NULL("graph", graph_get_merge_fans, NULL, &out.flag);
    IS_NULL("graph", graph_has_demands, NULL, &out.flag);
    IS_NULL("earlier", graph_start_from, graph, NULL, drawing);
    IS_NULL("drawing", graph_start_from, graph, graph, NULL);
    IS_NULL("ports", graph_add_ports, graph, 1, NULL, out.numbers);
    IS_NULL("labels", graph_add_labels, graph, 1, NULL, TRIANGLE, "a", out.numbers);
    IS_NULL("offsets", graph_add_labels, graph, 1, &label, NULL, "a", out.numbers);
    IS_NULL("texts", graph_add_labels, graph, 1, &label, TRIANGLE, NULL, out.numbers);
    const uint32_t *members;
    size_t count;
    IS_NULL("graph", graph_add_rank_set, NULL, TRIANGLE, 1, 0, false, out.numbers);
    IS_NULL("members", graph_add_rank_set, graph, NULL, 1, 0, false, out.numbers);
    IS_NULL("graph", graph_get_rank_set_count, NULL, out.numbers);
    IS_NULL("graph", graph_get_rank_set, NULL, 0, out.numbers, &out.flag, &members, &count);
    IS_NULL("rank_place", graph_get_rank_set, graph, 0, NULL, &out.flag, &members, &count);
    IS_NULL("members", graph_get_rank_set, graph, 0, out.numbers, &out.flag, NULL, &count);
    INVALID("does not exist", graph_get_rank_set, graph, 0, out.numbers, &out.flag, &members, &count);
    INVALID("orthobend_rank_place", graph_add_rank_set, graph, TRIANGLE, 1, 5, false, out.numbers);
    IS_NULL("parents", graph_add_groups, graph, 1, NULL, out.numbers);
    IS_NULL("values", graph_set_properties, graph, ORTHOBEND_PROPERTY_FREE, 0, 1, NULL);
    IS_NULL("values", graph_get_properties, graph, ORTHOBEND_PROPERTY_FREE, 0, 1, NULL);
    IS_NULL("id", graph_set_id, graph, 0, NULL, 1);
    OK(graph_add_ports, graph, 0, NULL, NULL);
    OK(graph_add_labels, graph, 0, NULL, NULL, NULL, NULL);
    OK(graph_set_properties, graph, ORTHOBEND_PROPERTY_PARENT, UINT32_MAX, 0, NULL);
}

static void bad_values_of_demands(void) {
    const orthobend_port ports[] = {{0, ORTHOBEND_SIDES_TOP, NAN}, {0, 16, NAN}};
    const orthobend_label labels[] = {{ORTHOBEND_SITE_EDGE, 0, 1, 1}, {ORTHOBEND_SITE_EDGE, 1, 1, 1}};
    const uint32_t offsets[] = {0, 1, 2};
    INVALID("0 is not one or more of orthobend_sides", graph_add_port, graph, 0, 0, NAN, out.numbers);
    INVALID("16 is not one or more of orthobend_sides", graph_add_ports, graph, 2, ports, out.numbers);
    INVALID("orthobend_site", graph_add_label, graph, 5, 0, "a", 1, NAN, NAN, out.numbers);
    INVALID("height", graph_add_label, graph, ORTHOBEND_SITE_EDGE, 0, "a", 1, 5, NAN, out.numbers);
    INVALID("label 1 is not UTF-8", graph_add_labels, graph, 2, labels, offsets, "a\xff", out.numbers);
    INVALID("vertex 1 is not UTF-8", graph_set_ids, graph, 0, 2, offsets, "a\xff");
    INVALID("orthobend_direction", graph_set_direction, graph, 5);
    INVALID("orthobend_property", graph_set_property, graph, 13, 0, 0);
    INVALID("orthobend_property", graph_get_properties, graph, 13, 0, 1, out.reals);
    INVALID("true or false", graph_set_properties, graph, ORTHOBEND_PROPERTY_STRAIGHT, 0, 2, (double[]){1, 2});
    INVALID("whole number", graph_set_property, graph, ORTHOBEND_PROPERTY_BEND_COST, 0, 1.5);
    INVALID("whole number", graph_set_property, graph, ORTHOBEND_PROPERTY_GROUP, 0, -1);
    INVALID("whole number", graph_set_property, graph, ORTHOBEND_PROPERTY_SOURCE_PORT, 0, NAN);
    INVALID("whole number", graph_set_property, graph, ORTHOBEND_PROPERTY_SOURCE_FRAME, 0, 1e10);
    INVALID("`name` is a null pointer", graph_set_setting, graph, NULL, 0, "1");
    INVALID("`value` is a null pointer", graph_set_setting, graph, ORTHOBEND_SETTING_ASPECT, 0, NULL);
    INVALID("`name` is not UTF-8", graph_set_setting, graph, "\xff", 0, "1");
    INVALID("does not exist", graph_set_settings, graph, ORTHOBEND_SETTING_FREE, 0, ORTHOBEND_NONE, NULL, NULL);
    INVALID("`offsets` is a null pointer", graph_set_settings, graph, ORTHOBEND_SETTING_FREE, 0, 1, NULL, "1");
    INVALID("does not exist", graph_get_settings, graph, ORTHOBEND_SETTING_FREE, 1, ORTHOBEND_NONE - 1, &out.text);
    INVALID("port 0 does not exist", graph_get_ports, graph, 0, 1, &out.port);
    INVALID("port 0 does not exist", graph_get_port_id, graph, 0, &out.text);
    INVALID("label 0 does not exist", graph_get_added_labels, graph, 0, 1, &out.label);
    INVALID("label 0 does not exist", graph_get_label_text, graph, 0, &out.text);
    INVALID("group 0 does not exist", graph_get_group_id, graph, 0, &out.text);
    INVALID("group 0 does not exist", graph_get_properties, graph, ORTHOBEND_PROPERTY_PARENT, 0, 1, out.reals);
}

static void results_of_another_graph(void) {
    orthobend_graph *other;
    OK(graph_from_arrays, 2, 1, TRIANGLE, NULL, &other);
    INVALID("", write, other, drawing, ORTHOBEND_FORMAT_SVG, &out.text, NULL);
    INVALID("", write_explanation, other, explanation, true, &out.text);
    INVALID("", write_explanation_svg, other, drawing, explanation, &out.text);
    FAILS(WRONG_DRAWING, "", judge, other, drawing, &out.findings);
    FAILS(WRONG_DRAWING, "", verify, other, drawing, &out.verdict);
    orthobend_graph_free(other);
}

static void null_pointers_of_editors(void) {
    IS_NULL("graph", graph_clear_position, NULL, 0);
    IS_NULL("graph", editor_new, NULL, NULL, NULL, NULL, &out.editor);
    IS_NULL("editor", editor_new, graph, NULL, NULL, NULL, NULL);
    IS_NULL("editor", editor_add_vertex, NULL, 1, 1, out.numbers);
    IS_NULL("editor", editor_remove_vertex, NULL, 0);
    IS_NULL("editor", editor_set_position, NULL, 0, 1, 1);
    IS_NULL("editor", editor_clear_position, NULL, 0);
    IS_NULL("editor", editor_set_size, NULL, 0, 1, 1);
    IS_NULL("editor", editor_set_label, NULL, 0, "a", 1);
    IS_NULL("editor", editor_set_group, NULL, 0, ORTHOBEND_NONE);
    IS_NULL("editor", editor_add_port, NULL, 0, ORTHOBEND_SIDES_ANY, NAN, out.numbers);
    IS_NULL("editor", editor_add_label, NULL, ORTHOBEND_SITE_EDGE, 0, "a", 1, NAN, NAN, out.numbers);
    IS_NULL("editor", editor_add_edge, NULL, 0, 1, out.numbers);
    IS_NULL("editor", editor_attach, NULL, 0, true, ORTHOBEND_NONE, ORTHOBEND_NONE);
    IS_NULL("editor", editor_remove_edge, NULL, 0);
    IS_NULL("editor", editor_pin_route, NULL, 0, NULL, 0);
    IS_NULL("editor", editor_update, NULL, &out.changes);
    IS_NULL("editor", editor_get_bounds, NULL, 0, &out.rectangle);
    IS_NULL("editor", editor_get_label, NULL, 0, &out.rectangle);
    IS_NULL("editor", editor_get_frame, NULL, 0, &out.rectangle);
    IS_NULL("editor", editor_get_polyline, NULL, 0, &out.points, &out.length);
    IS_NULL("editor", editor_snapshot, NULL, &out.graph, &out.drawing);
    IS_NULL("label", editor_set_label, editor, 0, NULL, 1);
    IS_NULL("text", editor_add_label, editor, ORTHOBEND_SITE_EDGE, 0, NULL, 1, NAN, NAN, out.numbers);
    IS_NULL("points", editor_pin_route, editor, 0, NULL, 2);
    IS_NULL("bounds", editor_get_bounds, editor, 0, NULL);
    IS_NULL("points", editor_get_polyline, editor, 0, NULL, &out.length);
    IS_NULL("count", editor_get_polyline, editor, 0, &out.points, NULL);
    IS_NULL("graph", editor_snapshot, editor, NULL, &out.drawing);
    IS_NULL("drawing", editor_snapshot, editor, &out.graph, NULL);
    orthobend_editor_free(NULL);
}

static void bad_values_of_editors(void) {
    const double slanted[] = {0, 0, 5, 5}, not_a_number[] = {0, 0, 0, NAN};
    INVALID("vertex 3", graph_clear_position, graph, 3);
    INVALID("NaN", editor_add_vertex, editor, 1, NAN, out.numbers);
    FAILS(LIMIT, "limit", editor_add_vertex, editor, INFINITY, 1, out.numbers);
    INVALID("vertex 3", editor_remove_vertex, editor, 3);
    INVALID("vertex", editor_set_position, editor, ORTHOBEND_NONE, 0, 0);
    INVALID("NaN", editor_set_position, editor, 0, NAN, 0);
    FAILS(LIMIT, "limit", editor_set_position, editor, 0, 0, -1e10);
    INVALID("vertex 3", editor_clear_position, editor, 3);
    INVALID("-1", editor_set_size, editor, 0, -1, 1);
    INVALID("UTF-8", editor_set_label, editor, 0, "\xff", 1);
    INVALID("group 0", editor_set_group, editor, 0, 0);
    INVALID("", editor_add_port, editor, 0, 0, NAN, out.numbers);
    INVALID("", editor_add_port, editor, 0, 16, NAN, out.numbers);
    INVALID("", editor_add_label, editor, 5, 0, "a", 1, NAN, NAN, out.numbers);
    INVALID("NaN", editor_add_label, editor, ORTHOBEND_SITE_EDGE, 0, "a", 1, 1, NAN, out.numbers);
    INVALID("UTF-8", editor_add_label, editor, ORTHOBEND_SITE_EDGE, 0, "\xff", 1, 1, 1, out.numbers);
    INVALID("vertex 3", editor_add_edge, editor, 0, 3, out.numbers);
    INVALID("not both", editor_attach, editor, 0, true, 0, 0);
    INVALID("port 0", editor_attach, editor, 0, true, 0, ORTHOBEND_NONE);
    INVALID("edge 3", editor_remove_edge, editor, 3);
    INVALID("horizontal and vertical", editor_pin_route, editor, 0, slanted, 2);
    INVALID("NaN", editor_pin_route, editor, 0, not_a_number, 2);
    INVALID("vertex 3", editor_get_bounds, editor, 3, &out.rectangle);
    INVALID("label 0", editor_get_label, editor, 0, &out.rectangle);
    INVALID("group 0", editor_get_frame, editor, 0, &out.rectangle);
    FAILS(LIMIT, "", editor_set_label, editor, 0, "a", SIZE_MAX);
    FAILS(LIMIT, "", editor_add_label, editor, ORTHOBEND_SITE_EDGE, 0, "a", SIZE_MAX, 1, 1, out.numbers);
    FAILS(LIMIT, "", editor_pin_route, editor, 0, slanted, SIZE_MAX);
}

static void the_editor_is_as_it_was(void) {
    OK(editor_update, editor, &out.changes);
    CHECK(out.changes->vertex_count + out.changes->edge_count + out.changes->label_count == 0);
    OK(editor_get_polyline, editor, ORTHOBEND_NONE, &out.points, &out.length);
    CHECK(out.length == 0);
    /* The numbers of new items, and the changes, may be left out. */
    OK(editor_add_vertex, editor, 0, 0, NULL);
    OK(editor_add_edge, editor, 0, 3, NULL);
    OK(editor_update, editor, NULL);
    OK(editor_snapshot, editor, &out.graph, &out.drawing);

    /* A snapshot outlives its editor. */
    orthobend_editor_free(editor);
    OK(verify, out.graph, out.drawing, &out.verdict);
    const orthobend_drawing_view *view = orthobend_drawing_get_view(out.drawing);
    CHECK(view->vertex_count == 4 && view->edge_count == 4 && view->port_count + view->label_count == 0);
    orthobend_graph_free(out.graph);
    orthobend_drawing_free(out.drawing);
}

static void the_graph_is_as_it_was(void) {
    orthobend_text *label;
    OK(graph_get_label, graph, 0, &label);
    OK(graph_get_vertex_count, graph, out.numbers);
    OK(graph_get_positions, graph, 0, 1, out.reals);
    OK(count_bends, graph, options, &out.bends);
    OK(graph_has_demands, graph, &out.flag);
    CHECK(!out.flag && !label && out.numbers[0] == 3 && isnan(out.reals[0]) && out.bends == 1);
}

static void single_entries_equal_the_views(void) {
    const orthobend_shape_view *shaped = orthobend_shape_get_view(shape);
    const orthobend_drawing_view *drawn = orthobend_drawing_get_view(drawing);
    for (uint32_t i = 0; i < 3; i++) {
        OK(shape_get_turns, shape, i, &out.turns);
        OK(shape_get_angle, shape, 2 * i + 1, &out.angle);
        CHECK(!memcmp(&out.turns, shaped->turns + i, sizeof out.turns));
        CHECK(out.angle == shaped->angles[2 * i + 1]);
        OK(drawing_get_turns, drawing, i, &out.turns);
        OK(drawing_get_angle, drawing, 2 * i, &out.angle);
        OK(drawing_get_position, drawing, i, &out.point);
        OK(drawing_get_size, drawing, i, &out.size);
        CHECK(!memcmp(&out.turns, drawn->turns + i, sizeof out.turns));
        CHECK(out.angle == drawn->angles[2 * i]);
        CHECK(!memcmp(&out.point, drawn->positions + i, sizeof out.point));
        CHECK(!memcmp(&out.size, drawn->sizes + i, sizeof out.size));
    }
}

int main(void) {
    char version[64];
    sprintf(version, "%d.%d.%d", ORTHOBEND_VERSION_MAJOR, ORTHOBEND_VERSION_MINOR, ORTHOBEND_VERSION_PATCH);
    CHECK(strcmp(orthobend_version(), version) == 0);

    OK(graph_from_arrays, 3, 3, TRIANGLE, NULL, &graph);
    OK(options_new, &options);
    OK(solve_shape, graph, NULL, &shape);
    OK(draw, graph, NULL, &drawing);
    OK(explain, graph, NULL, &explanation);
    OK(editor_new, graph, NULL, NULL, NULL, &editor);

    memset(&out, 0x5a, sizeof out);
    memset(&untouched, 0x5a, sizeof out);
    null_handles();
    null_handles_of_results();
    null_arrays_and_outputs();
    unknown_values();
    bad_indices();
    null_pointers_of_demands();
    bad_values_of_demands();
    claimed_counts();
    results_of_another_graph();
    null_pointers_of_editors();
    bad_values_of_editors();
    CHECK(memcmp(&out, &untouched, sizeof out) == 0);
    the_graph_is_as_it_was();

    /* Results and editors outlive their graph. */
    orthobend_graph_free(graph);
    the_editor_is_as_it_was();
    single_entries_equal_the_views();

    orthobend_options_free(options);
    orthobend_shape_free(shape);
    orthobend_drawing_free(drawing);
    orthobend_explanation_free(explanation);
    puts("refused");
    return 0;
}
