#include <orthobend.h>
#include <stdio.h>

int main(void) {
    const uint32_t ends[] = {0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3}; /* K4 */
    orthobend_graph *graph = NULL;
    orthobend_drawing *drawing = NULL;
    orthobend_error *error = NULL;

    int failed = orthobend_graph_from_arrays(4, 6, ends, NULL, &graph, &error) ||
                 orthobend_graph_set_embedding(graph, ORTHOBEND_EMBEDDING_AUTOMATIC, &error) ||
                 orthobend_draw(graph, NULL, &drawing, &error);
    if (failed) {
        fprintf(stderr, "%s\n", orthobend_error_message(error));
    } else {
        const orthobend_drawing_view *view = orthobend_drawing_get_view(drawing);
        printf("%d bends\n", (int)view->bends);
        for (uint32_t v = 0; v < view->vertex_count; v++)
            printf("%d %d\n", view->positions[v].x, view->positions[v].y);
    }
    orthobend_error_free(error);
    orthobend_drawing_free(drawing);
    orthobend_graph_free(graph);
    return failed;
}
