/* The C player: see ../main.rs. */
#include <inttypes.h>
#include <math.h>
#include <orthobend.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_LINE = 1 << 14 };

static const uint32_t SIDES[] = {ORTHOBEND_SIDE_LEFT, ORTHOBEND_SIDE_RIGHT};
static const uint32_t EMBEDDINGS[] = {ORTHOBEND_EMBEDDING_GIVEN, ORTHOBEND_EMBEDDING_AUTOMATIC};
static const uint32_t COMPACTIONS[] = {ORTHOBEND_COMPACTION_TIGHT, ORTHOBEND_COMPACTION_FAST};
static const uint32_t SOLVERS[] = {ORTHOBEND_SOLVER_AUTOMATIC, ORTHOBEND_SOLVER_FLOW};
static const uint32_t NODES[] = {ORTHOBEND_NODES_AS_GIVEN, ORTHOBEND_NODES_POINTS,
                                 ORTHOBEND_NODES_BOXES};
static const uint32_t FORMATS[] = {ORTHOBEND_FORMAT_DETECT,  ORTHOBEND_FORMAT_JSON,
                                   ORTHOBEND_FORMAT_SVG,     ORTHOBEND_FORMAT_GRAPHML,
                                   ORTHOBEND_FORMAT_GML,     ORTHOBEND_FORMAT_DOT};
static const char *const METHODS[] = {[ORTHOBEND_METHOD_SERIES_PARALLEL] = "SeriesParallel",
                                      [ORTHOBEND_METHOD_FLOW] = "Flow"};
static const char *const KINDS[] = {[ORTHOBEND_NODE_KIND_ROOT] = "Root",
                                    [ORTHOBEND_NODE_KIND_SERIES] = "Series",
                                    [ORTHOBEND_NODE_KIND_PARALLEL] = "Parallel",
                                    [ORTHOBEND_NODE_KIND_CHAIN] = "Chain"};

static orthobend_graph *graph;
static orthobend_options *options;
static orthobend_drawing *drawing;
static orthobend_explanation *explanation;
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

static void solve_shape(void) {
    orthobend_shape *shape;
    TRY(solve_shape, graph, options, &shape);
    const orthobend_shape_view *view = orthobend_shape_get_view(shape);
    one("bends", view->bends);
    printf("method %s\n", METHODS[view->method]);
    turns_and_angles(view->edge_count, view->turns, view->angles);
    LIST("ranks", 2 * view->edge_count, integer(view->ranks[i]));
    LIST("outer", view->outer_dart_count, integer(view->outer_darts[i]));
    orthobend_shape_free(shape);
}

static void draw(void) {
    orthobend_drawing *old = drawing;
    TRY(draw, graph, options, &drawing);
    orthobend_drawing_free(old);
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
    messages("note", view->notes);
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

static void verify(void) {
    orthobend_verdict verdict;
    if (is("verify")) TRY(verify, graph, drawing, &verdict);
    else TRY(verify_layout, graph, &verdict);
    one("bends", verdict.bends);
    one("crossings", verdict.crossings);
    one("minimum", verdict.has_minimum ? (int64_t)verdict.minimum : -1);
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

static void set_labels(void) {
    static char bytes[MAX_LINE];
    static uint32_t offsets[MAX_LINE];
    uint32_t labels = 0, length = 0;
    for (const char *c = text; *c; c++) {
        if (*c == ' ') offsets[++labels] = length;
        else bytes[length++] = *c;
    }
    offsets[++labels] = length;
    TRY(graph_set_labels, graph, n[0], labels, offsets, bytes);
}

static void set_options(void) {
    TRY(options_set_compaction, options, COMPACTIONS[n[0]]);
    TRY(options_set_solver, options, SOLVERS[n[1]]);
    TRY(options_set_nodes, options, NODES[n[2]]);
    TRY(options_set_strict, options, n[3]);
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
    else if (is("route")) TRY(graph_set_route, graph, n[0], r + 1, count / 2);
    else if (is("routes")) TRY(graph_set_routes, graph, n[0], n[1], n + 2, r + 3 + n[1]);
    else if (is("spacing")) TRY(graph_set_spacing, graph, r[0]);
    else if (is("label")) TRY(graph_set_label, graph, n[0], text, strlen(text));
    else if (is("labels")) set_labels();
    else if (is("directed")) TRY(graph_set_directed, graph, n[0]);
    else if (is("options")) set_options();
    else if (is("show")) show();
    else if (is("count")) { TRY(count_bends, graph, options, &bends); one("bends", bends); }
    else if (is("shape")) solve_shape();
    else if (is("draw")) draw();
    else if (is("progress")) progress();
    else if (is("explain")) explain();
    else if (is("verify") || is("verify-layout")) verify();
    else if (is("write") || is("write-explanation") || is("write-cycles")) write_text();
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
        n[count] = r[count] >= 0 && r[count] <= UINT32_MAX ? (uint32_t)r[count] : 0;
    }
}

int main(void) {
    static char line[MAX_LINE];
    if (orthobend_graph_new(&graph, NULL) || orthobend_options_new(&options, NULL)) return 1;
    while (fgets(line, sizeof line, stdin)) {
        parse(line);
        run();
        if (error) show_error();
        orthobend_error_free(error);
        error = NULL;
        puts("%%");
    }
    orthobend_explanation_free(explanation);
    orthobend_drawing_free(drawing);
    orthobend_options_free(options);
    orthobend_graph_free(graph);
    return 0;
}
