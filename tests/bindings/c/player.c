/* The C player: see ../main.rs. */
#include <inttypes.h>
#include <math.h>
#include <orthobend.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

enum { MAX_LINE = 1 << 14 };

static const uint32_t SIDES[] = {ORTHOBEND_SIDE_LEFT, ORTHOBEND_SIDE_RIGHT};
static const uint32_t EMBEDDINGS[] = {ORTHOBEND_EMBEDDING_GIVEN, ORTHOBEND_EMBEDDING_AUTOMATIC};
static const uint32_t COMPACTIONS[] = {ORTHOBEND_COMPACTION_TIGHT, ORTHOBEND_COMPACTION_FAST};
static const uint32_t SOLVERS[] = {ORTHOBEND_SOLVER_AUTOMATIC, ORTHOBEND_SOLVER_FLOW};
static const uint32_t NODES[] = {ORTHOBEND_NODES_AS_GIVEN, ORTHOBEND_NODES_POINTS,
                                 ORTHOBEND_NODES_BOXES};
static const uint32_t FORMATS[] = {ORTHOBEND_FORMAT_DETECT,    ORTHOBEND_FORMAT_JSON,
                                   ORTHOBEND_FORMAT_SVG,       ORTHOBEND_FORMAT_GRAPHML,
                                   ORTHOBEND_FORMAT_GML,       ORTHOBEND_FORMAT_DOT,
                                   ORTHOBEND_FORMAT_EDGE_LIST, ORTHOBEND_FORMAT_ELK};
static const uint32_t SITES[] = {ORTHOBEND_SITE_VERTEX, ORTHOBEND_SITE_EDGE, ORTHOBEND_SITE_SOURCE,
                                 ORTHOBEND_SITE_TARGET, ORTHOBEND_SITE_GROUP};
static const uint32_t PLACES[] = {ORTHOBEND_RANK_PLACE_ANY, ORTHOBEND_RANK_PLACE_FIRST, ORTHOBEND_RANK_PLACE_LAST,
                                  ORTHOBEND_RANK_PLACE_FIRST_ALONE, ORTHOBEND_RANK_PLACE_LAST_ALONE};
static const uint32_t DIRECTIONS[] = {ORTHOBEND_DIRECTION_NONE, ORTHOBEND_DIRECTION_UP, ORTHOBEND_DIRECTION_RIGHT,
                                      ORTHOBEND_DIRECTION_DOWN, ORTHOBEND_DIRECTION_LEFT};
static const uint32_t PROPERTIES[] = {
    ORTHOBEND_PROPERTY_GROUP, ORTHOBEND_PROPERTY_PORT_ORDER, ORTHOBEND_PROPERTY_PARENT,
    ORTHOBEND_PROPERTY_SOURCE_PORT, ORTHOBEND_PROPERTY_TARGET_PORT, ORTHOBEND_PROPERTY_SOURCE_FRAME,
    ORTHOBEND_PROPERTY_TARGET_FRAME, ORTHOBEND_PROPERTY_BEND_COST, ORTHOBEND_PROPERTY_STRAIGHT,
    ORTHOBEND_PROPERTY_FREE, ORTHOBEND_PROPERTY_MIN_LENGTH, ORTHOBEND_PROPERTY_SOURCE_ANGLE,
    ORTHOBEND_PROPERTY_TARGET_ANGLE,
};
static const char *const METHODS[] = {[ORTHOBEND_METHOD_SERIES_PARALLEL] = "SeriesParallel",
                                      [ORTHOBEND_METHOD_FLOW] = "Flow"};
static const char *const KINDS[] = {[ORTHOBEND_NODE_KIND_ROOT] = "Root",
                                    [ORTHOBEND_NODE_KIND_SERIES] = "Series",
                                    [ORTHOBEND_NODE_KIND_PARALLEL] = "Parallel",
                                    [ORTHOBEND_NODE_KIND_CHAIN] = "Chain"};

static orthobend_graph *graph, *earlier;
static orthobend_options *options;
static orthobend_drawing *drawing;
static orthobend_explanation *explanation;
static orthobend_editor *editor;
static orthobend_error *error;

/* The command being run, with its numbers as reals and as integers. */
static const char *command, *text;
static double r[MAX_LINE];
static uint32_t n[MAX_LINE], count;

/* Calls a function with `&error` added, and leaves the caller if it fails. */
#define TRY(function, ...) \
    do { if (orthobend_##function(__VA_ARGS__, &error) != ORTHOBEND_STATUS_OK) return; } while (0)

#define LIST(name, length, ...) \
    do { \
        printf("%s", name); \
        for (size_t i = 0; i < (length); i++) __VA_ARGS__; \
        printf("\n"); \
    } while (0)

static bool is(const char *name) { return strcmp(command, name) == 0; }
static void integer(int64_t value) { printf(" %" PRId64, value); }
static void two(int64_t first, int64_t second) { integer(first), integer(second); }
static void real(double value) { isnan(value) ? printf(" -") : printf(" %.1f", value + 0.0); }
static void one(const char *name, int64_t value) { LIST(name, 1, integer(value)); }
static int64_t or_none(uint32_t index) { return index == ORTHOBEND_NONE ? -1 : (int64_t)index; }
static void rectangle(orthobend_rectangle it) { two(it.corner.x, it.corner.y), two(it.size.width, it.size.height); }

static void messages(const char *name, const char *lines) {
    for (const char *end; (end = strchr(lines, '\n')); lines = end + 1)
        printf("%s %.*s\n", name, (int)(end - lines), lines);
}

static void print_and_free(orthobend_text *owned) {
    fwrite(orthobend_text_data(owned), 1, orthobend_text_length(owned), stdout);
    orthobend_text_free(owned);
}

static void warn_and_free(orthobend_text *warnings) {
    messages("warning", orthobend_text_data(warnings));
    orthobend_text_free(warnings);
}

static void show_error(void) {
    printf("error ");
    const char *words = orthobend_status_text(orthobend_error_status(error));
    for (const char *c = words; *c; c++)
        if (*c != ' ') putchar(c == words || c[-1] == ' ' ? *c - 'a' + 'A' : *c);
    printf(" vertex %" PRId64 " edge %" PRId64 ": %s\n", or_none(orthobend_error_vertex(error)),
           or_none(orthobend_error_edge(error)), orthobend_error_message(error));
}

static void show(void) {
    uint32_t vertices, edges, embedding;
    bool directed;
    double spacing;
    TRY(graph_get_vertex_count, graph, &vertices);
    TRY(graph_get_edge_count, graph, &edges);
    TRY(graph_get_embedding, graph, &embedding);
    TRY(graph_get_directed, graph, &directed);
    TRY(graph_get_spacing, graph, &spacing);
    LIST("counts", 1, two(vertices, edges));
    one("chosen", embedding == ORTHOBEND_EMBEDDING_AUTOMATIC);
    one("directed", directed);
    LIST("spacing", 1, real(spacing));
    TRY(graph_get_ends, graph, 0, edges, n);
    LIST("ends", 2 * edges, integer(n[i]));
    TRY(graph_get_sizes, graph, 0, vertices, r);
    LIST("sizes", 2 * vertices, real(r[i]));
    TRY(graph_get_positions, graph, 0, vertices, r);
    LIST("positions", 2 * vertices, real(r[i]));
    for (uint32_t edge = 0; edge < edges; edge++) {
        const double *route;
        size_t length;
        TRY(graph_get_route, graph, edge, &route, &length);
        LIST("route", 2 * length, real(route[i]));
    }
    orthobend_text *id, *label, *warnings;
    for (uint32_t vertex = 0; vertex < vertices; vertex++) {
        TRY(graph_get_id, graph, vertex, &id);
        TRY(graph_get_label, graph, vertex, &label);
        printf("id %s label %s\n", orthobend_text_data(id), label ? orthobend_text_data(label) : "(none)");
        orthobend_text_free(id);
        orthobend_text_free(label);
    }
    TRY(graph_get_warnings, graph, &warnings);
    warn_and_free(warnings);
}

static void turns_and_angles(uint32_t edges, const orthobend_turns *turns, const uint8_t *angles) {
    LIST("turns", edges, two(turns[i].left, turns[i].right));
    LIST("angles", 2 * edges, integer(angles[i]));
}

static void solve_shape(const orthobend_options *chosen) {
    orthobend_shape *shape;
    TRY(solve_shape, graph, chosen, &shape);
    const orthobend_shape_view *view = orthobend_shape_get_view(shape);
    one("bends", view->bends);
    printf("method %s\n", METHODS[view->method]);
    turns_and_angles(view->edge_count, view->turns, view->angles);
    LIST("ranks", 2 * view->edge_count, integer(view->ranks[i]));
    LIST("outer", view->outer_dart_count, integer(view->outer_darts[i]));
    LIST("certificate", view->certificate ? 2 * view->edge_count : 0, integer(view->certificate[i]));
    orthobend_shape_free(shape);
}

static void solve_kept_shape(void) {
    orthobend_options *keeping;
    TRY(options_new, &keeping);
    TRY(options_set_keep_demands, keeping, true);
    solve_shape(keeping);
    orthobend_options_free(keeping);
}

static void show_drawing(void) {
    const orthobend_drawing_view *view = orthobend_drawing_get_view(drawing);
    one("bends", view->bends);
    one("crossings", view->crossings);
    one("length", view->length);
    LIST("extent", 1, two(view->width, view->height));
    printf("method %s\n", METHODS[view->method]);
    one("proven", view->is_minimum);
    LIST("positions", view->vertex_count, two(view->positions[i].x, view->positions[i].y));
    LIST("sizes", view->vertex_count, two(view->sizes[i].width, view->sizes[i].height));
    for (uint32_t edge = 0; edge < view->edge_count; edge++) {
        const orthobend_point *points;
        size_t length;
        TRY(drawing_get_polyline, drawing, edge, &points, &length);
        LIST("polyline", length, two(points[i].x, points[i].y));
    }
    LIST("points", view->point_offsets[view->edge_count], two(view->points[i].x, view->points[i].y));
    LIST("offsets", view->edge_count + 1, integer(view->point_offsets[i]));
    turns_and_angles(view->edge_count, view->turns, view->angles);
    LIST("certificate", view->certificate ? 2 * view->edge_count : 0, integer(view->certificate[i]));
    LIST("ports", view->port_count, two(view->ports[i].x, view->ports[i].y));
    LIST("labels", view->label_count, rectangle(view->labels[i]));
    LIST("frames", view->group_count, rectangle(view->frames[i]));
    LIST("junctions", view->junction_count, two(view->junctions[i].x, view->junctions[i].y));
    messages("note", view->notes);
}

static void draw(void) {
    orthobend_drawing *old = drawing;
    TRY(draw, graph, options, &drawing);
    orthobend_drawing_free(old);
    show_drawing();
}

static void origin(void) {
    const orthobend_point corner = orthobend_drawing_get_view(drawing)->origin;
    LIST("origin", 1, two(corner.x, corner.y));
}

typedef struct {
    double last;
    bool rises;
} Reports;

static bool report(double fraction, void *context) {
    Reports *reports = context;
    reports->rises &= fraction >= reports->last;
    reports->last = fraction;
    return n[0];
}

static void progress(void) {
    Reports reports = {0, true};
    orthobend_drawing *drawn;
    TRY(draw_with_progress, graph, options, report, &reports, &drawn);
    printf("rises %d to %.1f ", reports.rises, reports.last);
    one("bends", orthobend_drawing_get_view(drawn)->bends);
    orthobend_drawing_free(drawn);
}

static void explain(void) {
    orthobend_explanation *old = explanation;
    TRY(explain, graph, options, &explanation);
    orthobend_explanation_free(old);
    const orthobend_explanation_view *view = orthobend_explanation_get_view(explanation);
    one("bends", view->bends);
    for (size_t index = 0; index < view->cycle_count; index++) {
        const orthobend_cycle cycle = view->cycles[index];
        printf("cycle forces %" PRIu64 " reflex %d\n", cycle.bends, cycle.reflex);
        LIST("vertices", cycle.length, integer(cycle.vertices[i]));
        LIST("edges", cycle.length, integer(cycle.edges[i]));
    }
    for (size_t index = 0; index < view->tree_node_count; index++) {
        const orthobend_tree_node node = view->tree[index];
        printf("node %s", KINDS[node.kind]);
        two(or_none(node.parent), node.source), two(node.target, node.budget);
        real(node.min_spirality), real(node.max_spirality), real(node.spirality);
        printf("\n");
    }
}

static void show_verdict(orthobend_verdict verdict) {
    one("bends", verdict.bends);
    one("crossings", verdict.crossings);
    one("minimum", verdict.has_minimum ? (int64_t)verdict.minimum : -1);
}

static void verify(void) {
    orthobend_verdict verdict;
    if (is("verify")) TRY(verify, graph, drawing, &verdict);
    else TRY(verify_layout, graph, &verdict);
    show_verdict(verdict);
}

static void judge(void) {
    orthobend_findings *findings;
    TRY(judge, graph, is("judge") ? drawing : NULL, &findings);
    const orthobend_findings_view *view = orthobend_findings_get_view(findings);
    show_verdict(view->verdict);
    printf("backward %" PRIu64 " bent %" PRIu64 "\n", view->backward_edges, view->bent_edges);
    one("unmet", (int64_t)view->unmet_demands);
    orthobend_findings_free(findings);
}

static void limit(void) {
    static const uint32_t QUANTITIES[] = {
        ORTHOBEND_QUANTITY_INPUT_BYTES, ORTHOBEND_QUANTITY_VERTICES, ORTHOBEND_QUANTITY_EDGES,
        ORTHOBEND_QUANTITY_PORTS, ORTHOBEND_QUANTITY_LABELS, ORTHOBEND_QUANTITY_GROUPS,
        ORTHOBEND_QUANTITY_CROSSINGS,
    };
    uint64_t most;
    TRY(graph_set_limit, graph, QUANTITIES[n[0]], r[1]);
    LIST("limits", 7, { TRY(graph_get_limit, graph, QUANTITIES[i], &most); integer(most); });
}

static void write_text(void) {
    orthobend_text *written, *warnings = NULL;
    if (is("write")) TRY(write, graph, drawing, FORMATS[n[0]], &written, &warnings);
    else if (is("write-cycles")) TRY(write_explanation_svg, graph, drawing, explanation, &written);
    else TRY(write_explanation, graph, explanation, n[0], &written);
    if (warnings) warn_and_free(warnings);
    print_and_free(written);
}

static void replace_graph(void) {
    orthobend_graph *old = graph;
    if (is("new")) TRY(graph_new, &graph);
    else if (is("clone")) TRY(graph_clone, old, &graph);
    else if (is("read")) TRY(graph_read, text, strlen(text), FORMATS[n[0]], &graph);
    else TRY(graph_from_arrays, n[0], n[1], n + 2, count > 2 + 2 * n[1] ? n + 2 + 2 * n[1] : NULL, &graph);
    orthobend_graph_free(old);
}

/* The words of the text, one after another. */
static char bytes[MAX_LINE];
static uint32_t offsets[MAX_LINE];

static uint32_t split_words(void) {
    uint32_t words = 0, length = 0;
    for (const char *c = text; *c; c++) {
        if (*c == ' ') offsets[++words] = length;
        else bytes[length++] = *c;
    }
    offsets[++words] = length;
    return words;
}

/* Here and below, one item goes through the call for one. */
static void add_items(void) {
    static orthobend_port ports[MAX_LINE];
    static orthobend_label labels[MAX_LINE];
    uint32_t first;
    if (is("add-ports")) {
        for (uint32_t i = 0; i < count; i += 3) ports[i / 3] = (orthobend_port){n[i], n[i + 1], r[i + 2]};
        if (count == 3) TRY(graph_add_port, graph, n[0], n[1], r[2], &first);
        else TRY(graph_add_ports, graph, count / 3, ports, &first);
    } else if (is("add-labels")) {
        for (uint32_t i = 0; i < count; i += 4)
            labels[i / 4] = (orthobend_label){SITES[n[i]], n[i + 1], r[i + 2], r[i + 3]};
        if (count == 4) TRY(graph_add_label, graph, SITES[n[0]], n[1], text, strlen(text), r[2], r[3], &first);
        else TRY(graph_add_labels, graph, split_words(), labels, offsets, bytes, &first);
    } else if (is("add-rank-set")) TRY(graph_add_rank_set, graph, n + 2, count - 2, PLACES[n[0]], n[1], &first);
    else if (count == 1) TRY(graph_add_group, graph, n[0], &first);
    else TRY(graph_add_groups, graph, count, n, &first);
    one("first", first);
}

static void set_property(void) {
    for (uint32_t i = 2; i < count; i++)
        if (r[i] == -1) r[i] = ORTHOBEND_NONE;
    if (count == 3) TRY(graph_set_property, graph, PROPERTIES[n[0]], n[1], r[2]);
    else TRY(graph_set_properties, graph, PROPERTIES[n[0]], n[1], count - 2, r + 2);
}

static void get_property(void) {
    TRY(graph_get_properties, graph, PROPERTIES[n[0]], n[1], n[2], r);
    bool is_real = PROPERTIES[n[0]] == ORTHOBEND_PROPERTY_MIN_LENGTH;
    LIST("values", n[2], is_real ? real(r[i]) : integer(or_none(r[i])));
}

static void word_and_free(orthobend_text *word) { putchar(' '), print_and_free(word); }
static double rounded_up(double value) { return (int64_t)value + (value > (int64_t)value); }

static void show_demands(void) {
    static orthobend_port ports[MAX_LINE];
    static orthobend_label labels[MAX_LINE];
    uint32_t counts[3], direction;
    bool demands, sketch, merges;
    double aspect;
    orthobend_text *word;
    TRY(graph_get_port_count, graph, counts);
    TRY(graph_get_label_count, graph, counts + 1);
    TRY(graph_get_group_count, graph, counts + 2);
    TRY(graph_has_demands, graph, &demands);
    TRY(graph_get_direction, graph, &direction);
    TRY(graph_get_sketch, graph, &sketch);
    TRY(graph_get_aspect, graph, &aspect);
    TRY(graph_get_merge_fans, graph, &merges);
    TRY(graph_get_ports, graph, 0, counts[0], ports);
    TRY(graph_get_added_labels, graph, 0, counts[1], labels);
    LIST("counts", 3, integer(counts[i]));
    one("demands", demands), one("direction", direction), one("sketch", sketch);
    LIST("aspect", 1, real(aspect));
    one("merges", merges);
    for (uint32_t index = 0; index < counts[0]; index++) {
        const orthobend_port port = ports[index];
        TRY(graph_get_port_id, graph, index, &word);
        LIST("port", 1, word_and_free(word), two(port.vertex, port.sides), real(port.offset));
    }
    for (uint32_t index = 0; index < counts[1]; index++) {
        const orthobend_label label = labels[index];
        TRY(graph_get_label_text, graph, index, &word);
        LIST("label", 1, word_and_free(word), two(label.site, label.owner), real(rounded_up(label.width)),
             real(rounded_up(label.height)));
    }
    LIST("groups", counts[2], { TRY(graph_get_group_id, graph, i, &word); word_and_free(word); });
    TRY(graph_get_rank_set_count, graph, counts);
    for (uint32_t set = 0; set < counts[0]; set++) {
        uint32_t place;
        bool ordered;
        const uint32_t *members;
        size_t size;
        TRY(graph_get_rank_set, graph, set, &place, &ordered, &members, &size);
        LIST("rank-set", 1 + size, i == 0 ? two(place, ordered) : integer(members[i - 1]));
    }
}

static void keep_strict_demands(void) {
    orthobend_text *removed;
    TRY(graph_keep_strict_demands, graph, &removed);
    messages("removed", orthobend_text_data(removed));
    orthobend_text_free(removed);
}

static void setting(void) {
    static char name[MAX_LINE];
    const size_t length = strcspn(text, " ");
    memcpy(name, text, length);
    name[length] = 0;
    if (text[length]) {
        text += length + 1;
        if (count == 0) TRY(graph_set_setting, graph, name, ORTHOBEND_NONE, text);
        else if (!strchr(text, ' ')) TRY(graph_set_setting, graph, name, n[0], text);
        else TRY(graph_set_settings, graph, name, n[0], split_words(), offsets, bytes);
    }
    orthobend_text *values;
    TRY(graph_get_settings, graph, name, 0, ORTHOBEND_NONE, &values);
    printf("values");
    for (const char *line = orthobend_text_data(values), *end; (end = strchr(line, '\n')); line = end + 1)
        printf(" %.*s", (int)(end - line), line);
    printf("\n");
    orthobend_text_free(values);
}

static void set_options(void) {
    TRY(options_set_compaction, options, COMPACTIONS[n[0]]);
    TRY(options_set_solver, options, SOLVERS[n[1]]);
    TRY(options_set_nodes, options, NODES[n[2]]);
    TRY(options_set_strict, options, n[3]);
    TRY(options_set_threads, options, n[4]);
}

static void open_editor(void) {
    Reports reports = {0, true};
    orthobend_editor *old = editor;
    TRY(editor_new, graph, options, count ? report : NULL, &reports, &editor);
    orthobend_editor_free(old);
}

static void update(void) {
    const orthobend_changes_view *changes;
    TRY(editor_update, editor, &changes);
    LIST("vertices", changes->vertex_count, integer(changes->vertices[i]));
    LIST("edges", changes->edge_count, integer(changes->edges[i]));
    LIST("labels", changes->label_count, integer(changes->labels[i]));
    LIST("groups", changes->group_count, integer(changes->groups[i]));
}

static void show_places(orthobend_status (*get)(const orthobend_editor *, uint32_t, orthobend_rectangle *,
                                                orthobend_error **)) {
    for (uint32_t at = 0; at < count; at++) {
        orthobend_rectangle place;
        if (get(editor, n[at], &place, NULL)) printf("%" PRIu32 " nowhere\n", n[at]);
        else { printf("%" PRIu32, n[at]); LIST(" at", 1, rectangle(place)); }
    }
}

static void show_polylines(void) {
    for (uint32_t at = 0; at < count; at++) {
        const orthobend_point *points;
        size_t length;
        TRY(editor_get_polyline, editor, n[at], &points, &length);
        printf("%" PRIu32, n[at]);
        LIST(length ? " at" : " nowhere", length, two(points[i].x, points[i].y));
    }
}

static void snapshot(void) {
    orthobend_graph *old_graph = graph;
    orthobend_drawing *old_drawing = drawing;
    TRY(editor_snapshot, editor, &graph, &drawing);
    orthobend_graph_free(old_graph);
    orthobend_drawing_free(old_drawing);
    show_drawing();
}

static void edit(void) {
    uint32_t number;
    if (is("open")) open_editor();
    else if (is("add-vertex")) { TRY(editor_add_vertex, editor, r[0], r[1], &number); one("vertex", number); }
    else if (is("remove-vertex")) TRY(editor_remove_vertex, editor, n[0]);
    else if (is("position")) TRY(editor_set_position, editor, n[0], r[1], r[2]);
    else if (is("clear-position")) TRY(editor_clear_position, editor, n[0]);
    else if (is("size")) TRY(editor_set_size, editor, n[0], r[1], r[2]);
    else if (is("label")) TRY(editor_set_label, editor, n[0], text, strlen(text));
    else if (is("group")) TRY(editor_set_group, editor, n[0], n[1]);
    else if (is("add-port")) { TRY(editor_add_port, editor, n[0], n[1], r[2], &number); one("port", number); }
    else if (is("add-label")) {
        TRY(editor_add_label, editor, SITES[n[0]], n[1], text, strlen(text), r[2], r[3], &number);
        one("label", number);
    } else if (is("add-edge")) { TRY(editor_add_edge, editor, n[0], n[1], &number); one("edge", number); }
    else if (is("remove-edge")) TRY(editor_remove_edge, editor, n[0]);
    else if (is("attach")) TRY(editor_attach, editor, n[0], n[1], n[2], ORTHOBEND_NONE);
    else if (is("attach-to-frame")) TRY(editor_attach, editor, n[0], n[1], ORTHOBEND_NONE, n[2]);
    else if (is("pin-route")) TRY(editor_pin_route, editor, n[0], r + 1, count / 2);
    else if (is("update")) update();
    else if (is("bounds")) show_places(orthobend_editor_get_bounds);
    else if (is("labels")) show_places(orthobend_editor_get_label);
    else if (is("frames")) show_places(orthobend_editor_get_frame);
    else if (is("polylines")) show_polylines();
    else if (is("snapshot")) snapshot();
    else abort();
}

static void run(void) {
    uint32_t number;
    uint64_t bends;
    if (is("new") || is("clone") || is("read") || is("arrays")) replace_graph();
    else if (is("vertices")) { TRY(graph_add_vertices, graph, n[0], &number); one("first", number); }
    else if (is("edge")) { TRY(graph_add_edge, graph, n[0], n[1], &number); one("edge", number); }
    else if (is("rotation")) TRY(graph_set_rotation, graph, n[0], n + 1, count - 1);
    else if (is("outer")) TRY(graph_set_outer_face, graph, n[0], SIDES[n[1]]);
    else if (is("embedding")) TRY(graph_set_embedding, graph, EMBEDDINGS[n[0]]);
    else if (is("size")) TRY(graph_set_size, graph, n[0], r[1], r[2]);
    else if (is("sizes")) TRY(graph_set_sizes, graph, n[0], count / 2, r + 1);
    else if (is("position")) TRY(graph_set_position, graph, n[0], r[1], r[2]);
    else if (is("positions")) TRY(graph_set_positions, graph, n[0], count / 2, r + 1);
    else if (is("clear-position")) TRY(graph_clear_position, graph, n[0]);
    else if (is("route")) TRY(graph_set_route, graph, n[0], r + 1, count / 2);
    else if (is("routes")) TRY(graph_set_routes, graph, n[0], n[1], n + 2, r + 3 + n[1]);
    else if (is("spacing")) TRY(graph_set_spacing, graph, r[0]);
    else if (is("label")) TRY(graph_set_label, graph, n[0], text, strlen(text));
    else if (is("labels")) TRY(graph_set_labels, graph, n[0], split_words(), offsets, bytes);
    else if (is("id")) TRY(graph_set_id, graph, n[0], text, strlen(text));
    else if (is("ids")) TRY(graph_set_ids, graph, n[0], split_words(), offsets, bytes);
    else if (is("add-ports") || is("add-labels") || is("add-groups") || is("add-rank-set")) add_items();
    else if (is("port-id")) TRY(graph_set_port_id, graph, n[0], text, strlen(text));
    else if (is("group-id")) TRY(graph_set_group_id, graph, n[0], text, strlen(text));
    else if (is("set")) set_property();
    else if (is("get")) get_property();
    else if (is("direction")) TRY(graph_set_direction, graph, DIRECTIONS[n[0]]);
    else if (is("sketch")) TRY(graph_set_sketch, graph, n[0]);
    else if (is("aspect")) TRY(graph_set_aspect, graph, r[0]);
    else if (is("merge-fans")) TRY(graph_set_merge_fans, graph, n[0]);
    else if (is("setting")) setting();
    else if (is("clear-demands")) TRY(graph_clear_demands, graph);
    else if (is("keep-strict-demands")) keep_strict_demands();
    else if (is("remember")) { orthobend_graph_free(earlier); TRY(graph_clone, graph, &earlier); }
    else if (is("start-from-earlier")) TRY(graph_start_from, graph, earlier, drawing);
    else if (is("start-from-itself")) TRY(graph_start_from, graph, graph, drawing);
    else if (is("show-demands")) show_demands();
    else if (is("directed")) TRY(graph_set_directed, graph, n[0]);
    else if (is("options")) set_options();
    else if (is("load")) TRY(graph_load, graph, text, strlen(text), FORMATS[n[0]]);
    else if (is("limit")) limit();
    else if (is("judge") || is("judge-layout")) judge();
    else if (is("show")) show();
    else if (is("count")) { TRY(count_bends, graph, options, &bends); one("bends", bends); }
    else if (is("shape")) solve_shape(options);
    else if (is("kept-shape")) solve_kept_shape();
    else if (is("draw")) draw();
    else if (is("origin")) origin();
    else if (is("progress")) progress();
    else if (is("explain")) explain();
    else if (is("verify") || is("verify-layout")) verify();
    else if (is("write") || is("write-explanation") || is("write-cycles")) write_text();
    else if (strncmp(command, "editor-", 7) == 0) command += 7, edit();
    else abort();
}

static void parse(char *line) {
    line[strcspn(line, "\n")] = '\0';
    char *bar = strchr(line, '|');
    *bar = '\0';
    text = bar + 1;
    command = strtok(line, " ");
    count = 0;
    for (char *word; (word = strtok(NULL, " ")); count++) {
        r[count] = strtod(word, NULL);
        n[count] = r[count] >= 0 && r[count] <= UINT32_MAX ? (uint32_t)r[count] : ORTHOBEND_NONE;
    }
}

int main(void) {
    static char line[MAX_LINE];
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
#endif
    if (orthobend_graph_new(&graph, NULL) || orthobend_options_new(&options, NULL)) return 1;
    while (fgets(line, sizeof line, stdin)) {
        parse(line);
        run();
        if (error) show_error();
        orthobend_error_free(error);
        error = NULL;
        puts("%%");
    }
    orthobend_editor_free(editor);
    orthobend_explanation_free(explanation);
    orthobend_drawing_free(drawing);
    orthobend_options_free(options);
    orthobend_graph_free(earlier);
    orthobend_graph_free(graph);
    return 0;
}
