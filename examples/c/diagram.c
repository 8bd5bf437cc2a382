#include <math.h>
#include <orthobend.h>
#include <stdio.h>

int main(void) {
    const uint32_t ends[] = {0, 1};
    const double sizes[] = {80, 40, 60, 40};
    orthobend_graph *graph = NULL;
    orthobend_drawing *drawing = NULL;
    orthobend_error *error = NULL;
    uint32_t out, storage;

    int failed =
        orthobend_graph_from_arrays(2, 1, ends, NULL, &graph, &error) ||
        orthobend_graph_set_embedding(graph, ORTHOBEND_EMBEDDING_AUTOMATIC, &error) ||
        orthobend_graph_set_sizes(graph, 0, 2, sizes, &error) ||
        orthobend_graph_set_direction(graph, ORTHOBEND_DIRECTION_RIGHT, &error) ||
        orthobend_graph_add_port(graph, 0, ORTHOBEND_SIDES_RIGHT, 12, &out, &error) ||
        orthobend_graph_set_property(graph, ORTHOBEND_PROPERTY_SOURCE_PORT, 0, out, &error) ||
        orthobend_graph_add_group(graph, ORTHOBEND_NONE, &storage, &error) ||
        orthobend_graph_set_property(graph, ORTHOBEND_PROPERTY_GROUP, 1, storage, &error) ||
        orthobend_graph_add_label(graph, ORTHOBEND_SITE_EDGE, 0, "reads", 5, NAN, NAN, NULL, &error) ||
        orthobend_draw(graph, NULL, &drawing, &error);
    if (failed) {
        fprintf(stderr, "%s\n", orthobend_error_message(error));
    } else {
        const orthobend_drawing_view *view = orthobend_drawing_get_view(drawing);
        for (uint32_t p = 0; p < view->port_count; p++)
            printf("port %d below the top\n", view->ports[p].y - view->positions[0].y);
        for (uint32_t g = 0; g < view->group_count; g++)
            printf("frame %d by %d\n", view->frames[g].size.width, view->frames[g].size.height);
    }
    orthobend_error_free(error);
    orthobend_drawing_free(drawing);
    orthobend_graph_free(graph);
    return failed;
}
