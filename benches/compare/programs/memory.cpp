// One drawing through the C API, in a process of its own. Modes: fast, tight. Figures: the bends,
// and the bytes by which the peak resident size grew, the caller's arrays included.

#include <orthobend.h>

#include <fstream>

#include "harness.hpp"

namespace {

// getrusage would not do: its peak is inherited from the process that started this one.
double peak_bytes() {
    std::ifstream status("/proc/self/status");
    std::string word;
    double kibibytes = 0;
    while (status >> word && word != "VmHWM:") {
    }
    if (!(status >> kibibytes)) fail("/proc/self/status does not tell the peak memory");
    return 1024 * kibibytes;
}

template <class Call, class... Arguments>
void check(Call call, Arguments... arguments) {
    orthobend_error* error = nullptr;
    call(arguments..., &error);
    if (error != nullptr) fail(orthobend_error_message(error));
}

// Without rotations the library chooses the embedding.
orthobend_graph* read_graph() {
    Input input;
    for (std::uint32_t& dart : input.darts) dart /= 2;
    const std::uint32_t* rotations = input.darts.empty() ? nullptr : input.darts.data();
    orthobend_graph* graph = nullptr;
    check(orthobend_graph_from_arrays, input.vertex_count, input.ends.size() / 2, input.ends.data(),
          rotations, &graph);
    if (rotations == nullptr) {
        check(orthobend_graph_set_embedding, graph, ORTHOBEND_EMBEDDING_AUTOMATIC);
    } else {
        const auto side = input.outer_dart % 2 == 0 ? ORTHOBEND_SIDE_LEFT : ORTHOBEND_SIDE_RIGHT;
        check(orthobend_graph_set_outer_face, graph, input.outer_dart / 2, side);
    }
    return graph;
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 3) fail("usage: memory fast|tight CAP_SECONDS");
    const double idle = peak_bytes();
    orthobend_graph* graph = read_graph();
    orthobend_options* options = nullptr;
    check(orthobend_options_new, &options);
    const bool is_fast = std::string(argv[1]) == "fast";
    check(orthobend_options_set_compaction, options,
          is_fast ? ORTHOBEND_COMPACTION_FAST : ORTHOBEND_COMPACTION_TIGHT);
    orthobend_drawing* drawing = nullptr;
    Stopwatch stopwatch(argv[2]);
    stopwatch.time([&] { check(orthobend_draw, graph, options, &drawing); });
    const auto bends = static_cast<double>(orthobend_drawing_get_view(drawing)->bends);
    stopwatch.report({bends, peak_bytes() - idle});
    orthobend_drawing_free(drawing);
    orthobend_options_free(options);
    orthobend_graph_free(graph);
}
