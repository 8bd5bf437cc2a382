/* Threads that share a graph and options get the drawing that one thread gets. */
#include <orthobend.h>
#include <pthread.h>
#include <string.h>

#include "check.h"

enum { THREADS = 4, ROUNDS = 50, VERTICES = 300 };

static orthobend_graph *graph;
static orthobend_options *options;

static void *solve(void *expected) {
    const orthobend_drawing_view *first = orthobend_drawing_get_view(expected);
    for (int round = 0; round < ROUNDS; round++) {
        orthobend_drawing *drawing;
        CHECK(!orthobend_draw(graph, options, &drawing, NULL));
        const orthobend_drawing_view *view = orthobend_drawing_get_view(drawing);
        CHECK(view->bends == first->bends);
        CHECK(!memcmp(view->positions, first->positions, VERTICES * sizeof(orthobend_point)));
        orthobend_drawing_free(drawing);
    }
    return NULL;
}

int main(void) {
    CHECK(!orthobend_graph_new(&graph, NULL) && !orthobend_options_new(&options, NULL));
    CHECK(!orthobend_graph_add_vertices(graph, VERTICES, NULL, NULL));
    /* Disjoint triangles, with a bend each. */
    for (uint32_t vertex = 0; vertex < VERTICES; vertex++)
        CHECK(!orthobend_graph_add_edge(graph, vertex, vertex % 3 == 2 ? vertex - 2 : vertex + 1, NULL, NULL));
    orthobend_drawing *expected;
    CHECK(!orthobend_draw(graph, options, &expected, NULL));
    CHECK(orthobend_drawing_get_view(expected)->bends == VERTICES / 3);

    /* Each call may start threads of its own, too. */
    CHECK(!orthobend_options_set_threads(options, 2, NULL));
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) CHECK(!pthread_create(threads + i, NULL, solve, expected));
    for (int i = 0; i < THREADS; i++) CHECK(!pthread_join(threads[i], NULL));

    orthobend_drawing_free(expected);
    orthobend_options_free(options);
    orthobend_graph_free(graph);
    puts("equal");
    return 0;
}
