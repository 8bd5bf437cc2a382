/* See main.rs. */
#include <inttypes.h>
#include <orthobend.h>
#include <stdio.h>
#include <stdlib.h>

static int64_t solve(uint32_t vertices, uint32_t edges, const uint32_t *ends, const uint32_t *rotations) {
    orthobend_graph *graph;
    orthobend_options *options;
    orthobend_drawing *drawing;
    if (orthobend_graph_from_arrays(vertices, edges, ends, rotations, &graph, NULL) ||
        orthobend_options_new(&options, NULL) ||
        orthobend_options_set_compaction(options, ORTHOBEND_COMPACTION_FAST, NULL) ||
        orthobend_draw(graph, options, &drawing, NULL))
        exit(1);
    const orthobend_drawing_view *view = orthobend_drawing_get_view(drawing);
    int64_t sum = (int64_t)view->bends;
    for (uint32_t i = 0; i < vertices; i++) sum += view->positions[i].x + view->positions[i].y;
    for (uint32_t i = 0; i < view->point_offsets[edges]; i++) sum += view->points[i].x + view->points[i].y;
    orthobend_drawing_free(drawing);
    orthobend_options_free(options);
    orthobend_graph_free(graph);
    return sum;
}

int main(int count, char **arguments) {
    FILE *file = count == 2 ? fopen(arguments[1], "rb") : NULL;
    uint32_t sizes[2];
    if (!file || fread(sizes, 4, 2, file) != 2) return 1;
    size_t darts = 2 * (size_t)sizes[1];
    uint32_t *arrays = malloc(8 * darts);
    if (!arrays || fread(arrays, 8, darts, file) != darts) return 1;
    for (int solves; scanf("%d", &solves) == 1; fflush(stdout)) {
        int64_t sum = 0;
        while (solves--) sum = solve(sizes[0], sizes[1], arrays, arrays + darts);
        printf("%" PRId64 "\n", sum);
    }
    return 0;
}
