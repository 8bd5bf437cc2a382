/* What a host does with the arrays, drawings and errors that it holds while it changes a graph. */
#include <math.h>

#include "calls.h"

static const uint32_t PATH[] = {0, 1, 1, 2, 2, 3};
static const double ROUTE[] = {1, 2, 1, 30, 40, 30, 40, 60, 70, 60};

static int has_route(const orthobend_graph *graph, uint32_t edge, size_t first, size_t past) {
    const double *points;
    size_t count;
    OK(graph_get_route, graph, edge, &points, &count);
    return count == past - first && (!count || !memcmp(points, ROUTE + 2 * first, 2 * count * sizeof *points));
}

static void borrowed_arrays_go_back(void) {
    for (uint32_t lender = 0; lender < 3; lender++) {
        for (uint32_t cut = 0; cut <= 4; cut++) {
            const uint32_t offsets[] = {0, cut, 4, 5};
            orthobend_graph *graph;
            const double *points;
            size_t count;
            OK(graph_from_arrays, 4, 3, PATH, NULL, &graph);
            OK(graph_set_route, graph, lender, ROUTE, 5);
            OK(graph_get_route, graph, lender, &points, &count);
            OK(graph_set_routes, graph, 0, 3, offsets, points);
            CHECK(has_route(graph, 0, 0, cut) && has_route(graph, 1, cut, 4) && has_route(graph, 2, 4, 5));
            OK(graph_get_route, graph, 2, &points, &count);
            OK(graph_set_route, graph, 2, points, count);
            CHECK(has_route(graph, 2, 4, 5));
            orthobend_graph_free(graph);
        }
    }

    orthobend_graph *graph;
    const uint32_t members[] = {0, 1};
    const uint32_t *lent;
    uint32_t place, number = ORTHOBEND_NONE;
    bool is_ordered;
    size_t count;
    OK(graph_from_arrays, 4, 3, PATH, NULL, &graph);
    OK(graph_add_rank_set, graph, members, 2, ORTHOBEND_RANK_PLACE_ANY, false, NULL);
    for (uint32_t set = 0; set < 40; set++) {
        OK(graph_get_rank_set, graph, set, &place, &is_ordered, &lent, &count);
        CHECK(count == 2 && lent[0] == 0 && lent[1] == 1);
        OK(graph_add_rank_set, graph, lent, count, place, is_ordered, NULL);
    }
    /* An output may be an input too. */
    OK(graph_add_groups, graph, 1, &number, &number);
    CHECK(number == 0);
    orthobend_graph_free(graph);
}

/* Returns words of the refusal, "" for a change that the drawing outlives, and NULL after the last. */
static const char *change(orthobend_graph *graph, const orthobend_drawing *drawing, int which) {
    switch (which) {
    case 0: OK(graph_add_label, graph, ORTHOBEND_SITE_EDGE, 0, "x", 1, NAN, NAN, NULL); return "labels number 0";
    case 1: OK(graph_add_port, graph, 1, ORTHOBEND_SIDES_TOP, NAN, NULL); return "ports number 1";
    case 2: OK(graph_add_group, graph, ORTHOBEND_NONE, NULL); return "groups number 2";
    case 3: OK(graph_add_edge, graph, 0, 3, NULL); return "3 edges";
    case 4: OK(graph_clear_demands, graph); return "ports number 1";
    case 5: OK(graph_set_size, graph, 0, 500, 20); return "vertex 0 is smaller";
    case 6: OK(graph_set_property, graph, ORTHOBEND_PROPERTY_GROUP, 0, 0); return "vertex 0 lies outside";
    case 7: OK(graph_set_property, graph, ORTHOBEND_PROPERTY_PARENT, 1, 0); return "group 1 lies outside";
    case 8: OK(graph_set_property, graph, ORTHOBEND_PROPERTY_SOURCE_PORT, 0, 0); return "does not end at port 0";
    case 9: OK(graph_set_property, graph, ORTHOBEND_PROPERTY_TARGET_FRAME, 0, 1); return "does not end at group 1";
    case 10: OK(graph_set_label, graph, 0, "x", 1); return "";
    case 11: OK(graph_set_size, graph, 0, 10, 10); return "";
    case 12: OK(graph_start_from, graph, graph, drawing); return "";
    default: return NULL;
    }
}

static void stale_drawings_are_refused(void) {
    const double sizes[] = {40, 20, 40, 20, 40, 20, 40, 20};
    orthobend_graph *drawn;
    orthobend_drawing *drawing;
    OK(graph_from_arrays, 4, 3, PATH, NULL, &drawn);
    OK(graph_set_sizes, drawn, 0, 4, sizes);
    OK(graph_add_port, drawn, 0, ORTHOBEND_SIDES_LEFT, 3, NULL);
    for (uint32_t group = 0; group < 2; group++) {
        OK(graph_add_group, drawn, ORTHOBEND_NONE, NULL);
        OK(graph_set_property, drawn, ORTHOBEND_PROPERTY_GROUP, 2 + group, group);
    }
    OK(draw, drawn, NULL, &drawing);
    const char *words = "";
    for (int which = 0; words; which++) {
        orthobend_graph *graph;
        OK(graph_clone, drawn, &graph);
        words = change(graph, drawing, which);
        for (uint32_t format = ORTHOBEND_FORMAT_JSON; words && format <= ORTHOBEND_FORMAT_DOT; format++) {
            orthobend_text *text = NULL;
            if (*words) INVALID(words, write, graph, drawing, format, &text, NULL);
            else OK(write, graph, drawing, format, &text, NULL);
            orthobend_text_free(text);
        }
        orthobend_graph_free(graph);
    }
    orthobend_drawing_free(drawing);
    orthobend_graph_free(drawn);
}

static int has_id(const orthobend_graph *graph, uint32_t vertex, const char *id) {
    orthobend_text *text;
    OK(graph_get_id, graph, vertex, &text);
    const int is_it = !strcmp(orthobend_text_data(text), id);
    orthobend_text_free(text);
    return is_it;
}

static void a_page_of_ids_is_set_whole_or_not_at_all(void) {
    const uint32_t offsets[] = {0, 1, 2, 3, 4};
    orthobend_graph *graph;
    OK(graph_from_arrays, 4, 3, PATH, NULL, &graph);
    OK(graph_set_ids, graph, 0, 4, offsets, "abcd");
    INVALID("the id \"d\"", graph_set_ids, graph, 0, 3, offsets, "xyd");
    INVALID("the id \"x\"", graph_set_ids, graph, 0, 3, offsets, "xyx");
    INVALID("the id \"c\"", graph_set_ids, graph, 0, 3, offsets, "xcy");
    INVALID("not UTF-8", graph_set_ids, graph, 0, 2, offsets, "x\xff");
    CHECK(has_id(graph, 0, "a") && has_id(graph, 1, "b") && has_id(graph, 2, "c"));
    /* Each takes the id that the one before it has just given up. */
    OK(graph_set_ids, graph, 0, 4, offsets, "xabd");
    CHECK(has_id(graph, 0, "x") && has_id(graph, 1, "a") && has_id(graph, 2, "b") && has_id(graph, 3, "d"));
    orthobend_graph_free(graph);
}

/* A wheel, in which the edges of one vertex on the rim are out of order. */
static void the_twisted_vertex_is_blamed(void) {
    enum { RIM = 12 };
    uint32_t ends[4 * RIM], spokes[RIM];
    for (uint32_t v = 0; v < RIM; v++) {
        const uint32_t two_edges[] = {v, (v + 1) % RIM, v, RIM};
        memcpy(ends + 4 * v, two_edges, sizeof two_edges);
        spokes[v] = 2 * v + 1;
    }
    for (uint32_t twisted = 0; twisted <= RIM; twisted++) {
        orthobend_graph *graph;
        orthobend_drawing *drawing = NULL;
        orthobend_error *error = NULL;
        OK(graph_from_arrays, RIM + 1, 2 * RIM, ends, NULL, &graph);
        OK(graph_set_rotation, graph, RIM, spokes, RIM);
        for (uint32_t v = 0; v < RIM; v++) {
            const uint32_t edges[] = {2 * v + (v == twisted), 2 * v + (v != twisted), 2 * ((v + RIM - 1) % RIM)};
            OK(graph_set_rotation, graph, v, edges, 3);
        }
        const orthobend_status status = orthobend_draw(graph, NULL, &drawing, &error);
        CHECK(status == (twisted < RIM ? ORTHOBEND_STATUS_NOT_PLANAR : ORTHOBEND_STATUS_OK));
        CHECK(twisted == RIM || orthobend_error_vertex(error) == twisted);
        orthobend_error_free(error);
        orthobend_drawing_free(drawing);
        orthobend_graph_free(graph);
    }
}

int main(void) {
    borrowed_arrays_go_back();
    stale_drawings_are_refused();
    a_page_of_ids_is_set_whole_or_not_at_all();
    the_twisted_vertex_is_blamed();
    puts("sound");
    return 0;
}
